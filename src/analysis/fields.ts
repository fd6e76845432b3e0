// Reads the values of operations. A dialect may change any type, so each field is checked where it is read.
import { digitsOrNameIn, tbcdString } from '../protocol/values/addresses.ts';
import { ISUP_DIGITS } from '../protocol/values/digits.ts';

export type Fields = { readonly [name: string]: Fields | undefined };

const NO_FIELDS: Fields = {};

export function fieldsOf(value: unknown): Fields {
  return typeof value === 'object' && value !== null ? (value as Fields) : NO_FIELDS;
}

/** The value of whichever alternative a CHOICE holds. */
export function chosen(choice: Fields | undefined): Fields | undefined {
  for (const name in choice) return choice[name];
  return undefined;
}

export function numberIn(value: unknown): number | undefined {
  return typeof value === 'number' ? value : undefined;
}

export function nameIn(value: unknown): string | undefined {
  return typeof value === 'string' || typeof value === 'number' ? String(value) : undefined;
}

export function octetIn(octets: unknown): number | undefined {
  return octets instanceof Uint8Array ? octets[0] : undefined;
}

export function legIn(legID: Fields | undefined): number | undefined {
  return octetIn(legID?.sendingSideID ?? legID?.receivingSideID);
}

export function addressIn(octets: unknown): string | undefined {
  return octets instanceof Uint8Array ? digitsOrNameIn(octets) : undefined;
}

export function imsiIn(octets: unknown): string | undefined {
  return octets instanceof Uint8Array ? tbcdString.read(octets)?.digits : undefined;
}

/** All ISUP numbers have their digits in one place. The end-of-pulsing signal is no part of the number. */
export function isupNumberIn(octets: unknown): string | undefined {
  if (!(octets instanceof Uint8Array)) return undefined;
  const digits = ISUP_DIGITS.read(octets, 2, octets[0]! >= 0x80);
  return (digits?.endsWith('f') ? digits.slice(0, -1) : digits) || undefined;
}

export function textIn(octets: unknown): string | undefined {
  return octets instanceof Uint8Array ? new TextDecoder().decode(octets) : undefined;
}

/** The Q.850 value of a cause. */
export function causeIn(octets: unknown): number | undefined {
  if (!(octets instanceof Uint8Array)) return undefined;
  const value = octets[octets[0]! & 0x80 ? 1 : 2];
  return value === undefined ? undefined : value & 0x7f;
}

/** The events that a request to report names, for calls, short messages or GPRS. */
export function eventsIn({ bcsmEvents, sMSEvents, gPRSEvent }: Fields): Fields[] {
  const events = bcsmEvents ?? sMSEvents ?? gPRSEvent;
  return Array.isArray(events) ? events.map(fieldsOf) : [];
}

/** The type of an event that is armed or reported. */
export function eventIn({ eventTypeBCSM, eventTypeSMS, gPRSEventType }: Fields): string | undefined {
  return nameIn(eventTypeBCSM ?? eventTypeSMS ?? gPRSEventType);
}

export function isNotification({ miscCallInfo, miscGPRSInfo }: Fields): boolean {
  return ((miscCallInfo ?? miscGPRSInfo)?.messageType as unknown) === 'notification';
}
