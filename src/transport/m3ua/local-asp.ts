// The side that asks: our own ASP or IPSP (RFC 4666, 4.3.4 and 4.4).
import { M3UA, TAG } from '../../protocol/ss7/m3ua.ts';
import {
  contextParameter,
  errorText,
  nameIn,
  REGISTRATION_STATUSES,
  STATUSES,
  TRAFFIC_MODES,
} from '../../protocol/ss7/m3ua-codes.ts';
import { encodeParameters, type Parameter, valuesOf, wordsOf } from '../../protocol/ss7/parameters.ts';
import type { LinkSettings } from '../settings.ts';
import type { AspState, Session } from './session.ts';

/** How often a request is sent, T(ack) apart, before the association is given up. */
export const ATTEMPTS = 3;

interface Step {
  readonly request: number;
  readonly ack: number;
  readonly leadsTo: AspState;
  parameters(settings: LinkSettings, contexts: readonly number[]): Parameter[];
}

const STEPS = {
  'ASP Up': {
    request: M3UA.ASPUP,
    ack: M3UA.ASPUP_ACK,
    leadsTo: 'ASP-INACTIVE',
    parameters: ({ aspId }) => [[TAG.aspIdentifier, aspId]],
  },
  Registration: {
    request: M3UA.REG_REQ,
    ack: M3UA.REG_RSP,
    leadsTo: 'ASP-INACTIVE',
    parameters: (settings) => [[TAG.routingKey, routingKey(settings)]],
  },
  'ASP Active': {
    request: M3UA.ASPAC,
    ack: M3UA.ASPAC_ACK,
    leadsTo: 'ASP-ACTIVE',
    parameters: (settings, contexts) => [trafficMode(settings), contextParameter(contexts)],
  },
  'ASP Inactive': {
    request: M3UA.ASPIA,
    ack: M3UA.ASPIA_ACK,
    leadsTo: 'ASP-INACTIVE',
    parameters: (_, contexts) => [contextParameter(contexts)],
  },
  Deregistration: {
    request: M3UA.DEREG_REQ,
    ack: M3UA.DEREG_RSP,
    leadsTo: 'ASP-INACTIVE',
    parameters: (_, contexts) => [contextParameter(contexts)],
  },
  'ASP Down': { request: M3UA.ASPDN, ack: M3UA.ASPDN_ACK, leadsTo: 'ASP-DOWN', parameters: () => [] },
} satisfies Record<string, Step>;
type StepName = keyof typeof STEPS;

/** The next step from each state towards each goal, without and with a registered routing key. */
const NEXT_STEPS: Record<'up' | 'down', Partial<Record<AspState, readonly [StepName, StepName]>>> = {
  up: { 'ASP-DOWN': ['ASP Up', 'ASP Up'], 'ASP-INACTIVE': ['Registration', 'ASP Active'] },
  down: { 'ASP-ACTIVE': ['ASP Inactive', 'ASP Inactive'], 'ASP-INACTIVE': ['ASP Down', 'Deregistration'] },
};

function trafficMode({ trafficMode }: LinkSettings): Parameter {
  return [TAG.trafficModeType, trafficMode && TRAFFIC_MODES[trafficMode]];
}

/** 3.6.1. */
function routingKey(settings: LinkSettings): Uint8Array {
  return encodeParameters([
    [TAG.localRoutingKeyIdentifier, 1],
    contextParameter(settings.routingContexts),
    trafficMode(settings),
    [TAG.destinationPointCode, settings.local.pointCode],
    [TAG.networkAppearance, settings.networkAppearance],
  ]);
}

export class LocalAsp {
  state: AspState = 'ASP-DOWN';
  /** The request that has not been acknowledged yet. */
  step: StepName | undefined;
  private readonly session: Session;
  private ownContexts: readonly number[];
  /** Those of the contexts in which we are not active. */
  private inactive: readonly number[] = [];
  private goal: 'up' | 'down' | undefined;
  private isRegistered = false;
  private attempts = 0;
  private lastError: string | undefined;
  /** When to repeat the step, or with none, to try again for the goal. */
  private due = Infinity;

  constructor(session: Session) {
    this.session = session;
    this.ownContexts = session.settings.routingContexts;
  }

  /** Our routing contexts, less those that we have lost while we are active in the others. */
  get contexts(): readonly number[] {
    return this.state === 'ASP-ACTIVE' ? without(this.ownContexts, this.inactive) : this.ownContexts;
  }

  /** What has become of the open request, if there is one. */
  get awaited(): string | undefined {
    if (this.step === undefined) return undefined;
    if (this.lastError) return `${this.step} refused: ${this.lastError}`;
    const isPartial = this.asked.length < this.ownContexts.length;
    return `${this.step} was not acknowledged${isPartial ? ` for routing context ${this.asked.join()}` : ''}`;
  }

  private get asked(): readonly number[] {
    return this.step === 'ASP Active' ? this.inactive : this.ownContexts;
  }

  head(goal: 'up' | 'down'): void {
    this.goal = goal;
    this.advance();
  }

  /** An association that carries traffic is not given up for a request that fails. */
  tick(): void {
    const { now, settings, carries } = this.session;
    if (now < this.due) return;
    if (this.step === undefined) this.advance();
    else if (this.attempts < ATTEMPTS || carries) this.request(this.step);
    else
      this.session.fail(
        `${this.awaited} (${ATTEMPTS} tries in ${(ATTEMPTS * settings.ackTimeout) / 1000} s)`,
      );
  }

