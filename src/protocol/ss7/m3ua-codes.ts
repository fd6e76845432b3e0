// The numbers inside M3UA's management messages, and their names (RFC 4666, 3.6 to 3.8).
import { M3UA, TAG } from './m3ua.ts';
import { type Parameter, wordsOf } from './parameters.ts';

/** 3.7.1. */
export const TRAFFIC_MODES = { override: 1, loadshare: 2, broadcast: 3 } as const;
export type TrafficMode = keyof typeof TRAFFIC_MODES;

/** 3.8.1. */
export const ERROR_CODES = {
  'invalid version': 0x01,
  'unsupported message class': 0x03,
  'unsupported message type': 0x04,
  'unsupported traffic mode type': 0x05,
  'unexpected message': 0x06,
  'protocol error': 0x07,
  'invalid stream identifier': 0x09,
  'refused - management blocking': 0x0d,
  'ASP identifier required': 0x0e,
  'invalid ASP identifier': 0x0f,
  'invalid parameter value': 0x11,
  'parameter field error': 0x12,
  'unexpected parameter': 0x13,
  'destination status unknown': 0x14,
  'invalid network appearance': 0x15,
  'missing parameter': 0x16,
  'invalid routing context': 0x19,
  'no configured AS for ASP': 0x1a,
} as const;
export type M3uaError = keyof typeof ERROR_CODES;

/** The status type in the high half, its information in the low (3.8.2). */
export const STATUSES = {
  'AS-INACTIVE': 0x1_0002,
  'AS-ACTIVE': 0x1_0003,
  'AS-PENDING': 0x1_0004,
  'insufficient ASP resources active in AS': 0x2_0001,
  'alternate ASP active': 0x2_0002,
  'ASP failure': 0x2_0003,
} as const;

/** 3.6.2. */
export const REGISTRATION_STATUSES = {
  'successfully registered': 0,
  unknown: 1,
  'invalid DPC': 2,
  'invalid network appearance': 3,
  'invalid routing key': 4,
  'permission denied': 5,
  'cannot support unique routing': 6,
  'routing key not currently provisioned': 7,
  'insufficient resources': 8,
  'unsupported RK parameter field': 9,
  'unsupported/invalid traffic handling mode': 10,
  'routing key change refused': 11,
  'routing key already registered': 12,
} as const;

/** 3.6.4. */
export const DEREGISTRATION_STATUSES = {
  'successfully deregistered': 0,
  'not registered': 4,
  'ASP currently active for routing context': 5,
} as const;

/** 3.4.5: the cause in a DUPU that says the user part is not there at all. */
export const UNEQUIPPED_REMOTE_USER = 1;

/** It is left out where there are none. */
export function contextParameter(contexts: readonly number[]): Parameter {
  return [TAG.routingContext, contexts.length > 0 ? contexts : undefined];
}

export function nameIn(table: Readonly<Record<string, number>>, code: number | undefined): string {
  return Object.keys(table).find((name) => table[name] === code) ?? `code ${code ?? 'missing'}`;
}

export function kindName(kind: number): string {
  return nameIn(M3UA, kind).replace('_', ' ');
}

/** What an Error message with these parameters says. `contexts` are to blame if it names none. */
export function errorText(parameters: Uint8Array, contexts: readonly number[] = []): string {
  const name = nameIn(ERROR_CODES, wordsOf(parameters, TAG.errorCode)[0]);
  if (name === 'invalid routing context') {
    const named = wordsOf(parameters, TAG.routingContext).slice(0, 8);
    return `${name} ${named.join() || contexts.join() || '(none was given)'}`;
  }
  const [appearance] = wordsOf(parameters, TAG.networkAppearance);
  return name === 'invalid network appearance' && appearance !== undefined ? `${name} ${appearance}` : name;
}
