// All of M3UA but DATA: which procedure a message is for, and whether traffic may flow.
import { M3UA, TAG } from '../../protocol/ss7/m3ua.ts';
import { type Parameter, valuesOf } from '../../protocol/ss7/parameters.ts';
import { type Role, roleOf } from '../settings.ts';
import { Destination } from './destination.ts';
import { ATTEMPTS, LocalAsp } from './local-asp.ts';
import { RemoteAsp } from './remote-asp.ts';
import type { Session } from './session.ts';

/** How long a peer that has connected to us may take to send ASP Up. */
const SILENCE_LIMIT = 30_000;

/** When traffic may flow, given whether our ASP and the peer's are active (RFC 4666, 4.3.1 and 5.6). */
const CARRIES: Readonly<Record<Role, (local: boolean, remote: boolean) => boolean>> = {
  asp: (local) => local,
  ipsp: (local, remote) => local || remote,
  'ipsp-double': (local, remote) => local && remote,
  sgp: (_, remote) => remote,
};

type Handler = (management: Management, kind: number, parameters: Uint8Array) => void;

const requested: Handler = ({ remote }, kind, parameters) => remote.requested(kind, parameters);
const acknowledged: Handler = ({ local }, kind, parameters) => local.acknowledged(kind, parameters);
const reported: Handler = ({ destination }, kind, parameters) => destination.reported(kind, parameters);

function echoed(parameters: Uint8Array, ...tags: number[]): Parameter[] {
  return tags.map((tag) => [tag, valuesOf(parameters, tag)[0]]);
}

/** We answer for whichever point code is called, so every one is available. */
const audited: Handler = ({ session }, _, parameters) => {
  const { networkAppearance, routingContext, affectedPointCode } = TAG;
  if (valuesOf(parameters, affectedPointCode).length === 0) session.refuse('missing parameter');
  else session.send(M3UA.DAVA, echoed(parameters, networkAppearance, routingContext, affectedPointCode));
};

const HANDLERS: Readonly<Record<number, Handler>> = {
  [M3UA.ERR]: ({ local }, _, parameters) => local.refused(parameters),
  [M3UA.NTFY]: ({ local }, _, parameters) => local.notified(parameters),
  [M3UA.DUNA]: reported,
  [M3UA.DAVA]: reported,
  [M3UA.DAUD]: audited,
  [M3UA.SCON]: reported,
  [M3UA.DUPU]: reported,
  [M3UA.DRST]: reported,
  [M3UA.ASPUP]: requested,
  [M3UA.ASPDN]: requested,
  [M3UA.BEAT]: ({ session }, _, parameters) =>
    session.send(M3UA.BEAT_ACK, echoed(parameters, TAG.heartbeatData)),
  [M3UA.ASPUP_ACK]: acknowledged,
  [M3UA.ASPDN_ACK]: acknowledged,
  [M3UA.BEAT_ACK]: () => {},
  [M3UA.ASPAC]: requested,
  [M3UA.ASPIA]: requested,
  [M3UA.ASPAC_ACK]: acknowledged,
  [M3UA.ASPIA_ACK]: acknowledged,
  [M3UA.REG_REQ]: requested,
  [M3UA.REG_RSP]: acknowledged,
  [M3UA.DEREG_REQ]: requested,
  [M3UA.DEREG_RSP]: acknowledged,
};

const CLASSES: ReadonlySet<number> = new Set(Object.values(M3UA).map((kind) => kind >> 8));

export class Management {
  readonly session: Session;
  readonly role: Role;
  readonly local: LocalAsp;
  readonly remote: RemoteAsp;
  readonly destination: Destination;
  /** When the peer last sent anything. */
  heardAt: number;
  private beatAt: number;
  private beats = 0;
  /** By when the peer has to have done its part in bringing the link up. */
  private deadline: number;
  /** When a double exchange stops waiting for the peer's half. */
  private singleFrom = Infinity;

  constructor(session: Session) {
    const { settings, now } = session;
    this.session = session;
    this.role = roleOf(settings);
    this.local = new LocalAsp(session);
    this.remote = new RemoteAsp(session);
    this.destination = new Destination(session);
    this.heardAt = now;
    this.beatAt = now;
    this.deadline = now + (settings.listen ? SILENCE_LIMIT : (ATTEMPTS + 1) * settings.ackTimeout);
  }