  acknowledged(kind: number, parameters: Uint8Array): void {
    const step = this.step && STEPS[this.step];
    if (step?.ack !== kind) {
      if (kind === M3UA.ASPDN_ACK && this.state !== 'ASP-DOWN') {
        this.state = 'ASP-DOWN';
        this.isRegistered = false;
        this.demoted();
      }
      if (kind === M3UA.ASPIA_ACK && this.withdraw(parameters)) this.demoted();
      return;
    }
    if (kind === M3UA.ASPAC_ACK && !this.activate(parameters)) return;
    if (kind === M3UA.REG_RSP && !this.register(parameters)) return;
    if (kind === M3UA.DEREG_RSP) this.isRegistered = false;
    this.state = step.leadsTo;
    this.advance();
  }

  /**
   * An Error message, which is taken as the answer to an open request. "Unexpected message" may be about an
   * earlier one, as when the peer still held us to be active (4.3.4.1), so the request is tried on.
   */
  refused(parameters: Uint8Array): void {
    const text = errorText(parameters, this.asked);
    if (!this.step || this.session.carries)
      this.session.note(`the peer reports an error: ${text}`, `M3UA error: ${text.replace(/ [\d,]+$/, '')}`);
    else if (text === 'unexpected message') this.lastError = text;
    else this.session.fail(`${this.step} refused: ${text}`);
  }

  /** 4.3.4.5: an ASP that another has overridden stands by until the application server needs it. */
  notified(parameters: Uint8Array): void {
    const [status] = wordsOf(parameters, TAG.status);
    this.session.note(`Notify: ${nameIn(STATUSES, status)}`);
    if (status === STATUSES['alternate ASP active']) {
      if (this.withdraw(parameters)) this.session.note('standing by', 'overridden by another ASP');
    } else if (status === STATUSES['AS-PENDING'] || status === STATUSES['AS-INACTIVE']) {
      const isIdle = this.step === undefined && this.due === Infinity;
      if (isIdle && concerned(parameters, this.inactive)) this.advance();
    }
  }

  /** Ceases to be active in the contexts that a message names. False if we were in none of them. */
  withdraw(parameters: Uint8Array): boolean {
    const lost = this.state === 'ASP-ACTIVE' && concerned(parameters, this.contexts);
    if (!lost) return false;
    this.inactive = [...this.inactive, ...lost];
    if (this.contexts.length === 0) this.state = 'ASP-INACTIVE';
    return true;
  }

  /** The peer's ASP Down holds for us too. We ask nothing more until `resume`. */
  suspend(): void {
    if (this.state === 'ASP-DOWN') return;
    this.state = 'ASP-DOWN';
    this.step = undefined;
    this.isRegistered = false;
    this.due = Infinity;
  }

  resume(): void {
    if (this.state === 'ASP-DOWN' && this.step === undefined) this.advance();
  }

  /** 4.3.4.2 and 4.3.4.4: an acknowledgement that was not asked for takes us out of service. */
  private demoted(): void {
    this.step = undefined;
    this.due = this.session.now + this.session.settings.ackTimeout;
    const state = this.state === 'ASP-ACTIVE' ? `ASP-INACTIVE for ${this.inactive.join()}` : this.state;
    this.session.note(`the peer has put us in state ${state}`, 'taken out of service by the peer');
  }

  /** 4.3.4.3: the contexts may be acknowledged one by one. True once all have been. */
  private activate(parameters: Uint8Array): boolean {
    this.inactive = without(this.inactive, concerned(parameters, this.ownContexts) ?? this.ownContexts);
    return this.inactive.length === 0;
  }

  private register(parameters: Uint8Array): boolean {
    const [result = new Uint8Array()] = valuesOf(parameters, TAG.registrationResult);
    const status = nameIn(REGISTRATION_STATUSES, wordsOf(result, TAG.registrationStatus)[0]);
    this.isRegistered = status === 'successfully registered' || status === 'routing key already registered';
    if (this.isRegistered) this.ownContexts = wordsOf(result, TAG.routingContext).slice(0, 1);
    else this.session.fail(`Registration refused: ${status}`);
    return this.isRegistered;
  }

  private advance(): void {
    const hasKey = this.isRegistered || (this.goal === 'up' && !this.session.settings.register);
    if (this.state !== 'ASP-ACTIVE') this.inactive = this.ownContexts;
    this.step = this.goal && NEXT_STEPS[this.goal][this.state]?.[hasKey ? 1 : 0];
    if (this.goal === 'up' && this.inactive.length > 0) this.step ??= 'ASP Active';
    this.attempts = 0;
    this.lastError = undefined;
    this.due = Infinity;
    if (this.step) this.request(this.step);
  }

  private request(name: StepName): void {
    const { settings, now } = this.session;
    const step: Step = STEPS[name];
    this.attempts++;
    this.due = now + settings.ackTimeout;
    this.session.send(step.request, step.parameters(settings, this.asked));
  }
}

function without(contexts: readonly number[], others: readonly number[]): number[] {
  return contexts.filter((context) => !others.includes(context));
}

/** Those of `ours` that a message is about: all if either side has none, and undefined if it names only others. */
function concerned(parameters: Uint8Array, ours: readonly number[]): readonly number[] | undefined {
  const named = wordsOf(parameters, TAG.routingContext);
  if (named.length === 0 || ours.length === 0) return ours;
  const both = ours.filter((context) => named.includes(context));
  return both.length > 0 ? both : undefined;
}
