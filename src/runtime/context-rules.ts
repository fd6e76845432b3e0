import type { Dialects } from '../protocol/codec/dialects.ts';
import { isMapContext, USER_ABORT } from '../protocol/map/contexts.ts';
import { decodeReceived } from '../protocol/tcap/decode.ts';
import type { Dialect } from '../protocol/tcap/dialect.ts';
import type { TcapMessage, UserInformation } from '../protocol/tcap/message.ts';
import { Repeats } from '../protocol/tcap/repeats.ts';
import type { Service } from './call.ts';
import type { EndpointSettings } from './ports.ts';
import { shared } from './storage/shared.ts';
import { hasResult, type Kind, kindOf, type OperationClass } from './tcap/invocations.ts';

export interface InvokeRule {
  readonly kind: Kind;
  readonly class: OperationClass;
  /** Milliseconds. */
  readonly timer: number;
}

/** The top of each range for TS 29.078, table 6-1. */
const INVOKE_TIMERS = { short: 10_000, medium: 60_000, long: 1_800_000 } as const;
/** Any answer may come, at any time. Only the script that invokes it knows whether one must. */
const UNTYPED = { class: 1, timer: 'long' } as const;
const LATEST_PHASE = 4;

/** A context that no dialect declares, or none at all, is read as `phase`. */
export function dialectOf(dialects: Dialects, context: string, phase: number = LATEST_PHASE): Dialect {
  return dialects.forContext(context) ?? dialects.forPhase(phase);
}

/** By default as a node reads it, which is stricter than a capture's reader. */
export function decodedOrNothing(
  bytes: Uint8Array,
  start: number,
  end: number,
  dialect: Dialect,
  decode: typeof decodeReceived = decodeReceived,
): TcapMessage | undefined {
  try {
    return decode(bytes, start, end, dialect);
  } catch {
    return undefined;
  }
}

/** What an application context allows, and how its operations are timed. */
export class ContextRules {
  readonly context: string;
  readonly dialect: Dialect;
  readonly repeats: Repeats;
  readonly initiatorInvokes: ReadonlySet<string>;
  readonly responderInvokes: ReadonlySet<string>;
  /** False where the operations are unknown, so that none can be rejected. */
  readonly isScreened: boolean;
  /** Which side is the gsmSCF, in CAP. */
  readonly scf: 'initiator' | 'responder' | undefined;
  private readonly settings: EndpointSettings;
  private readonly invokeRules = new Map<string, InvokeRule>();

  constructor(context: string, dialects: Dialects, settings: EndpointSettings, dialect?: Dialect) {
    this.context = context;
    this.dialect = shared(dialect ?? dialectOf(dialects, context, settings.phase));
    this.repeats = new Repeats(this.dialect);
    this.settings = settings;
    const declared = this.dialect.context(dialects.contextName(context) ?? 'gsmSSF-gsmSCF');
    const all =
      this.dialect.protocol === 'inap' ? this.dialect.operations.map(({ name }) => name) : undefined;
    this.initiatorInvokes = new Set(all ?? declared?.initiator);
    this.responderInvokes = new Set(all ?? declared?.responder);
    this.isScreened =
      this.dialect.contexts.length > 0 ||
      (this.dialect.protocol !== 'tcap' && this.dialect.protocol !== 'map');
    const scf = declared?.name.startsWith('gsmSCF-') ? 'initiator' : 'responder';
    this.scf = this.dialect.protocol === 'cap' ? scf : undefined;
  }

  invoking(name: string, isUntyped = false): InvokeRule {
    return this.invokeRules.get(name) ?? this.addInvokeRule(name, isUntyped);
  }

  /** Why we abort, for the peer (TS 29.078, 14.1.2.2.2). */
  abortInformation(hasTimedOut: boolean): UserInformation[] | undefined {
    if (this.dialect.protocol === 'map') return USER_ABORT;
    if (this.dialect.protocol !== 'cap' || this.dialect.phase === 1) return undefined;
    return [
      { name: 'abortReason', value: hasTimedOut ? 'application-timer-expired' : 'abnormal-processing' },
    ];
  }

  private addInvokeRule(name: string, isUntyped: boolean): InvokeRule {
    const operation = isUntyped ? UNTYPED : this.dialect.operation(name);
    if (operation === undefined) throw new RangeError(`context ${this.context} has no operation ${name}`);
    const { invokeTimers, timeout } = this.settings;
    // MAP gives its medium timer to what a node answers at once.
    const isPrompt =
      operation.timer === (this.dialect.protocol === 'map' ? 'medium' : 'short') &&
      hasResult(operation.class);
    const standard = isPrompt ? timeout : Math.max(timeout, INVOKE_TIMERS[operation.timer]);
    const timer = invokeTimers[name] ?? invokeTimers[`class${operation.class}`] ?? standard;
    const rule = { kind: kindOf(name, operation.class), class: operation.class, timer };
    this.invokeRules.set(name, rule);
    return rule;
  }
}

/** The rules of the contexts that an endpoint's own services use. */
export class Contexts {
  private readonly dialects: Dialects;
  private readonly settings: EndpointSettings;
  private readonly rules = new Map<string, ContextRules>();
  private readonly own: ReadonlyMap<string, Dialect>;

  constructor(dialects: Dialects, settings: EndpointSettings, services: readonly Service[]) {
    this.own = new Map(services.flatMap((service) => [...(service.readings ?? [])]));
    this.dialects = dialects;
    this.settings = settings;
  }

  rulesOf(context: string): ContextRules {
    let rules = this.rules.get(context);
    if (rules === undefined) {
      rules = shared(new ContextRules(context, this.dialects, this.settings, this.own.get(context)));
      this.rules.set(context, rules);
    }
    return rules;
  }

  /** What to propose in place of a context that we refuse: another version of it, where we have one. */
  alternativeTo(refused: string, supported: readonly string[]): string {
    if (isMapContext(refused)) {
      const family = refused.replace(/\d+$/, '');
      return supported.find((context) => context.startsWith(family)) ?? refused;
    }
    const name = this.dialects.contextName(refused);
    const versions = supported.filter((context) => name && this.dialects.contextName(context) === name);
    return versions.at(-1) ?? refused;
  }
}
