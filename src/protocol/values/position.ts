// A point on the ellipsoid with a circle of uncertainty (TS 23.032, 6 and 7.3.2).
import { sameBytes } from '../../base/bytes.ts';
import { checkKeys, type Readable, wholeNumber, wrong } from './readable.ts';

export interface Position {
  /** Degrees, negative in the south and the west. */
  latitude: number;
  longitude: number;
  /** The code K of a radius of 10 × (1.1^K − 1) metres. */
  uncertainty: number;
}

const POINT_WITH_CIRCLE = 0x10;
const STEPS = 2 ** 23;

/** Six decimals tell each step from the next. */
const degreesOf = (steps: number, span: number): number => Math.round(((steps * span) / STEPS) * 1e6) / 1e6;

function stepsOf(key: string, degrees: unknown, span: number): number {
  if (typeof degrees !== 'number' || !(Math.abs(degrees) <= span)) {
    throw wrong(key, `degrees from -${span} to ${span}`, degrees);
  }
  return Math.min(STEPS - 1, Math.round((degrees * STEPS) / span));
}

const octetsOf = (code: number): number[] => [code >> 16, code >> 8, code];

export const position: Readable<Position> = {
  read(bytes) {
    if (bytes.length !== 8 || bytes[7]! > 127) return undefined;
    const north = ((bytes[1]! & 0x7f) << 16) | (bytes[2]! << 8) | bytes[3]!;
    const east = ((bytes[4]! << 24) | (bytes[5]! << 16) | (bytes[6]! << 8)) >> 8;
    const latitude = degreesOf(bytes[1]! & 0x80 ? -north : north, 90);
    const value = { latitude, longitude: degreesOf(east, 180), uncertainty: bytes[7]! };
    return sameBytes(position.write(value), bytes) ? value : undefined;
  },
  write(value) {
    checkKeys(value, ['latitude', 'longitude', 'uncertainty']);
    const north = stepsOf('latitude', value.latitude, 90);
    return Uint8Array.of(
      POINT_WITH_CIRCLE,
      ...octetsOf(north < 0 ? STEPS + Math.min(STEPS - 1, -north) : north),
      ...octetsOf(stepsOf('longitude', value.longitude, 180)),
      wholeNumber('uncertainty', value.uncertainty ?? 0, 127),
    );
  },
};
