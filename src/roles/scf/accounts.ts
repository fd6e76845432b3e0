// Subscribers' balances. Credit is reserved before it is granted, so calls at the same time cannot overspend.
import type { Host } from '../../runtime/call.ts';
import { shared } from '../../runtime/storage/shared.ts';
import type { Accounts } from './settings.ts';

/** Money is counted in whole parts of a unit, small enough that a tenth of a second at any ordinary price is exact. */
export const PARTS_PER_UNIT = 6_000_000;
const SLOTS = 2 ** 22;
const MAX_PROBES = 64;

/** Counted when a switch reports more than it was granted, and the account cannot pay for it. */
export const BEYOND_BALANCE = 'used more than the balance';

export const partsOf = (money: number): number => Math.round(money * PARTS_PER_UNIT);

export interface Account {
  /** In parts, less what is reserved. */
  readonly balance: number;
  /** Takes `most`, or what there is. */
  take(most: number): number;
  /** Gives back what was not used. */
  give(parts: number): void;
  /** Told of what was taken and will not be given back. */
  debited?(parts: number): void;
}

const UNLIMITED: Account = shared({ balance: Infinity, take: (most) => most, give() {} });

/** The account that a call is charged to. Without a table, credit never runs out. */
export function accountFor(host: Host, table: AccountTable | undefined, subscriber: string): Account {
  const account = table?.accountOf(subscriber) ?? UNLIMITED;
  return host.keepsRecords ? new RecordedAccount(account, host) : account;
}

/** Puts what is debited into a call's record. */
class RecordedAccount implements Account {
  private readonly account: Account;
  private readonly host: Host;

  constructor(account: Account, host: Host) {
    this.account = account;
    this.host = host;
  }

  get balance(): number {
    return this.account.balance;
  }

  take(most: number): number {
    return this.account.take(most);
  }

  give(parts: number): void {
    this.account.give(parts);
  }

  debited(parts: number): void {
    this.host.debit(parts / PARTS_PER_UNIT);
  }
}

/** An account that lasts for one call. */
class PerCallAccount implements Account {
  balance: number;

  constructor(balance: number) {
    this.balance = balance;
  }

  take(most: number): number {
    const taken = Math.max(0, Math.min(most, this.balance));
    this.balance -= taken;
    return taken;
  }

  give(parts: number): void {
    this.balance += parts;
  }
}

/** A cell of the table holds what has been spent, so that fresh memory is a full account. */
class SharedAccount implements Account {
  private readonly table: BigInt64Array;
  private readonly at: number;
  private readonly opening: number;

  constructor(table: BigInt64Array, at: number, opening: number) {
    this.table = table;
    this.at = at;
    this.opening = opening;
  }

  get balance(): number {
    return this.opening - Number(Atomics.load(this.table, this.at));
  }

  take(most: number): number {
    for (;;) {
      const spent = Atomics.load(this.table, this.at);
      const taken = Math.max(0, Math.min(most, this.opening - Number(spent)));
      if (Atomics.compareExchange(this.table, this.at, spent, spent + BigInt(taken)) === spent) return taken;
    }
  }

  give(parts: number): void {
    Atomics.sub(this.table, this.at, BigInt(parts));
  }
}

export function newAccountMemory(accounts: Accounts | undefined, slots: number = SLOTS): SharedArrayBuffer {
  return new SharedArrayBuffer(accounts && !accounts.refill ? 16 * slots : 0);
}

/** All accounts. Workers with the same memory see the same balances. */
export class AccountTable {
  private readonly accounts: Accounts;
  /** Open addressing: a subscriber's key, then the amount spent. */
  private readonly table: BigInt64Array;

  constructor(accounts: Accounts, memory: SharedArrayBuffer) {
    this.accounts = accounts;
    this.table = shared(new BigInt64Array(memory));
  }

  /** `subscriber` is an MSISDN, or in IMS a URL. */
  accountOf(subscriber: string): Account {
    const { balance, balances = {} } = this.accounts;
    const listed = [subscriber, `+${subscriber}`].find((name) => Object.hasOwn(balances, name));
    const opening = partsOf(listed === undefined ? balance : balances[listed]!);
    const slot = this.slotOf(subscriber);
    return slot === undefined
      ? new PerCallAccount(opening)
      : new SharedAccount(this.table, 2 * slot + 1, opening);
  }

  private slotOf(subscriber: string): number | undefined {
    if (this.table.length === 0) return undefined;
    const [low, high] = [hash(subscriber, 0x01000193), hash(subscriber, 0x5bd1e995)];
    const key = (BigInt(high) << 32n) | BigInt((low | 1) >>> 0);
    for (let probe = 0; probe < MAX_PROBES; probe++) {
      const slot = ((low >>> 1) + (probe * (probe + 1)) / 2) % (this.table.length / 2);
      const held = Atomics.compareExchange(this.table, 2 * slot, 0n, key);
      if (held === 0n || held === key) return slot;
    }
    return undefined;
  }
}

function hash(text: string, multiplier: number): number {
  let word = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) {
    word = Math.imul(word ^ text.charCodeAt(at), multiplier);
    word ^= word >>> 15;
  }
  return word;
}

/** What is reserved for one grant of time or volume, at a price in parts for each unit. */
export class Reservation {
  /** The units granted. */
  units = 0;
  /** The account cannot pay for another unit. */
  isFinal = false;
  /** The account could not pay for all that was last settled. */
  isOverused = false;
  private held = 0;
  protected readonly account: Account;

  constructor(account: Account) {
    this.account = account;
  }

  /** Reserves up to `most` units. Returns whether there was credit for any. */
  reserve(most: number, price: number): boolean {
    const wanted = Math.round(most * price);
    this.held = this.account.take(wanted);
    this.units = this.held === wanted ? most : Math.floor((this.held + 0.5) / price);
    this.isFinal = this.units < most || (price > 0 && this.account.balance + 0.5 < price);
    if (this.units === 0) this.settle(0);
    return this.units > 0;
  }

  /** Charges what was used, and frees the rest. What exceeds the grant is charged as far as the balance goes. */
  settle(cost: number): void {
    const excess = Math.round(cost) - this.held;
    const taken = excess > 0 ? this.account.take(excess) : excess;
    this.isOverused = taken < excess;
    if (excess < 0) this.account.give(-excess);
    this.account.debited?.(this.held + taken);
    this.held = 0;
  }
}
