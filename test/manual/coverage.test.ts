import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { STANDARD as dialects } from '../../src/protocol/codec/dialects.ts';
import { scenarioNames } from '../../src/scenario/catalogue.ts';
import { readScenario } from '../../src/scenario/read.ts';
import { answeringServices } from '../../src/scenario/services.ts';
import { play } from '../scenario/support.ts';
import { lacksShared, shared } from '../support/needs.ts';

const PAGE = readFileSync(new URL('../../docs/coverage.md', import.meta.url), 'utf8');

/** The rows under the heading that names a standard. */
function rowsOf(standard = '') {
  const chapters = PAGE.split(/^## /m).filter((chapter) => chapter.split('\n')[0]!.endsWith(standard));
  return [...chapters.join('').matchAll(/^\| (\d\S*) +\| (.*?) +\| `?([\w-]*)`? *\| (.*?) +\|$/gm)].map(
    ([, clause, flow, operation, status]) => ({
      clause: clause!,
      flow: flow!,
      operation: operation!,
      status,
    }),
  );
}

const setOf = (names: readonly (string | undefined)[]) => [...new Set(names)].sort();
const operationsIn = (rows: ReturnType<typeof rowsOf>) =>
  setOf(rows.flatMap(({ operation }) => operation || []));

describe('the page on coverage', () => {
  it.skipIf(lacksShared).each([
    ['23.078', '23.078-information-flows.txt', /^4\.6\.\d+\.\d+A?(?= )/gm],
    ['29.078', '29.078-cap.txt', /^1[23]\.\d+(?=\t\w+ procedure$)/gim],
    ['23.278', '23.278-ims.txt', /^(4\.7|[56]\.3)\.\d\.\d+(?= )/gm],
    ['03.78', '03.78-phase2-flows.txt', /^9\.[78]\.\d(?= )/gm],
  ])('lists every flow of %s', (standard, file, headings) => {
    const clauses = readFileSync(shared(`specs/${file}`), 'utf8').match(headings)!;
    expect(setOf(rowsOf(standard).map(({ clause }) => clause))).toEqual(setOf(clauses));
  });

  it('names just the operations that have types, and none for a flow that is out of scope', () => {
    const typed = [dialects.forPhase(4), dialects.named('map')].flatMap(({ operations }) =>
      operations.filter(({ opaque }) => !opaque).map(({ name }) => name),
    );
    expect(operationsIn(rowsOf())).toEqual(setOf(typed));
    expect(
      rowsOf().filter(({ operation, status }) => (operation === '') !== (status === 'Out of scope')),
    ).toEqual([]);
  });

  it('calls simulated just what the built-in scenarios send or the HLR accepts', {
    timeout: 60_000,
  }, async () => {
    const played: (string | undefined)[] = [];
    for (const name of scenarioNames())
      for (const { operation } of (await play(readScenario(name, { dialects }), 40)).invokes)
        played.push(operation);
    const [hlr] = await answeringServices(await readScenario(undefined, { dialects }), dialects, {
      role: 'hlr',
    });
    const accepted = hlr!.contexts!.flatMap((id) => dialects.named('map').context(id)!.initiator);
    expect(operationsIn(rowsOf().filter(({ status }) => status === 'Simulated'))).toEqual(
      setOf([...played, ...accepted]),
    );
  });
});
