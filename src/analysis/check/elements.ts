// Checks an operation against the table of its elements, and the conditions in that table's text.

import { valueAt } from '../../base/value-at.ts';
import { isIms, TRAFFIC_CASES, type TrafficCase } from '../../roles/common/traffic-cases.ts';
import { eventIn, eventsIn, type Fields, legIn } from '../fields.ts';
import { TABLES, type Table } from './element-tables.ts';
import type { Flag } from './rules.ts';
import type { CallContext, Step } from './step.ts';

type Condition = (argument: Fields, call: CallContext, flag: Flag) => void;

const REARMING = /^[ot](MidCall|ChangeOfPosition|ServiceChange)$/;

const CONDITIONS: ReadonlyMap<string, Condition> = new Map(
  Object.entries<Condition>({
    eventReportBCSM(report, _, flag) {
      const event = eventIn(report);
      const details = report.eventSpecificInformationBCSM;
      // The additions of DpSpecificInfoAlt are not OPTIONAL, so those before the one meant may come empty.
      const [kind, information] = Object.entries(details?.dpSpecificInfoAlt ?? details ?? {}).at(-1) ?? [];
      if (
        kind?.endsWith('ServiceChangeSpecificInfo') &&
        !Object.hasOwn(information ?? {}, 'ext-basicServiceCode')
      )
        flag(
          'missing-element',
          `eventReportBCSM: ${kind}.ext-basicServiceCode is missing`,
          'TS 23.078 4.6.1.6',
        );
      if (kind?.endsWith('SpecificInfo') && kind !== `${event}SpecificInfo`)
        flag('forbidden-element', `eventReportBCSM: ${event} comes with ${kind}`, 'TS 23.078 4.6.1.6');
    },
    requestReportBCSMEvent(request, _, flag) {
      for (const event of eventsIn(request).filter(({ automaticRearm }) => automaticRearm !== undefined)) {
        const [name = '', mode] = [eventIn(event), String(event.monitorMode)];
        if (REARMING.test(name) && mode === 'notifyAndContinue') continue;
        const text = `requestReportBCSMEvent: automaticRearm must be absent for ${name} as ${mode}`;
        flag('forbidden-element', text, 'TS 23.078 4.6.2.19');
      }
    },
    connect({ legToBeConnected }, _, flag) {
      if (legIn(legToBeConnected) === 1)
        flag('forbidden-element', 'connect: legToBeConnected must not be leg 1', 'TS 23.078 4.6.2.6');
    },
    collectInformation: (_, { cases }, flag) =>
      onlyIn(['TO'], cases, 'collectInformation', 'TS 29.078 11.27.1', flag),
    sendChargingInformation(_, { cases, phase }, flag) {
      if (phase === 2) onlyIn(['MO', 'MT'], cases, 'sendChargingInformation', 'GSM 03.78 9.2.14.2', flag);
      else onlyIn(['MO', 'VT'], cases, 'sendChargingInformation', 'TS 23.078 4.6.2.21', flag);
    },
  }),
);

export function checkElements({ operation, argument, flag }: Step, call: CallContext): void {
  if (argument === undefined) return;
  CONDITIONS.get(operation)?.(argument, call, flag);
  const table = TABLES.get(operation);
  if (table === undefined) return;
  const clause = (call.cases.some(isIms) ? table.imsClause : undefined) ?? table.clause;
  // An indicator that is false asks for nothing.
  const has = (path: string): boolean => {
    const value = valueAt(argument, path);
    return value !== undefined && value !== false;
  };
  checkMarks(table, call, has, (rule, text) => {
    flag(rule, `${operation} (${call.cases.join(' or ')}): ${text}`, clause);
  });
  for (const pair of table.exclusive ?? []) {
    if (pair.every(has))
      flag('exclusive-elements', `${operation}: ${pair.join(' and ')} exclude each other`, clause);
  }
  for (const [path, needed] of table.dependent ?? []) {
    if (has(path) && !has(needed))
      flag('forbidden-element', `${operation}: ${path} comes without ${needed.split('.').at(-1)}`, clause);
  }
}

function checkMarks(
  table: Table,
  { cases, phase = 1 }: CallContext,
  has: (path: string) => boolean,
  flag: Flag,
): void {
  if (cases.length === 0) return;
  const forbidden: string[] = [];
  for (const { path, parent, mark } of agreedMarks(table, cases)) {
    if (forbidden.some((outer) => path.startsWith(`${outer}.`))) continue;
    if (mark === '-' && has(path)) {
      forbidden.push(path);
      flag('forbidden-element', `${path} must be absent`);
    } else if (mark === 'M' && phase >= 3 && (parent === '' || has(parent)) && !has(path)) {
      flag('missing-element', `${path} is missing`);
    }
  }
}

interface Mark {
  path: string;
  parent: string;
  mark: string | undefined;
}

/** By table, and by a bit for each traffic case. */
const agreed = new Map<Table, Map<number, Mark[]>>();

/** The elements that are mandatory, or forbidden, in all of these cases. */
function agreedMarks(table: Table, cases: readonly TrafficCase[]): Mark[] {
  const columns = cases.map((each) => TRAFFIC_CASES.indexOf(each) + (isIms(each) ? 1 : 0));
  const key = columns.reduce((bits, column) => bits | (1 << column), 0);
  const byCases = agreed.get(table) ?? new Map<number, Mark[]>();
  const known = byCases.get(key);
  if (known !== undefined) return known;
  const marks = Object.entries(table.marks ?? {}).flatMap(([path, row]) => {
    const mark = row[columns[0]!];
    const parent = path.slice(0, Math.max(0, path.lastIndexOf('.')));
    return mark === 'O' || columns.some((column) => row[column] !== mark) ? [] : { path, parent, mark };
  });
  agreed.set(table, byCases.set(key, marks));
  return marks;
}

function onlyIn(
  allowed: readonly TrafficCase[],
  cases: readonly TrafficCase[],
  operation: string,
  clause: string,
  flag: Flag,
): void {
  if (cases.length === 0 || cases.some((each) => isIms(each) || allowed.includes(each))) return;
  const text = `${operation} is for ${allowed.join(' and ')} calls, and this is ${cases.join(' or ')}`;
  flag('operation-not-applicable', text, clause);
}
