// A user's JavaScript module as the gsmSCF's service logic.
import { InputError } from '../../base/errors.ts';
import { didYouMean } from '../../base/suggest.ts';
import type { Dialects } from '../../protocol/codec/dialects.ts';
import { valueFromJson } from '../../protocol/codec/from-json.ts';
import type { Dialect } from '../../protocol/tcap/dialect.ts';
import type { TcapMessage } from '../../protocol/tcap/message.ts';
import { type AbortReason, abortReason } from '../../roles/common/instructions.ts';
import type { Call, Dialogue, Host, Service, Timer } from '../../runtime/call.ts';
import type { ComponentSpec } from '../scenario.ts';
import { describeSpec, specOf, valueTypeOf } from './components.ts';
import { describeModuleError, importErrorOf, moduleErrorOf, type OnModuleError } from './module-errors.ts';

type Handler = (value: unknown, call: ModuleCall, operation: string) => unknown;
type Logic = Readonly<Record<string, Handler | undefined>>;

/** The operations that open a dialogue, and their contexts. A module gets those whose opening it handles. */
const OPENINGS: Readonly<Record<string, readonly string[]>> = {
  initialDP: ['gsmSSF-gsmSCF', 'imSSF-gsmSCF'],
  assistRequestInstructions: ['assistingSSF-gsmSCF', 'gsmSRF-gsmSCF'],
  initialDPSMS: ['sms'],
  initialDPGPRS: ['gprsSSF-gsmSCF'],
};

export async function moduleService(
  url: string,
  dialects: Dialects,
  onError: OnModuleError = () => {},
): Promise<Service> {
  const logic: Logic = await import(url).catch((error: unknown) => {
    throw new InputError(`cannot load it: ${describeModuleError(importErrorOf(error, url))}`);
  });
  const opened = Object.keys(OPENINGS).filter((operation) => typeof logic[operation] === 'function');
  if (opened.length === 0) throw new InputError(`it exports none of ${Object.keys(OPENINGS).join(', ')}`);
  const phases = ([1, 2, 3, 4] as const).map((phase) => dialects.forPhase(phase));
  const known = ['onResult', 'onError', ...phases[3]!.operations.map(({ name }) => name)];
  const unknownExports = Object.keys(logic)
    .filter((name) => typeof logic[name] === 'function' && !known.includes(name))
    .map((name) => `its export ${name} is not an operation${didYouMean(name, known)}`);
  if (unknownExports.length > 0) throw new InputError(unknownExports.join('\n'));
  const names = opened.flatMap((operation) => OPENINGS[operation]!);
  return {
    contexts: [...phases, dialects.named('ims')].flatMap(({ contexts }) =>
      contexts.filter(({ name }) => names.includes(name)).map(({ id }) => id),
    ),
    accept: (host, dialogue) =>
      new ModuleCall(logic, onError, host, dialogue, dialects.forContext(dialogue.context)!),
  };
}

/** The second argument of each handler. What a handler queues is sent in one message when it returns. */
class ModuleCall implements Call {
  /** The module's own notes on this call. */
  readonly state: Record<string, unknown> = {};
  private readonly logic: Logic;
  private readonly onError: OnModuleError;
  private readonly host: Host;
  private readonly dialogue: Dialogue;
  private readonly dialect: Dialect;
  private readonly timerActions = new Map<Timer, () => unknown>();
  private timers = 0;
  private lastInvoke = { id: 0, operation: '' };

  constructor(logic: Logic, onError: OnModuleError, host: Host, dialogue: Dialogue, dialect: Dialect) {
    this.logic = logic;
    this.onError = onError;
    this.host = host;
    this.dialogue = dialogue;
    this.dialect = dialect;
  }

  get phase(): number | undefined {
    return this.dialect.phase;
  }

  invoke(operation: string, argument?: unknown): void {
    this.dialogue.invoke(operation, this.valueOf({ kind: 'invoke', name: operation, value: argument }));
  }

  /** `result` and `error` answer the latest invoke. */
  result(value?: unknown): void {
    const { id, operation: name } = this.lastInvoke;
    this.dialogue.result(
      id,
      value === undefined ? undefined : name,
      this.valueOf({ kind: 'result', name, value }),
    );
  }

  error(name: string, value?: unknown): void {
    this.dialogue.error(this.lastInvoke.id, name, this.valueOf({ kind: 'error', name, value }));
  }

  end(): void {
    this.dialogue.end();
  }

  abort(reason: AbortReason = 'no-reason-given'): void {
    this.dialogue.abort(abortReason(reason));
  }

  after(milliseconds: number, action: () => unknown): void {
    if (!(milliseconds >= 0)) throw new RangeError('after needs a number of milliseconds');
    this.timerActions.set(++this.timers, action);
    this.host.setRealTimer(this.timers, milliseconds);
  }

  count(name: string): void {
    this.host.count(String(name));
  }

  fail(reason: string): void {
    this.host.fail(String(reason));
  }

  random(): number {
    return this.host.random.next();
  }

  onMessage(_dialogue: Dialogue, { components }: TcapMessage): void {
    this.runHandler(() => {
      for (const component of components) {
        const spec = specOf(component, this.dialect, () => true);
        if (component.type === 'invoke') this.lastInvoke = { id: component.invokeId, operation: spec.name };
        const handler = this.logic[HANDLERS[spec.kind] ?? spec.name];
        if (handler) this.refusePromise(handler(spec.value, this, spec.name));
        else if (spec.kind === 'error') this.host.fail(describeSpec(spec));
      }
    });
  }

  onTimer(timer: Timer): void {
    this.runHandler(() => this.refusePromise(this.timerActions.get(timer)!()));
    this.timerActions.delete(timer);
  }

  /** Runs the module's code and sends what it queued. An exception fails the call, of which the peer sees only an abort. */
  private runHandler(code: () => void): void {
    try {
      code();
      if (this.dialogue.hasQueued) this.dialogue.send();
    } catch (error) {
      this.onError(moduleErrorOf(error));
      throw error;
    }
  }

  private refusePromise(returned: unknown): void {
    if (!(returned instanceof Promise)) return;
    returned.catch((error: unknown) => this.onError(moduleErrorOf(error)));
    throw new TypeError('a handler must not be async: use call.after to answer later');
  }

  private valueOf(spec: ComponentSpec): unknown {
    if (spec.value === undefined) return undefined;
    const type = valueTypeOf(spec, this.dialect);
    if (type === undefined) throw new RangeError(`${describeSpec(spec)} takes no value in this phase`);
    return valueFromJson(type, spec.value);
  }
}

const HANDLERS: Partial<Record<ComponentSpec['kind'], string>> = { result: 'onResult', error: 'onError' };
