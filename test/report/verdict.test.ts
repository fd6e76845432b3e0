import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { pointOf } from '../../src/load/measurement/series.ts';
import { NOTHING } from '../../src/load/measurement/snapshot.ts';
import { fromJson } from '../../src/report/files/from-json.ts';
import { toJson } from '../../src/report/files/to-json.ts';
import { mergeRuns } from '../../src/report/merge.ts';
import { parseThresholds } from '../../src/report/thresholds/parse.ts';
import { timelinePointOf } from '../../src/report/timeline.ts';
import { capacityThresholds, trialPasses, verdictOf } from '../../src/report/verdict.ts';
import { simulatedRun } from './simulated-run.ts';

/** A run of 1,000 planned calls, of which all completed but those named. */
function runWith({ failed = 0, stopped = 0, dropped = 0, gapped = 0, rules = [] as string[], ...rest }) {
  const run = simulatedRun({ seconds: 1, rules });
  const started = 1000 - dropped - gapped;
  const counts = (entries: Record<string, number>) => new Map(Object.entries(entries).filter(([, n]) => n));
  const measured = {
    ...run.measured,
    ...{ started, stopped, completed: started - failed - stopped },
    ...{ failures: counts({ timeout: failed }), drops: counts({ 'link congested': dropped, gapped }) },
  };
  return { ...run, measured, ...rest };
}

test.each([
  [{}, []],
  [{ failed: 1 }, ['1 dialogue failed (timeout).']],
  [{ dropped: 1 }, ['1 of 1,000 planned dialogues never started (link congested).']],
  [{ gapped: 500, stopped: 499 }, []],
  [{ gapped: 500, dropped: 1 }, ['1 of 1,000 planned dialogues never started (link congested).']],
  [{ stopped: 1000 }, ['No dialogue completed, so the run proves nothing.']],
  [{ gapped: 1000 }, ['No dialogue completed, so the run proves nothing.']],
  [{ failed: 1000, rules: ['p99<1s'] }, ['No dialogue completed, so the run proves nothing.']],
  [{ failed: 49, rules: ['failed<5%'] }, []],
  [{ failed: 49, stopped: 500, rules: ['failed<5%'] }, ['failed<5% was missed: 9.8%.']],
  [{ stopped: 500, rules: ['completed==100%', 'failed==0'] }, []],
  [{ dropped: 10, rules: ['p99<1s'] }, []],
  [{ dropped: 11, rules: ['p99<1s'] }, ['11 of 1,000 planned dialogues never started (link congested).']],
  [{ gapped: 11, rules: ['p99<1s'] }, ['11 of 1,000 planned dialogues never started (gapped).']],
  [{ gapped: 500, rules: ['gapped>0'] }, []],
  [{ dropped: 500, rules: ['dropped<=50%'] }, []],
  [{ dropped: 500, rules: ['completed>=500'] }, []],
  [{ dropped: 500, rules: ['rate>=500'] }, []],
  [{ dropped: 500, rules: ['completed>=99%'] }, ['completed>=99% was missed: 50%.']],
  [{ expectedCalls: 1000 }, []],
  [{ expectedCalls: 1000, failed: 1, rules: ['failed<1%'] }, []],
  [{ expectedCalls: 1001 }, ['Only 1,000 of 1,001 expected dialogues came.']],
  [{ hasCrashed: true }, ['A worker of capwire itself crashed.']],
  [{ linkFault: 'the link was lost' }, ['Link failure: the link was lost.']],
  [{ rules: ['p99<1s'], breached: 'p99<1s' }, [expect.stringContaining('p99<1s was missed')]],
])('a run with %j has the reasons %j, also once saved', (given, reasons) => {
  const run = runWith(given);
  for (const each of [run, fromJson(toJson(run), 'saved')])
    expect(verdictOf(each)).toMatchObject({ reasons, passed: reasons.length === 0 });
});

test('calls that trigger no dialogue prove nothing', () => {
  const measured = { ...NOTHING, started: 5, completed: 5 };
  expect(verdictOf(runWith({ measured })).reasons).toEqual([expect.stringContaining('proves nothing')]);
});

test('one shard is held to its share of a rate', () => {
  const passes = (rule: string) => verdictOf(simulatedRun({ shard: 1, shards: 2, rules: [rule] })).passed;
  expect([passes('rate>190'), passes('rate>210')]).toEqual([true, false]);
});

test.each([{ linkFault: 'refused' }, { hasCrashed: true }])('a shard with %j fails the whole', (fault) => {
  const shard = (index: number) => simulatedRun({ shard: index, shards: 2, rules: ['failed<5%'] });
  const merged = (more: object) =>
    mergeRuns([
      { name: 'a', run: shard(0) },
      { name: 'b', run: { ...shard(1), ...more } },
    ]);
  expect([verdictOf(merged({})).passed, verdictOf(merged(fault)).passed]).toEqual([true, false]);
});

test('a result of the first release has its timeouts taken as unanswered requests', () => {
  const result = JSON.parse(
    readFileSync(new URL('../interface/examples/result.json', import.meta.url), 'utf8'),
  );
  result.lag.initialDP.count += 3;
  result.failures = { timeout: 2 };
  result.dialogues.failed = 2;
  expect(fromJson(JSON.stringify(result), 'old').measured.unanswered.get('initialDP')).toBe(2);
});

test.each([
  [{ failed: 1, rules: ['p99<1s'] }, 'no threshold limits that'],
  [{ rules: ['events.relased==0'] }, 'did you mean released?'],
  [
    { measured: { ...NOTHING, events: new Map([['refused after a report ahead of real time', 2]]) } },
    'try --speed 1',
  ],
])('a run with %j gets a caution', (given, words) => {
  expect(verdictOf(runWith(given)).cautions).toContainEqual(expect.stringContaining(words));
});

test('a search for capacity limits failures though a threshold is on a counter', () => {
  const texts = capacityThresholds(parseThresholds(['events.released==0'])).map(({ text }) => text);
  expect(texts).toEqual(['events.released==0', 'p99<200ms', 'failed<1%']);
});

test('a trial in which nothing completed does not pass', () => {
  const passes = (given: object) => trialPasses(parseThresholds(['failed==0']), runWith(given).measured, 1);
  expect([passes({ stopped: 999 }), passes({ stopped: 1000 })]).toEqual([true, false]);
});

test('merged runs add up what was expected of them, and what was never answered', () => {
  const part = (index: number) => {
    const run = runWith({ expectedCalls: 1001, startedAt: index });
    return {
      name: `${index}`,
      run: { ...run, measured: { ...run.measured, unanswered: new Map([['a', 2]]) } },
    };
  };
  const { expectedCalls, measured } = mergeRuns([part(0), part(1)]);
  expect([expectedCalls, measured.unanswered.get('a')]).toEqual([2002, 4]);
});

test('a stopped call is no longer open', () => {
  const point = pointOf(0, 1, { ...NOTHING, started: 10, completed: 3, stopped: 7 });
  expect(timelinePointOf(point, 0).open).toBe(0);
});
