import type { Partition } from '../../../protocol/tcap/transaction-ids.ts';
import type { Host } from '../../../runtime/call.ts';
import { type Column, cellOf, type SubscriberList, sizeOf } from '../../../scenario/subscribers/list.ts';
import { SubscriberPool } from '../../../scenario/subscribers/pool.ts';
import type { CallValues } from './fields.ts';

/** What to change in each call of a replay, as plain data. */
export interface Rewrites {
  readonly subscribers: SubscriberList | undefined;
  /** Numbers by the name of their field. */
  readonly fields: Readonly<Record<string, Column>>;
  /** Whether call references and times are made anew. */
  readonly isFresh: boolean;
}

/** Draws each call's values. They follow from its index and the run id. */
export class Rewriter {
  readonly sources: readonly string[];
  readonly isFresh: boolean;
  private readonly pool: SubscriberPool | undefined;
  private readonly fields: readonly (readonly [string, Column])[];

  constructor({ subscribers, fields, isFresh }: Rewrites, shard: Partition) {
    this.sources = [
      ...(subscribers ? ['imsi', ...Object.keys(subscribers.columns)] : []),
      ...Object.keys(fields),
    ];
    this.isFresh = isFresh;
    this.pool = subscribers && new SubscriberPool(subscribers, { shard: shard.index, shards: shard.count });
    this.fields = Object.entries(fields);
  }

  digitsOf(index: number): CallValues['digits'] {
    const digits: Record<string, string | undefined> = { ...this.pool?.at(this.pool.take(index)) };
    for (const [name, column] of this.fields) digits[name] = cellOf(column, index % sizeOf(column));
    return digits;
  }

  valuesOf(index: number, host: Host): CallValues {
    return new DrawnValues(this.digitsOf(index), index, host);
  }
}

class DrawnValues implements CallValues {
  readonly digits: CallValues['digits'];
  readonly reference: number;
  readonly shortReference: number;
  private readonly host: Host;

  constructor(digits: CallValues['digits'], index: number, host: Host) {
    this.digits = digits;
    this.reference = host.callReference(index, 40);
    this.shortReference = host.callReference(index, 32);
    this.host = host;
  }

  time(): number {
    return this.host.startedAt + this.host.now;
  }
}
