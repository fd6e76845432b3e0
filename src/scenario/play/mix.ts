import { drawWeighted } from '../../base/spread.ts';
import type { Dialects } from '../../protocol/codec/dialects.ts';
import type { Scf } from '../../roles/scf/scf.ts';
import type { Switch } from '../../roles/ssf/switch.ts';
import type { Call, Host, Served, Service, Watcher } from '../../runtime/call.ts';
import { shared } from '../../runtime/storage/shared.ts';
import { CONTACTS } from '../defaults.ts';
import type { CapturedTraffic, Traffic } from '../scenario.ts';
import type { SubscriberPool } from '../subscribers/pool.ts';
import { watchFor } from './expectations.ts';
import { drawNumber } from './parties.ts';
import type { Identities } from './placeholders.ts';

/** The nodes of one worker. */
export interface Nodes {
  dialects: Dialects;
  switch: Switch;
  scf: Scf;
}

/** Starts one call of an entry. Nothing is returned for a call that has already finished. */
export type Starter = (host: Host, who: Identities) => Call | undefined;

/** Gives each call of a run a subscriber and, by weight, an entry. */
export function mixOf(
  entries: readonly (readonly [Traffic | CapturedTraffic, Starter])[],
  pool: SubscriberPool,
  dialects: Dialects,
): NonNullable<Service['start']> {
  const pick = drawWeighted(
    entries.map(([{ name, weight, otherParty, expect, case: kind }, start]) => {
      const watch = expect.length > 0 ? watchFor(expect, dialects) : undefined;
      return [{ name, kind, start, watch, otherParty: drawNumber(otherParty ?? [CONTACTS]) }, weight];
    }),
  );
  const subscriberAt = shared((row: number): Served => pool.at(row));
  shared(pool);

  return (host, index) => {
    const row = pool.take(index);
    if (row < 0) {
      host.drop('every subscriber is in a call');
      return undefined;
    }
    const entry = pick(host.random);
    const { msisdn, imsi, imei, called } = pool.at(row);
    const otherParty = called ?? entry.otherParty(host.random);
    const reference = host.callReference(index, 40);
    const shortReference = host.callReference(index, 31);
    const who: Identities = { msisdn, imsi, imei, called, otherParty, index, reference, shortReference };
    // A script need not use the subscriber that it is dealt.
    if (entry.kind !== 'script') host.identify(subscriberAt, row);
    let call: Call | undefined;
    try {
      call = entry.start(host, who);
    } finally {
      if (call === undefined) pool.release(row);
      else if (pool.isExclusive) host.watch(new TakenSubscriber(pool, row));
    }
    if (entry.name !== undefined) host.count(entry.name);
    if (call !== undefined && entry.watch) host.watch(entry.watch(who));
    return call;
  };
}

/** Gives the subscriber back when the call is over. */
class TakenSubscriber implements Watcher {
  private readonly pool: SubscriberPool;
  private readonly row: number;

  constructor(pool: SubscriberPool, row: number) {
    this.pool = pool;
    this.row = row;
  }

  onFinish(): void {
    this.pool.release(this.row);
  }
}
