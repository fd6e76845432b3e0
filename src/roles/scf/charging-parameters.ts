// The charging parameters that calls, short messages and GPRS sessions share.

const encoder = new TextEncoder();

export const freeFormatData = (text: string): Uint8Array => encoder.encode(text);

/** Charge advice (TS 22.024): e1 is in tenths of a unit, e2 in tenths of a second, and e3 scales by 1.00. */
export function chargeAdvice({ units, interval }: { units: number; interval: number }): object {
  return { e1: Math.round(10 * units), e2: Math.round(interval / 100), e3: 100 };
}

export const secondsOf = (milliseconds: number): number => Math.max(1, Math.round(milliseconds / 1000));
