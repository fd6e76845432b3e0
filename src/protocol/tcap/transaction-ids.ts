import { Random } from '../../base/random.ts';

/** One of the parts into which workers and shards divide a run's calls and transaction ids. */
export interface Partition {
  readonly index: number;
  readonly count: number;
}

/** What decides where a run's ids begin. A capture that is generated has no run id. */
export interface IdSource {
  readonly seed: number;
  readonly runId?: string | undefined;
}

const HALF = 2 ** 31;
/** A random stream that no call has. */
const FIRST_ID_STREAM = -2;

/**
 * A partition's slice of the four-octet transaction ids, as signed 32-bit numbers. The lower half follows the
 * calls' indexes, so that a call has the same id however the run is divided; the upper half is for the rest.
 * Ids wrap at a multiple of the partitions, so each keeps its remainder by the number of shards.
 */
export class TransactionIds {
  private readonly partitions: number;
  private readonly size: number;
  private readonly first: number;
  private serial: number;

  constructor(partition: Partition, first: number) {
    this.partitions = partition.count;
    this.size = HALF - (HALF % partition.count);
    this.first = first;
    this.serial = partition.index;
  }

  ofCall(index: number): number {
    return ((this.first + index) % this.size) | 0;
  }

  /** As `ofCall`, but spread over a range of 31 to 52 bits, in which two runs are less likely to meet. */
  widened(index: number, bits: number): number {
    const limit = 2 ** bits;
    return (this.first * (limit / HALF) + index) % (limit - (limit % this.partitions));
  }

  next(): number {
    const id = this.ofCall(this.serial) | HALF;
    this.serial = (this.serial + this.partitions) % this.size;
    return id;
  }

  /** The index of the call that has this id, until the ids wrap. */
  callOf(id: number): number {
    return ((id & (HALF - 1)) - (this.first % this.size) + this.size) % this.size;
  }

  partitionOf(id: number): number {
    return this.callOf(id) % this.partitions;
  }
}

export function idsOf(partition: Partition, source: IdSource): TransactionIds {
  return new TransactionIds(partition, firstIdOf(source));
}

/** For call references and correlation ids, which with no run id count from zero. */
export function referencesOf(partition: Partition, source: IdSource): TransactionIds {
  return new TransactionIds(partition, source.runId === undefined ? 0 : firstIdOf(source));
}

/**
 * The first of the candidates whose ids begin at a multiple of the number of shards. Shard I then has only ids
 * with the remainder I, so shards that each pick a run id for themselves share none.
 */
export function pickRunId(seed: number, shards: number, candidate: () => string): string {
  for (;;) {
    const runId = candidate();
    if (firstIdOf({ seed, runId }) % shards === 0) return runId;
  }
}

/** A hash, so that run ids that are alike begin far apart. */
function firstIdOf({ seed, runId = '' }: IdSource): number {
  let state = seed;
  for (let at = 0; at < runId.length; at++) state = new Random(state, runId.charCodeAt(at)).below(2 ** 32);
  return new Random(state, FIRST_ID_STREAM).below(HALF);
}

export function readId(bytes: Uint8Array, start = 0, end: number = bytes.length): number {
  let id = 0;
  for (let at = start; at < end; at++) id = (id << 8) | bytes[at]!;
  return id;
}

export function writeId(id: number, bytes: Uint8Array, start = 0, end: number = bytes.length): Uint8Array {
  for (let at = end - 1, rest = id; at >= start; at--, rest >>= 8) bytes[at] = rest;
  return bytes;
}
