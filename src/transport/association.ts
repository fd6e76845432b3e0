// One connection to a peer: its channel, its M3UA state and its send buffer.
import { decodeM3uaData, encodeM3ua, M3UA, M3UA_VERSION, m3uaKind, TAG, type Transfer } from '../ss7/m3ua.ts';
import { ERROR_CODES, errorText, kindName, type M3uaError } from '../ss7/m3ua-codes.ts';
import {
  encodeParameters,
  findParameter,
  HEADER_LENGTH,
  type Parameter,
  readUint32,
} from '../ss7/parameters.ts';
import { addressText } from './address.ts';
import type { Channel, Receiver } from './channel.ts';
import type { LinkUser } from './link-user.ts';
import { Management } from './m3ua/management.ts';
import type { Session } from './m3ua/session.ts';
import { ReturnRoutes } from './route.ts';
import { SendBuffer } from './send-buffer.ts';
import type { LinkSettings } from './settings.ts';

/** Unsent octets: with so many no dialogue is begun, and with so many nothing more is taken. */
export const BACKLOG = { congested: 1 << 20, full: 4 << 20 } as const;
/** A peer that leaves a full backlog unread for so long loses its association. */
const STALL_LIMIT = 10_000;

export interface AssociationOwner {
  readonly user: LinkUser;
  transfer(from: Association, bytes: Uint8Array, transfer: Transfer): void;
  /** What the association can carry may have changed. */
  changed(association: Association): void;
}

export class Association implements Session, Receiver {
  readonly id: number;
  readonly name: string;
  readonly settings: LinkSettings;
  readonly management: Management;
  readonly out: SendBuffer = new SendBuffer();
  readonly routes: ReturnRoutes;
  readonly ended: Promise<void>;
  now: number = performance.now();
  carries = false;
  hasCarried = false;
  isClosed = false;
  /** The backlog, as of the last write or tick. */
  backlog = 0;
  /** Where the latest DATA came from, or -1. */
  peerPointCode = -1;
  /** The first thing that we refused of a peer that has not become active. */
  refusal: string | undefined;
  #closedFor: string | undefined;
  readonly #channel: Channel;
  readonly #owner: AssociationOwner;
  readonly #user: LinkUser;
  #end: () => void = () => {};
  /** The kind of the message in hand. */
  #received = 0;
  #movedAt = 0;
  #isLeaving = false;

  constructor(id: number, channel: Channel, settings: LinkSettings, owner: AssociationOwner) {
    this.id = id;
    this.name = addressText(channel.peer);
    this.settings = settings;
    this.management = new Management(this);
    this.out.address(settings.networkAppearance, settings.routingContext);
    this.routes = new ReturnRoutes(settings, id);
    this.ended = new Promise((resolve) => {
      this.#end = resolve;
    });
    this.#channel = channel;
    this.#owner = owner;
    this.#user = owner.user;
  }

  /** Why no dialogue should be begun here just now, if it is carrying traffic at all. */
  get hindrance(): string | undefined {
    return this.backlog >= BACKLOG.congested ? 'link congested' : this.management.destination.hindrance;
  }

  /** Why it carries no traffic, given that it does not. */
  get problem(): string {
    return `${this.name}: ${this.refusal ?? this.#closedFor ?? this.management.awaited}`;
  }

  start(): void {
    this.note('connected');
    this.#channel.start(this);
    this.management.start();
    this.flush();
  }

  /** Takes our ASP out of service, and then closes. */
  leave(): void {
    if (!this.carries) this.#closedFor = this.management.awaited;
    this.#isLeaving = true;
    this.management.local.head('down');
    this.#review();
    this.flush();
  }

