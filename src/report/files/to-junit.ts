import { type Markup, markup } from '../markup.ts';
import { type RunResult, settingsOf, titleOf } from '../run.ts';
import { summaryOf } from '../terminal/summary.ts';
import { paintFor } from '../terminal/text-table.ts';
import { type Check, verdictOf } from '../verdict.ts';

/** A test case for each of the verdict's checks, so that a CI server shows which one failed. */
export function toJunit(run: RunResult): string {
  const cases = verdictOf(run).checks;
  const failures = cases.filter(({ failure }) => failure !== undefined).length;
  const totals = markup`tests="${cases.length}" failures="${failures}" errors="0" time="${run.seconds.toFixed(3)}"`;
  const properties = [...settingsOf(run)].map(([name, value]) => {
    return markup`      <property name="${name}" value="${value}"/>\n`;
  });
  return markup`<?xml version="1.0" encoding="UTF-8"?>
<testsuites name="capwire" ${totals}>
  <testsuite name="${titleOf(run)}" ${totals} timestamp="${new Date(run.startedAt).toISOString().slice(0, 19)}">
    <properties>
${properties}    </properties>
${cases.map((each) => testCase(each, `capwire.${run.command}`))}    <system-out>${summaryOf(run, paintFor({}))}</system-out>
  </testsuite>
</testsuites>
`.text;
}

function testCase({ name, failure }: Check, suite: string): Markup {
  const body = failure !== undefined && markup`<failure message="${failure}">${failure}</failure>`;
  return markup`    <testcase name="${name}" classname="${suite}">${body}</testcase>\n`;
}
