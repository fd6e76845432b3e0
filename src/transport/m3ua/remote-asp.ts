// The side that answers: what we keep of the peer's ASP or IPSP (RFC 4666, 4.3.4 and 4.4).
import { M3UA, TAG } from '../../protocol/ss7/m3ua.ts';
import {
  contextParameter,
  DEREGISTRATION_STATUSES,
  REGISTRATION_STATUSES,
  STATUSES,
  TRAFFIC_MODES,
} from '../../protocol/ss7/m3ua-codes.ts';
import { encodeParameters, type Parameter, valuesOf, wordsOf } from '../../protocol/ss7/parameters.ts';
import { MAX_CONTEXTS, roleOf } from '../settings.ts';
import { AS_STATES, type AspState, type AsState, type Server, type Session } from './session.ts';

type Action = 'up' | 'upAgain' | 'down' | 'activate' | 'deactivate' | 'register' | 'deregister';

const WHEN_UP: Readonly<Record<number, Action>> = {
  [M3UA.ASPUP]: 'up',
  [M3UA.ASPDN]: 'down',
  [M3UA.ASPAC]: 'activate',
  [M3UA.ASPIA]: 'deactivate',
  [M3UA.REG_REQ]: 'register',
  [M3UA.DEREG_REQ]: 'deregister',
};

/** A request that a state does not list is unexpected. */
const ACTIONS: Readonly<Record<AspState, Readonly<Record<number, Action>>>> = {
  'ASP-DOWN': { [M3UA.ASPUP]: 'up', [M3UA.ASPDN]: 'down' },
  'ASP-INACTIVE': WHEN_UP,
  'ASP-ACTIVE': { ...WHEN_UP, [M3UA.ASPUP]: 'upAgain' },
};

/** What makes one routing key another (3.6.1). */
const KEY_FIELDS = [TAG.destinationPointCode, TAG.serviceIndicators, TAG.originatingPointCodeList];

export class RemoteAsp {
  /** The servers in which it is active. */
  readonly active: Set<Server> = new Set();
  trafficMode: number | undefined;
  /** Whether the peer has made any request. One that only answers ours is no ASP. */
  hasAsked = false;
  private readonly session: Session;
  /** The contexts that the settings give it. In a double exchange, those are the other direction's. */
  private readonly configured: readonly number[];
  /** The contexts that it has registered or become active in. */
  private readonly named = new Set<number>();
  /** The context of each registered key. */
  private readonly keys = new Map<string, number>();
  /** What the latest Notify about each server said. */
  private told = new Map<Server, AsState>();
  private isUp = false;

  constructor(session: Session) {
    const role = roleOf(session.settings);
    this.session = session;
    this.configured = role === 'sgp' || role === 'ipsp' ? session.settings.routingContexts : [];
  }

  get state(): AspState {
    if (!this.isUp) return 'ASP-DOWN';
    return this.active.size > 0 ? 'ASP-ACTIVE' : 'ASP-INACTIVE';
  }

  /** The routing contexts in which it is active. */
  get contexts(): number[] {
    return contextsOf([...this.active]);
  }

  /** The servers that it belongs to. */
  get servers(): Server[] {
    if (!this.isUp || !this.hasAsked) return [];
    const contexts = new Set([...this.named, ...this.configured]);
    return contexts.size > 0 ? [...contexts] : [undefined];
  }

  requested(kind: number, parameters: Uint8Array): void {
    const action = ACTIONS[this.state][kind];
    this.hasAsked = true;
    if (action) this[action](parameters);
    else this.session.refuse('unexpected message');
  }

  /** 4.3.4.1.2: an IPSP that answers our ASP Up is up itself. */
  assumeUp(): void {
    this.isUp = true;
  }

  /** 4.3.4.3: another ASP has taken over the traffic of these servers. */
  standBy(servers: ReadonlySet<Server>): void {
    const lost = [...servers].filter((server) => this.active.delete(server));
    this.notify('alternate ASP active', lost);
  }

  /** Sends Notify for the servers whose state it has not been told. */
  inform(stateOf: (server: Server) => AsState): void {
    const states = new Map(this.servers.map((server) => [server, stateOf(server)]));
    const news = [...states.keys()].filter((server) => states.get(server) !== this.told.get(server));
    this.told = states;
    for (const state of AS_STATES) {
      const servers = news.filter((server) => states.get(server) === state);
      this.notify(state, servers);
    }
  }

  private up(): void {
    this.isUp = true;
    this.session.send(M3UA.ASPUP_ACK);
  }

  /** 4.3.4.1. */
  private upAgain(): void {
    this.forget();
    this.up();
    this.session.refuse('unexpected message');
  }

  private down(): void {
    this.forget();
    this.session.send(M3UA.ASPDN_ACK);
  }

  /** 4.3.4.3: the request adds the contexts that it names, or with none, all that the ASP has. */
  private activate(parameters: Uint8Array): void {
    const [mode] = wordsOf(parameters, TAG.trafficModeType);
    const contexts = this.contextsIn(parameters);
    if (contexts === undefined) return;
    if (!this.supports(mode)) {
      this.session.refuse('unsupported traffic mode type');
      return;
    }
    for (const context of contexts) this.named.add(context);
    this.active.delete(undefined);
    for (const server of contexts.length > 0 ? contexts : this.servers) this.active.add(server);
    const { trafficMode: configured } = this.session.settings;
    this.trafficMode = mode ?? (configured && TRAFFIC_MODES[configured]);
    this.session.send(M3UA.ASPAC_ACK, [[TAG.trafficModeType, mode], contextParameter(contexts)]);
  }

