// The fields of an InitialDP that a scenario sets or leaves out.

import type { Type } from '../../asn1/compiler/schema.ts';
import type { InitialDPOverrides } from '../../roles/ssf/plan.ts';
import { valueMakerOf } from './components.ts';
import { hasPlaceholders, type Identities, SAMPLE_IDENTITIES } from './placeholders.ts';

type Fields = Record<string, unknown>;

/** The fields whose own fields can be set or left out one by one. */
export const GROUPS: readonly string[] = ['locationInformation', 'initialDPArgExtension'];

export interface Overrides {
  shared: InitialDPOverrides;
  /** Those with placeholders, if there are any. */
  perCall: ((who: Identities) => InitialDPOverrides) | undefined;
}

export function overridesOf(
  argument: Type,
  { initialDP, omit }: { initialDP: Fields; omit: string[] },
): Overrides {
  const shared: Fields = {};
  const varying: [string, (who: Identities) => unknown][] = [];
  for (const [key, json] of Object.entries(initialDP)) {
    const make = valueMakerOf(argument.fields.get(key)!.type, json);
    if (hasPlaceholders(json)) varying.push([key, make]);
    else shared[key] = make(SAMPLE_IDENTITIES);
  }
  for (const [key, inner] of omit.map((path) => path.split('.')))
    shared[key!] = inner === undefined ? undefined : { ...(shared[key!] as Fields), [inner]: undefined };
  const perCall = (who: Identities): Fields =>
    Object.fromEntries(varying.map(([key, make]) => [key, make(who)]));
  return { shared, perCall: varying.length > 0 ? perCall : undefined };
}