  get carries(): boolean {
    const isSingle = !this.remote.hasAsked && this.session.now >= this.singleFrom;
    const role = isSingle ? 'asp' : this.role;
    return CARRIES[role](this.local.state === 'ASP-ACTIVE', this.remote.state === 'ASP-ACTIVE');
  }

  get isDown(): boolean {
    return this.local.state === 'ASP-DOWN' && this.remote.state === 'ASP-DOWN';
  }

  /** What keeps the association from carrying traffic. */
  get awaited(): string {
    return (
      this.local.awaited ?? `the peer sent no ${this.remote.state === 'ASP-DOWN' ? 'ASP Up' : 'ASP Active'}`
    );
  }

  /** The routing contexts that our DATA may have. In a double exchange they are the receiver's (5.6.2). */
  get contexts(): readonly number[] {
    const [ours, theirs] = [this.local.contexts, this.remote.contexts];
    if (this.role === 'asp' || theirs.length === 0) return ours;
    const areShared = this.role === 'ipsp' && this.local.state === 'ASP-ACTIVE';
    return areShared ? [...new Set([...theirs, ...ours])] : theirs;
  }

  start(): void {
    if (this.role !== 'sgp') this.local.head('up');
  }

  receive(kind: number, parameters: Uint8Array): void {
    const handler = HANDLERS[kind];
    if (handler) handler(this, kind, parameters);
    else
      this.session.refuse(CLASSES.has(kind >> 8) ? 'unsupported message type' : 'unsupported message class');
    if (this.role === 'ipsp' || this.role === 'ipsp-double') this.shareUp(kind);
    if (this.role === 'ipsp') this.shareActive(kind, parameters);
    if (this.role === 'ipsp-double' && kind === M3UA.ASPAC_ACK) this.awaitOtherHalf();
    const isStandby = this.session.settings.listen && !this.isDown;
    if (this.carries || isStandby) this.deadline = Infinity;
  }

  tick(): void {
    this.local.tick();
    if (this.carries) {
      this.deadline = Infinity;
      this.destination.tick(this.contexts);
    }
    this.beat();
    if (this.session.now < this.deadline || this.local.step) return;
    this.session.fail(this.awaited);
  }

  /** 4.3.1 and 5.6.2: between IPSPs, one exchange of ASP Up or ASP Down is enough, whichever end asks. */
  private shareUp(kind: number): void {
    if (kind === M3UA.ASPUP_ACK) this.remote.assumeUp();
    if (kind === M3UA.ASPDN) this.local.suspend();
    if (kind !== M3UA.ASPUP) return;
    this.local.resume();
    this.local.acknowledged(M3UA.ASPUP_ACK, new Uint8Array());
  }

  /** 5.6.1: in a single exchange, what the peer asks for holds for both, and our own request needs no answer. */
  private shareActive(kind: number, parameters: Uint8Array): void {
    const { local, remote } = this;
    if (kind === M3UA.ASPAC && remote.state === 'ASP-ACTIVE') local.acknowledged(M3UA.ASPAC_ACK, parameters);
    if (kind === M3UA.ASPIA) local.withdraw(parameters);
  }

  /** 4.3.1: with no routing contexts, one exchange of ASP Active can do for both directions. */
  private awaitOtherHalf(): void {
    const { now, settings } = this.session;
    if (this.local.contexts.length === 0) this.singleFrom = now + settings.ackTimeout;
  }

  /** 4.3.4.6: a peer that sends nothing for twice T(beat) is unavailable. */
  private beat(): void {
    const { now, settings } = this.session;
    if (settings.heartbeat === 0 || this.isDown || now < this.beatAt + settings.heartbeat) return;
    if (this.heardAt < this.beatAt && now - this.heardAt > 2 * settings.heartbeat) {
      this.session.fail('the peer does not answer heartbeats');
      return;
    }
    this.beatAt = now;
    this.session.send(M3UA.BEAT, [[TAG.heartbeatData, ++this.beats]]);
  }
}
