// The side that answers: what we keep of the peer's ASP or IPSP (RFC 4666, 4.3.4 and 4.4).
import { M3UA, TAG } from '../../ss7/m3ua.ts';
import {
  DEREGISTRATION_STATUSES,
  REGISTRATION_STATUSES,
  STATUSES,
  TRAFFIC_MODES,
} from '../../ss7/m3ua-codes.ts';
import { encodeParameters, type Parameter, valuesOf, wordsOf } from '../../ss7/parameters.ts';
import { roleOf } from '../settings.ts';
import type { AspState, Session } from './session.ts';

/** The most routing keys or contexts that are heeded in one message. */
const MAX_KEYS = 64;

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

export class RemoteAsp {
  state: AspState = 'ASP-DOWN';
  /** What the peer named when it became active. */
  contexts: readonly number[] = [];
  trafficMode: number | undefined;
  readonly #session: Session;
  #isRegistered = false;

  constructor(session: Session) {
    this.#session = session;
  }

  requested(kind: number, parameters: Uint8Array): void {
    const action = ACTIONS[this.state][kind];
    if (action) this[action](parameters);
    else this.#session.refuse('unexpected message');
  }

  /** In a single exchange, the answer to our own ASP Up brings up both ends. */
  assumeUp(): void {
    if (this.state === 'ASP-DOWN') this.state = 'ASP-INACTIVE';
  }

  /** 4.3.4.3: another ASP has taken over the traffic. */
  override(): void {
    this.state = 'ASP-INACTIVE';
    this.#notify('alternate ASP active');
  }

  /** 4.3.4.5: no ASP is active any more, so one that stands by may take over. */
  summon(): void {
    if (this.state === 'ASP-INACTIVE') this.#notify('AS-PENDING');
  }

  private up(): void {
    this.state = 'ASP-INACTIVE';
    this.#session.send(M3UA.ASPUP_ACK);
  }

  /** 4.3.4.1. */
  private upAgain(): void {
    this.up();
    this.#session.refuse('unexpected message');
  }

  private down(): void {
    this.state = 'ASP-DOWN';
    this.#isRegistered = false;
    this.#session.send(M3UA.ASPDN_ACK);
  }

  private activate(parameters: Uint8Array): void {
    const [mode] = wordsOf(parameters, TAG.trafficModeType);
    const contexts = this.#contextsIn(parameters);
    if (contexts === undefined) return;
    if (!this.#supports(mode)) {
      this.#session.refuse('unsupported traffic mode type');
      return;
    }
    const wasActive = this.state === 'ASP-ACTIVE';
    this.state = 'ASP-ACTIVE';
    this.contexts = contexts;
    this.trafficMode = mode;
    this.#session.send(M3UA.ASPAC_ACK, [[TAG.trafficModeType, mode], contextParameter(contexts)]);
    if (!wasActive) this.#notify('AS-ACTIVE');
  }

  private deactivate(parameters: Uint8Array): void {
    const contexts = this.#contextsIn(parameters);
    if (contexts === undefined) return;
    this.state = 'ASP-INACTIVE';
    this.#session.send(M3UA.ASPIA_ACK, [contextParameter(contexts)]);
  }

  /** 4.4.1. There is one application server, so every key leads to its context. */
  private register(parameters: Uint8Array): void {
    const results = valuesOf(parameters, TAG.routingKey).map((key) => {
      const status = this.#judge(key);
      const isGood = status === 'successfully registered';
      this.#isRegistered ||= isGood;
      if (!isGood) this.#session.declined(status);
      const context = this.#session.settings.routingContext ?? wordsOf(key, TAG.routingContext)[0] ?? 1;
      return encodeParameters([
        [TAG.localRoutingKeyIdentifier, wordsOf(key, TAG.localRoutingKeyIdentifier)[0] ?? 0],
        [TAG.registrationStatus, REGISTRATION_STATUSES[status]],
        [TAG.routingContext, isGood ? context : 0],
      ]);
    });
    this.#respond(M3UA.REG_RSP, TAG.registrationResult, results);
  }

  /** 4.4.2. */
  private deregister(parameters: Uint8Array): void {
    const whenInactive = this.#isRegistered ? 'successfully deregistered' : 'not registered';
    const status = this.state === 'ASP-ACTIVE' ? 'ASP currently active for routing context' : whenInactive;
    if (this.state !== 'ASP-ACTIVE') this.#isRegistered = false;
    const results = wordsOf(parameters, TAG.routingContext).map((context) => {
      return encodeParameters([
        [TAG.routingContext, context],
        [TAG.deregistrationStatus, DEREGISTRATION_STATUSES[status]],
      ]);
    });
    this.#respond(M3UA.DEREG_RSP, TAG.deregistrationResult, results);
  }

  #respond(kind: number, tag: number, results: Uint8Array[]): void {
    const parameters = results.slice(0, MAX_KEYS).map((result): Parameter => [tag, result]);
    if (results.length === 0) this.#session.refuse('missing parameter');
    else this.#session.send(kind, parameters);
  }

  #judge(key: Uint8Array): keyof typeof REGISTRATION_STATUSES {
    const ours = this.#session.settings.networkAppearance;
    const [appearance = ours] = wordsOf(key, TAG.networkAppearance);
    if (wordsOf(key, TAG.destinationPointCode).length === 0) return 'invalid routing key';
    if (ours !== undefined && appearance !== ours) return 'invalid network appearance';
    const [mode] = wordsOf(key, TAG.trafficModeType);
    return this.#supports(mode) ? 'successfully registered' : 'unsupported/invalid traffic handling mode';
  }

  #supports(mode: number | undefined): boolean {
    const { trafficMode } = this.#session.settings;
    if (mode === undefined) return true;
    return trafficMode ? mode === TRAFFIC_MODES[trafficMode] : mode >= 1 && mode <= TRAFFIC_MODES.broadcast;
  }

  /** Undefined if they were refused. In a double exchange each direction has a context of its own. */
  #contextsIn(parameters: Uint8Array): number[] | undefined {
    const { settings } = this.#session;
    const contexts = wordsOf(parameters, TAG.routingContext).slice(0, MAX_KEYS);
    const ours = roleOf(settings) === 'sgp' ? settings.routingContext : undefined;
    const wrong = contexts.filter((context) => ours !== undefined && context !== ours);
    if (wrong.length === 0) return contexts;
    this.#session.refuse('invalid routing context', [contextParameter(wrong)]);
    return undefined;
  }

  #notify(status: keyof typeof STATUSES): void {
    this.#session.send(M3UA.NTFY, [[TAG.status, STATUSES[status]], contextParameter(this.contexts)]);
  }
}

function contextParameter(contexts: readonly number[]): Parameter {
  return [TAG.routingContext, contexts.length > 0 ? contexts : undefined];
}