  /** 4.3.4.4: it stays active in the contexts that the request does not name. */
  private deactivate(parameters: Uint8Array): void {
    const contexts = this.contextsIn(parameters);
    if (contexts === undefined) return;
    if (contexts.length === 0) this.active.clear();
    for (const server of [undefined, ...contexts]) this.active.delete(server);
    this.session.send(M3UA.ASPIA_ACK, [contextParameter(contexts)]);
  }

  /** 4.4.1. */
  private register(parameters: Uint8Array): void {
    const keys = valuesOf(parameters, TAG.routingKey).slice(0, MAX_CONTEXTS);
    const results = keys.map((key) => {
      const status = this.judge(key);
      const isGood = status === 'successfully registered';
      if (!isGood) this.session.declined(status);
      return encodeParameters([
        [TAG.localRoutingKeyIdentifier, wordsOf(key, TAG.localRoutingKeyIdentifier)[0] ?? 0],
        [TAG.registrationStatus, REGISTRATION_STATUSES[status]],
        [TAG.routingContext, isGood ? this.assign(key) : 0],
      ]);
    });
    this.respond(M3UA.REG_RSP, TAG.registrationResult, results);
  }

  /** 4.4.2. */
  private deregister(parameters: Uint8Array): void {
    const contexts = wordsOf(parameters, TAG.routingContext).slice(0, MAX_CONTEXTS);
    const results = contexts.map((context) => {
      return encodeParameters([
        [TAG.routingContext, context],
        [TAG.deregistrationStatus, DEREGISTRATION_STATUSES[this.release(context)]],
      ]);
    });
    this.respond(M3UA.DEREG_RSP, TAG.deregistrationResult, results);
  }

  private forget(): void {
    this.isUp = false;
    for (const known of [this.active, this.named, this.keys, this.told]) known.clear();
  }

  /** Each key gets a context of its own, unless the settings give fewer than there are keys. */
  private assign(key: Uint8Array): number {
    const identity = KEY_FIELDS.map((tag) => valuesOf(key, tag).join()).join(' ');
    const configured = this.configured;
    const taken = new Set(this.keys.values());
    const offered =
      configured.length > 0 ? configured : Array.from({ length: taken.size + 1 }, (_, index) => index + 1);
    const asked = wordsOf(key, TAG.routingContext).find((one) => !configured.length || offered.includes(one));
    const context = asked ?? this.keys.get(identity) ?? offered.find((one) => !taken.has(one)) ?? offered[0]!;
    this.keys.set(identity, context);
    this.named.add(context);
    // An ASP that has registered waits for a Notify, whatever it was told before.
    this.told.delete(context);
    return context;
  }

  private release(context: number): keyof typeof DEREGISTRATION_STATUSES {
    if (this.active.has(context)) return 'ASP currently active for routing context';
    const keys = [...this.keys].filter(([, its]) => its === context);
    for (const [identity] of keys) this.keys.delete(identity);
    this.named.delete(context);
    return keys.length > 0 ? 'successfully deregistered' : 'not registered';
  }

  private respond(kind: number, tag: number, results: Uint8Array[]): void {
    const parameters = results.map((result): Parameter => [tag, result]);
    if (results.length === 0) this.session.refuse('missing parameter');
    else this.session.send(kind, parameters);
  }

  private judge(key: Uint8Array): keyof typeof REGISTRATION_STATUSES {
    const ours = this.session.settings.networkAppearance;
    const [appearance = ours] = wordsOf(key, TAG.networkAppearance);
    if (wordsOf(key, TAG.destinationPointCode).length === 0) return 'invalid routing key';
    if (ours !== undefined && appearance !== ours) return 'invalid network appearance';
    if (Math.max(this.keys.size, this.named.size) >= MAX_CONTEXTS) return 'insufficient resources';
    const [mode] = wordsOf(key, TAG.trafficModeType);
    return this.supports(mode) ? 'successfully registered' : 'unsupported/invalid traffic handling mode';
  }

  private supports(mode: number | undefined): boolean {
    const { trafficMode } = this.session.settings;
    if (mode === undefined) return true;
    return trafficMode ? mode === TRAFFIC_MODES[trafficMode] : mode >= 1 && mode <= TRAFFIC_MODES.broadcast;
  }

  /** The valid contexts of a request, with an Error for the others. Undefined if that leaves none. */
  private contextsIn(parameters: Uint8Array): number[] | undefined {
    const contexts = wordsOf(parameters, TAG.routingContext).slice(0, MAX_CONTEXTS);
    const isStrict = roleOf(this.session.settings) === 'sgp' && this.configured.length > 0;
    const isValid = (context: number): boolean =>
      isStrict
        ? this.configured.includes(context)
        : this.named.has(context) || this.named.size < MAX_CONTEXTS;
    const [valid, wrong] = [contexts.filter(isValid), contexts.filter((context) => !isValid(context))];
    if (wrong.length === 0) return valid;
    this.session.refuse('invalid routing context', [contextParameter(wrong)]);
    return valid.length > 0 ? valid : undefined;
  }

  private notify(status: keyof typeof STATUSES, servers: readonly Server[]): void {
    if (servers.length === 0) return;
    this.session.send(M3UA.NTFY, [[TAG.status, STATUSES[status]], contextParameter(contextsOf(servers))]);
  }
}

function contextsOf(servers: readonly Server[]): number[] {
  return servers.filter((server) => server !== undefined);
}