  tick(): void {
    this.now = performance.now();
    this.management.tick();
    this.flush();
    this.#measure();
    if (this.backlog < BACKLOG.full) this.#movedAt = this.now;
    else if (this.now - this.#movedAt > STALL_LIMIT) this.fail('the peer has stopped reading');
    this.#review();
  }

  /** Whether `out` can take one more message. */
  makeRoom(): boolean {
    if (this.out.isFull) this.flush();
    return !this.isClosed && this.backlog < BACKLOG.full;
  }

  flush(): void {
    const { out } = this;
    if (out.length === 0) return;
    if (this.#user.tap) {
      for (let at = 0, end = 0; at < out.length; at = end) {
        end = at + readUint32(out.bytes, at + 4);
        this.#user.tap(out.bytes, at, end, true);
      }
    }
    out.clear(this.isClosed || this.#channel.send(out.bytes, out.length));
    this.#measure();
  }

  beforeBatch(): void {
    this.now = performance.now();
    this.management.heardAt = this.now;
    this.#user.beforeBatch();
  }

  message(bytes: Uint8Array, start: number, end: number): void {
    this.#user.tap?.(bytes, start, end, false);
    const kind = m3uaKind(bytes, start);
    this.#received = kind;
    if (kind === M3UA.DATA) {
      this.#data(bytes, start, end);
      return;
    }
    if (kind !== M3UA.BEAT && kind !== M3UA.BEAT_ACK) this.note(`received ${kindName(kind)}`);
    this.management.receive(kind, bytes.subarray(start + HEADER_LENGTH, end));
    this.#review();
  }

  afterBatch(): void {
    this.#user.afterBatch();
    this.flush();
  }

  garbled(reason: string, version: number = M3UA_VERSION): void {
    if (!this.hasCarried) this.refusal ??= reason;
    this.refuse(version === M3UA_VERSION ? 'protocol error' : 'invalid version');
    this.fail(reason);
  }

  closed(reason: string): void {
    const { step } = this.management.local;
    this.fail(step ? `${step} was not acknowledged: ${reason}` : reason);
  }

  send(kind: number, parameters?: readonly Parameter[]): void {
    if (!this.makeRoom()) return;
    if (kind !== M3UA.BEAT && kind !== M3UA.BEAT_ACK) this.note(`sent ${kindName(kind)}`);
    this.out.add(encodeM3ua(kind, parameters));
  }

  refuse(error: M3uaError, parameters: readonly Parameter[] = []): void {
    const all: Parameter[] = [[TAG.errorCode, ERROR_CODES[error]], ...parameters];
    this.note(`refusing a message: ${error}`, `M3UA message refused: ${error}`);
    this.send(M3UA.ERR, all);
    if (error !== 'unexpected message') this.declined(errorText(encodeParameters(all)));
  }

  declined(cause: string): void {
    if (!this.hasCarried) this.refusal ??= `capwire refused its ${kindName(this.#received)}: ${cause}`;
  }

  note(line: string, event?: string): void {
    if (this.settings.verbose) this.#user.log?.(`${this.name}: ${line}`);
    if (event !== undefined) this.#user.event(event);
  }

  fail(reason: string): void {
    if (this.isClosed) return;
    this.flush();
    this.note(
      this.#isLeaving ? 'closed' : reason,
      this.carries && !this.#isLeaving ? 'link lost' : undefined,
    );
    this.isClosed = true;
    this.#channel.close();
    if (!this.#isLeaving) this.#closedFor = reason;
    this.#end();
    this.#review();
  }

  #data(bytes: Uint8Array, start: number, end: number): void {
    // DATA can overtake the acknowledgements on stream 0, so only an ASP that is down refuses it.
    if (!this.carries && this.management.isDown) {
      this.refuse('unexpected message');
      return;
    }
    if (this.management.role === 'sgp' && !this.#isForUs(bytes, start, end)) return;
    const transfer = decodeM3uaData(bytes, start, end);
    if (transfer === undefined) this.refuse('missing parameter');
    else {
      this.peerPointCode = transfer.opc;
      this.#owner.transfer(this, bytes, transfer);
    }
  }

  #isForUs(bytes: Uint8Array, start: number, end: number): boolean {
    const { networkAppearance, routingContext } = this.settings;
    const appearance = otherThan(networkAppearance, TAG.networkAppearance, bytes, start, end);
    const context = otherThan(routingContext, TAG.routingContext, bytes, start, end);
    if (appearance !== undefined)
      this.refuse('invalid network appearance', [[TAG.networkAppearance, appearance]]);
    else if (context !== undefined) this.refuse('invalid routing context', [[TAG.routingContext, context]]);
    return appearance === undefined && context === undefined;
  }

  #measure(): void {
    const wasCongested = this.backlog >= BACKLOG.congested;
    this.backlog = this.#channel.backlog;
    if (wasCongested !== this.backlog >= BACKLOG.congested) this.#owner.changed(this);
  }

  #review(): void {
    const { management, settings } = this;
    if (this.#isLeaving && management.local.step === undefined) this.fail('closed');
    const carries = !this.isClosed && !this.#isLeaving && management.carries;
    if (carries && !this.carries) {
      this.out.address(settings.networkAppearance, management.routingContext);
      this.hasCarried = true;
      this.refusal = undefined;
      this.note('active');
    }
    this.carries = carries;
    this.#owner.changed(this);
  }
}

/** The value of a message's parameter, if it has one and another was expected. */
function otherThan(
  expected: number | undefined,
  tag: number,
  bytes: Uint8Array,
  start: number,
  end: number,
): number | undefined {
  const at = expected === undefined ? -1 : findParameter(bytes, start + HEADER_LENGTH, end, tag);
  const value = at < 0 || at + 8 > end ? expected : readUint32(bytes, at + 4);
  return value === expected ? undefined : value;
}
