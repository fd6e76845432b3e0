let cachedSecond = Number.NaN;
let cachedText = '';

/** A time in microseconds since 1970, in UTC. Neighbours in a capture share their second, so that is kept. */
export function isoTime(micros: number): string {
  const second = Math.floor(micros / 1e6);
  if (second !== cachedSecond) {
    cachedSecond = second;
    cachedText = new Date(second * 1000).toISOString().slice(0, -4);
  }
  return `${cachedText}${String(Math.floor(micros - second * 1e6)).padStart(6, '0')}Z`;
}

const ISO = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d)(?::(\d\d)(?:[.,](\d+))?)?)? ?(Z|[+-]\d\d:?\d\d)?$/i;

/** The microseconds of an ISO 8601 time, which is in UTC unless it says otherwise. */
export function parseIsoTime(text: string): number | undefined {
  const [, date, clock = '00:00', seconds = '00', fraction = '', zone = 'Z'] = ISO.exec(text.trim()) ?? [];
  if (date === undefined) return undefined;
  const whole = Date.parse(`${date}T${clock}:${seconds}${zone.toUpperCase()}`);
  // Date.parse moves 30 February into March.
  if (Number.isNaN(whole) || !new Date(`${date}Z`).toISOString().startsWith(date)) return undefined;
  return whole * 1000 + Number(fraction.slice(0, 6).padEnd(6, '0'));
}
