// Compiles a scenario's script for the player.
import { fromHex } from '../../base/hex.ts';
import { drawFrom } from '../../base/spread.ts';
import type { Dialects } from '../../protocol/codec/dialects.ts';
import type { Dialect } from '../../protocol/tcap/dialect.ts';
import type { Component, TcapMessage } from '../../protocol/tcap/message.ts';
import { abortReason } from '../../roles/common/instructions.ts';
import type { Dialogue, Service } from '../../runtime/call.ts';
import { isDecision } from '../../runtime/decisions.ts';
import type { Failure } from '../../runtime/ports.ts';
import { shared } from '../../runtime/storage/shared.ts';
import { hasResult } from '../../runtime/tcap/invocations.ts';
import type { ComponentSpec, Script, ScriptStep } from '../scenario.ts';
import { describeSpec, matches, specOf, valueMakerOf, valueTypeOf } from './components.ts';
import { unexpected, unmet } from './expectations.ts';
import type { Starter } from './mix.ts';
import { type Identities, SAMPLE_IDENTITIES } from './placeholders.ts';
import { Player } from './player.ts';
import type { Difference, Expected, PeerTermination, Program, SendContext, Step } from './program.ts';
import { dialectOfScript, dialectsOfScripts } from './protocols.ts';

export function scriptStarter(script: Script, dialects: Dialects): Starter {
  const program = shared(new ScriptProgram(script, dialects));
  return (host, who) => {
    const player = new Player(program, host, host.open(script.context), who);
    player.play();
    return player;
  };
}

/** Answers each Begin in the script's context. Such a script has no placeholders. */
export function answeringScript(script: Script, dialects: Dialects): Service {
  const program = shared(new ScriptProgram(script, dialects));
  return {
    contexts: [script.context],
    readings: dialectsOfScripts([script], dialects),
    accept: (host, dialogue) => new Player(program, host, dialogue, SAMPLE_IDENTITIES),
  };
}

class ScriptProgram implements Program<Identities> {
  readonly steps: Step<Identities>[] = [];
  readonly expected: (Expected<Identities> & { readonly spec: ComponentSpec })[] = [];
  readonly isOrdered = true;
  readonly quotesIds = true;
  private readonly dialect: Dialect;
  private readonly ignored: readonly string[];

  constructor(script: Script, dialects: Dialects) {
    const { steps, ignore } = script;
    this.dialect = dialectOfScript(script, dialects);
    this.ignored = ignore;
    for (const [at, step] of steps.entries()) this.steps.push(this.compile(step, steps[at - 1]));
  }

  nameOf(received: Component | PeerTermination): string {
    return typeof received === 'string'
      ? received
      : describeSpec(specOf(received, this.dialect, () => false));
  }

  takeUnscripted(component: Component, _message: TcapMessage, dialogue: Dialogue): boolean {
    if (component.type !== 'invoke') return false;
    const name = component.operation ?? `opcode ${component.opcode}`;
    if (!this.ignored.includes(name)) return false;
    if (this.hasResult(name)) dialogue.result(component.invokeId);
    return true;
  }

  explain({ missing, surplus: [surplus], termination }: Difference): Failure {
    const received = surplus ? this.read(surplus) : termination && { kind: termination, name: '' };
    const specs = missing.map((at) => this.expected[at]!.spec);
    return received && specs.length === 0 ? unexpected(received) : unmet(specs, received);
  }

  private compile(step: ScriptStep, before: ScriptStep | undefined): Step<Identities> {
    if (step.do === 'wait') {
      const draw = drawFrom(step.time);
      return { do: 'wait', time: ({ random }) => draw(random) };
    }
    if (step.do === 'expect') {
      const from = this.expected.length;
      const to = this.expected.push(...step.specs.map((spec) => this.expectation(spec)));
      const sent = before?.do === 'send' ? before.specs : [];
      // TCAP itself waits for a result, and times it.
      const request = sent.find(({ kind, name }) => kind === 'invoke' && !this.hasResult(name))?.name;
      return { do: 'expect', from, to, request, timeout: step.within };
    }
    const queues = step.do === 'abort' ? [] : step.specs.map((spec) => this.queuer(spec));
    const send = (sending: SendContext<Identities>): void => {
      for (const queue of queues) queue(sending);
      if (step.do === 'abort') sending.dialogue.abort(step.reason && abortReason(step.reason));
      else sending.dialogue[step.do]();
    };
    return { do: 'send', isEnd: step.do === 'end', isOptional: false, send };
  }

  private expectation(spec: ComponentSpec): Expected<Identities> & { spec: ComponentSpec } {
    const accepts = (component: Component, who: Identities): boolean =>
      matches(spec, this.read(component), who);
    const step = this.steps.length;
    const isAnswer = spec.kind === 'result' || isDecision(spec.name);
    return {
      name: describeSpec(spec),
      step,
      isAnswer,
      accepts: spec.value === undefined ? undefined : accepts,
      spec,
    };
  }

  private queuer(spec: ComponentSpec): (sending: SendContext<Identities>) => void {
    const { kind, name, code } = spec;
    if (code !== undefined) return this.untypedQueuer(spec, code);
    const valueFor = valueMakerOf(valueTypeOf(spec, this.dialect), spec.value);
    return (sending) => {
      const { dialogue } = sending;
      const value = valueFor(sending.values);
      if (kind === 'error') dialogue.error(this.latestInvoke(sending)!, name, value);
      else if (kind === 'result') dialogue.result(this.latestInvoke(sending, name)!, name, value);
      else
        dialogue.invoke(
          name,
          value,
          name === 'specializedResourceReport' ? this.announcement(sending) : undefined,
        );
    };
  }

  private untypedQueuer(
    { kind, name, value }: ComponentSpec,
    code: number,
  ): (sending: SendContext<Identities>) => void {
    const carried = typeof value === 'string' ? { _unknown: [{ value: fromHex(value) }] } : undefined;
    return (sending) => {
      const { dialogue } = sending;
      if (kind === 'invoke') dialogue.invokeUntyped(name, code, carried ?? {});
      else if (kind === 'error')
        dialogue.queue({
          type: 'returnError',
          invokeId: this.latestInvoke(sending)!,
          errorCode: code,
          ...carried,
        });
      else {
        const outcome = carried && { opcode: code, ...carried };
        dialogue.queue({ type: 'returnResultLast', invokeId: this.latestInvoke(sending, name)!, ...outcome });
      }
    };
  }

  /** What a specializedResourceReport is linked to (TS 29.078 11.29). */
  private announcement(sending: SendContext<Identities>): number | undefined {
    return (
      this.latestInvoke(sending, 'playAnnouncement') ??
      this.latestInvoke(sending, 'promptAndCollectUserInformation')
    );
  }

  /** The id of the peer's latest invoke of an operation, or of any. */
  private latestInvoke(
    { invokeIds = new Map() }: SendContext<Identities>,
    operation?: string,
  ): number | undefined {
    return [...invokeIds].findLast(([at]) => !operation || this.expected[at]!.name === operation)?.[1];
  }

  private read(component: Component): ComponentSpec {
    return specOf(component, this.dialect, () => true);
  }

  private hasResult(operation: string): boolean {
    const known = this.dialect.operation(operation);
    return (
      known !== undefined && !(known.opaque && this.dialect.protocol === 'map') && hasResult(known.class)
    );
  }
}
