import { createGunzip } from 'node:zlib';
import { InputError, messageOf } from '../../base/errors.ts';
import type { CaptureLog } from '../log.ts';

const LIMITS = { freeBytes: 64 << 20, expansion: 500 } as const;
/** Deflate expands at most about 1000 times, so a step gives at most 32 MB. */
const STEP_BYTES = 1 << 15;
const CHUNK_BYTES = 1 << 16;

type Chunks = AsyncIterable<Uint8Array>;

interface Failure {
  error: unknown;
  /** How much input had been taken without fault. */
  offset: number;
}

/** What gzip data holds, up to its damage if it has any. `again` reads it anew, where that can be done. */
export async function* unpack(
  name: string,
  packed: Chunks,
  again: (() => Chunks) | undefined,
  log: CaptureLog,
): AsyncGenerator<Uint8Array, void> {
  const given = { bytes: 0 };
  const failure = yield* inflate(name, packed, given, Infinity);
  if (!failure) return;
  // zlib drops the chunk in which it meets damage. Fed an octet at a time there, it has none to drop.
  const isCut = (failure.error as NodeJS.ErrnoException).code === 'Z_BUF_ERROR';
  if (again && !isCut) yield* inflate(name, again(), given, failure.offset);
  log.damage(
    `${name} has damaged gzip data at offset ${given.bytes} of its content (${messageOf(failure.error)})`,
  );
}

/** Gives what lies beyond `given.bytes`, and keeps that count. */
async function* inflate(
  name: string,
  packed: Chunks,
  given: { bytes: number },
  slowFrom: number,
): AsyncGenerator<Uint8Array, Failure | undefined> {
  const gunzip = createGunzip({ chunkSize: CHUNK_BYTES });
  const outputs: Uint8Array[] = [];
  let size = 0;
  let failure: Failure | undefined;
  let wake = (): void => {};
  gunzip.on('data', (output: Uint8Array) => outputs.push(output));
  gunzip.on('error', (error) => {
    failure = { error, offset: gunzip.bytesWritten };
  });
  gunzip.on('close', () => wake());

  async function* feed(input: Uint8Array | undefined): AsyncGenerator<Uint8Array> {
    await new Promise<void>((resolve) => {
      wake = resolve;
      if (gunzip.closed) resolve();
      else if (input) gunzip.write(input, () => gunzip.destroyed || resolve());
      else gunzip.end();
    });
    for (const output of outputs.splice(0)) {
      size += output.length;
      if (size > given.bytes) yield output.subarray(Math.max(0, output.length - (size - given.bytes)));
      given.bytes = Math.max(given.bytes, size);
    }
    if (size > LIMITS.freeBytes && size > LIMITS.expansion * gunzip.bytesWritten) {
      throw new InputError(
        `${name} unpacks to over ${LIMITS.expansion} times its size; if that is right, pipe it through zcat`,
      );
    }
  }

  try {
    let offset = 0;
    for await (const chunk of packed) {
      for (let at = 0; at < chunk.length; ) {
        const step = chunk.subarray(at, at + Math.max(1, Math.min(STEP_BYTES, slowFrom - offset)));
        yield* feed(step);
        if (gunzip.destroyed) return failure;
        at += step.length;
        offset += step.length;
      }
    }
    yield* feed(undefined);
    return failure;
  } finally {
    gunzip.destroy();
  }
}
