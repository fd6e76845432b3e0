// Rows in a form that crosses threads cheaply: numbers in one array, and each shared object once.
import { CapturedMessage } from '../../capture/message.ts';
import type { Row } from './row.ts';

export interface RowBatch {
  numbers: Float64Array;
  objects: unknown[];
}

const WIDTH = 17;

export function pack(rows: readonly Row[]): RowBatch {
  const numbers = new Float64Array(WIDTH * rows.length);
  const places = new Map<unknown, number>();
  const placeOf = (object: unknown): number => places.get(object) ?? places.set(object, places.size).size - 1;
  let at = 0;
  for (const { captured, dialogue, isCopy, reading } of rows) {
    numbers[at++] = placeOf(captured.bytes);
    numbers[at++] = captured.start;
    numbers[at++] = captured.end;
    numbers[at++] = captured.frame;
    numbers[at++] = captured.time ?? -1;
    numbers[at++] = captured.opc ?? -1;
    numbers[at++] = captured.dpc ?? -1;
    numbers[at++] = captured.ni;
    numbers[at++] = captured.returnCause ?? -1;
    numbers[at++] = placeOf(captured.variant);
    numbers[at++] = placeOf(captured.calling);
    numbers[at++] = placeOf(captured.called);
    numbers[at++] = placeOf(captured.content);
    numbers[at++] = placeOf(captured.fault);
    numbers[at++] = Number(captured.truncated) + 2 * Number(isCopy);
    numbers[at++] = dialogue;
    numbers[at++] = placeOf(reading);
  }
  return { numbers, objects: [...places.keys()] };
}

export function unpack({ numbers, objects }: RowBatch): Row[] {
  const rows: Row[] = [];
  let at = 0;
  const whole = (): number => numbers[at++]! | 0;
  const optional = (): number | undefined => (numbers[at++]! < 0 ? undefined : numbers[at - 1]! | 0);
  const object = <T>(): T => objects[whole()] as T;
  while (at < numbers.length) {
    const captured = new CapturedMessage(object(), whole(), whole());
    captured.frame = whole();
    captured.time = numbers[at++] === -1 ? undefined : numbers[at - 1];
    captured.opc = optional();
    captured.dpc = optional();
    captured.ni = whole();
    captured.returnCause = optional();
    captured.variant = object();
    captured.calling = object();
    captured.called = object();
    captured.content = object();
    captured.fault = object();
    const flags = whole();
    captured.truncated = flags % 2 === 1;
    rows.push({ captured, isCopy: flags >= 2, dialogue: whole(), reading: object() });
  }
  return rows;
}
