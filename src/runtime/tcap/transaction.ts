import type {
  Component,
  DialoguePortion,
  Reject,
  TcapMessage,
  UserInformation,
} from '../../protocol/tcap/message.ts';
import { writeId } from '../../protocol/tcap/transaction-ids.ts';
import { MESSAGE_TAGS, type TransactionPortion } from '../../protocol/tcap/transaction-portion.ts';
import { problemOf } from './component-problems.ts';
import { acceptance, request, userAbort } from './dialogue-portions.ts';
import {
  findInvocation,
  type Invocation,
  invocationOf,
  type Kind,
  nextInvokeId,
  pack,
  unpack,
  withoutInvocation,
} from './invocations.ts';

/** The transaction state machine's states (Q.774, 3.3.3.2). Closed is its Idle, once used. */
export type TransactionState = 'idle' | 'initiationSent' | 'initiationReceived' | 'active' | 'closed';
export type Primitive = 'continue' | 'end' | 'abort';

/** The context of a dialogue whose Begin has no dialogue portion. */
export const NO_CONTEXT = '';

const NO_COMPONENTS: Component[] = [];
const OWN_ID = new Uint8Array(4);
const PEER_IDS: readonly Uint8Array[] = [0, 1, 2, 3, 4].map((length) => new Uint8Array(length));

/** The state of one structured dialogue: what may be sent next, and which answers are awaited. */
export class Transaction {
  readonly id: number;
  readonly context: string;
  state: TransactionState = 'idle';
  private peerId = 0;
  private peerIdLength = 0;
  private lastInvokeId = 0;
  private invocations: Invocation | undefined = undefined;
  /** In place of that list, to keep an open call small: a few that owe no result, and the last one's expiry. */
  private packed = 0;
  private packedUntil = 0;
  private queued: Component[] | undefined = undefined;

  constructor(id: number, context: string) {
    this.id = id;
    this.context = context;
  }

  get isOpen(): boolean {
    return this.state !== 'closed';
  }

  get canSend(): boolean {
    return this.state !== 'initiationSent' && this.state !== 'closed';
  }

  get hasQueued(): boolean {
    return this.queued !== undefined;
  }

  /** Whether the peer has an id of its own for this, so that an End or Abort can reach it. */
  get knowsPeer(): boolean {
    return this.state === 'active' || this.state === 'initiationReceived';
  }

  /** Takes the peer's id from its Begin or its first Continue. */
  meetPeer({ otid, otidLength }: TransactionPortion): void {
    this.peerId = otid;
    this.peerIdLength = otidLength;
    this.state = this.state === 'idle' ? 'initiationReceived' : 'active';
  }

  isFromPeer({ otid, otidLength }: TransactionPortion): boolean {
    return otid === this.peerId && otidLength === this.peerIdLength;
  }

  queue(component: Component): void {
    if (this.queued !== undefined) this.queued.push(component);
    else if (this.isOpen) this.queued = [component];
  }

  /** Starts an invocation's state machine, and returns its id. */
  startInvocation(kind: Kind, now: number, timer: number): number {
    const expires = Math.ceil(now + timer);
    if (this.packedUntil < now) this.packed = 0;
    const id = nextInvokeId(this.invocations, this.lastInvokeId, now);
    this.invocations = withoutInvocation(this.invocations, id, now);
    const mayPack = this.invocations === undefined && (this.packed === 0 || expires >= this.packedUntil);
    const packed = mayPack ? pack(this.packed, kind) : 0;
    if (packed === 0) this.invocations = invocationOf(kind, id, expires, this.unpacked());
    this.packed = packed;
    this.packedUntil = expires;
    this.lastInvokeId = id;
    return id;
  }

  countInvokesFrom(lastInvokeId: number): void {
    this.unpacked();
    this.lastInvokeId = lastInvokeId;
  }

  endInvocation(id: number | null, now: number): void {
    this.invocations = withoutInvocation(this.unpacked(), id, now);
  }

  operationOf(invokeId: number | null): string | undefined {
    return findInvocation(this.unpacked(), invokeId)?.operation;
  }

  problemOf(
    component: Component,
    operations: ReadonlySet<string>,
    isCap: boolean,
    now: number,
  ): Reject['problem'] | undefined {
    if (component.type !== 'invoke') this.endInvocation(null, now);
    else if (component.linkedId !== undefined) this.unpacked();
    return problemOf(component, this.invocations, operations, isCap);
  }

  /** The message for a primitive, with what was queued. Its ids last until the next is made. */
  takeMessage(primitive: Primitive, userInformation: UserInformation[] | undefined): TcapMessage {
    const isBegin = this.state === 'idle';
    const message: TcapMessage = {
      type: isBegin ? 'begin' : primitive,
      otid: primitive === 'continue' ? writeId(this.id, OWN_ID) : undefined,
      dtid: isBegin ? undefined : writeId(this.peerId, PEER_IDS[this.peerIdLength]!),
      dialogue: this.dialoguePortion(primitive, userInformation),
      components: primitive === 'abort' ? NO_COMPONENTS : (this.queued ?? NO_COMPONENTS),
    };
    this.queued = undefined;
    return message;
  }

  /** Fills in the transaction portion for a primitive. */
  address(primitive: Primitive, portion: TransactionPortion): TransactionPortion {
    portion.tag = this.state === 'idle' ? MESSAGE_TAGS.begin : MESSAGE_TAGS[primitive];
    portion.otid = this.id;
    portion.otidLength = primitive === 'continue' ? 4 : 0;
    portion.dtid = this.peerId;
    portion.dtidLength = this.peerIdLength;
    return portion;
  }

  /** A Begin or Continue has gone out. */
  continued(): void {
    this.state = this.state === 'idle' ? 'initiationSent' : 'active';
  }

  close(): void {
    this.state = 'closed';
    this.queued = undefined;
  }

  private unpacked(): Invocation | undefined {
    this.invocations ??= unpack(this.packed, this.lastInvokeId, this.packedUntil);
    this.packed = 0;
    return this.invocations;
  }

  private dialoguePortion(
    primitive: Primitive,
    user: UserInformation[] | undefined,
  ): DialoguePortion | undefined {
    if (this.context === NO_CONTEXT) return undefined;
    if (primitive === 'abort') return userAbort(user);
    if (this.state === 'active') return undefined;
    return this.state === 'idle' ? request(this.context, user) : acceptance(this.context, user);
  }
}
