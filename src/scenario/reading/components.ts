// Components as a scenario writes them: `continue`, `connect: {...}`, `result: activityTest`, `error: taskRefused`.
import { didYouMean, nearestName } from '../../base/suggest.ts';
import type { Dialect } from '../../protocol/tcap/dialect.ts';
import { typeOfPart } from '../play/components.ts';
import type { Expectation, Part } from '../scenario.ts';
import { isMapping, type Place } from './place.ts';
import { checkValue, type Use } from './values.ts';

export function checkPart(written: unknown, place: Place, dialect: Dialect, use: Use): Part | undefined {
  const outer = nameAndValue(written, place);
  if (outer === undefined) return undefined;
  const kind = outer[0] === 'result' || outer[0] === 'error' ? outer[0] : 'invoke';
  const here = kind === 'invoke' ? place : place.at(kind);
  const [name, value] = (kind === 'invoke' ? outer : nameAndValue(outer[1], here)) ?? [];
  if (name === undefined) return undefined;
  const known = (kind === 'error' ? dialect.errors : dialect.operations).map((entry) => entry.name);
  if (!known.includes(name)) {
    here.complain(
      `${dialect.label} has no ${kind === 'error' ? kind : 'operation'} ${name}${didYouMean(name, known)}`,
    );
    const meant = nearestName(name, known);
    const type = meant && typeOfPart({ kind, name: meant }, dialect);
    if (type && value) checkValue(type, value, here.at(name), use);
    return undefined;
  }
  const part: Part = { kind, name };
  const type = typeOfPart(part, dialect);
  if (type === undefined)
    return value === undefined || value === null ? part : here.at(name).complain('takes no value');
  if (value === undefined && (use === 'pattern' || (kind === 'error' && dialect.error(name)!.optional)))
    return part;
  const bare = type.kind === 'null' ? null : {};
  return { kind, name, value: checkValue(type, value ?? bare, here.at(name), use) };
}

function nameAndValue(written: unknown, place: Place): [string, unknown] | undefined {
  if (typeof written === 'string') return [written, undefined];
  const entries = isMapping(written) ? Object.entries(written) : [];
  return entries.length === 1
    ? entries[0]
    : place.complain('needs one name, alone or with its value below it');
}

export function checkExpectations(items: readonly unknown[], place: Place, dialect: Dialect): Expectation[] {
  return items.map((written, at) => {
    const [key = '', value] = isMapping(written) ? (Object.entries(written)[0] ?? []) : [];
    const isGroup = (key === 'oneOf' || key === 'never') && Object.keys(written as object).length === 1;
    const parts = isGroup
      ? [value]
          .flat()
          .map((item, inner) => checkPart(item, place.item(at).at(key).item(inner), dialect, 'pattern'))
      : [checkPart(written, place.item(at), dialect, 'pattern')];
    if (parts.length === 0) place.item(at).complain('needs at least 1 entry');
    return { parts: parts.filter((part) => part !== undefined), never: key === 'never' };
  });
}
