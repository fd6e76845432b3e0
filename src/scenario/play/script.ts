// Compiles a scenario's script for the player.
import { drawFrom } from '../../base/spread.ts';
import type { Dialects } from '../../protocol/codec/dialects.ts';
import type { Dialect } from '../../protocol/tcap/dialect.ts';
import type { Component, TcapMessage } from '../../protocol/tcap/message.ts';
import { abortReason } from '../../roles/common/instructions.ts';
import type { Dialogue, Service } from '../../runtime/call.ts';
import { isDecision } from '../../runtime/decisions.ts';
import type { Failure } from '../../runtime/ports.ts';
import { hasResult } from '../../runtime/tcap/invocations.ts';
import type { Part, Script, ScriptStep } from '../scenario.ts';
import { describePart, matches, partOf, templateOf, typeOfPart } from './components.ts';
import { unexpected, unmet } from './expectations.ts';
import type { Starter } from './mix.ts';
import { type Identities, SOMEONE } from './placeholders.ts';
import { Player } from './player.ts';
import type { Closure, Difference, Expected, Program, Step, Turn } from './program.ts';

export function scriptStarter(script: Script, dialects: Dialects): Starter {
  const program = new ScriptProgram(script, dialects);
  return (host, who) => {
    const player = new Player(program, host, host.open(script.context), who);
    player.play();
    return player;
  };
}

/** Answers each Begin in the script's context. Such a script has no placeholders. */
export function answeringScript(script: Script, dialects: Dialects): Service {
  const program = new ScriptProgram(script, dialects);
  return {
    contexts: [script.context],
    accept: (host, dialogue) => new Player(program, host, dialogue, SOMEONE),
  };
}

class ScriptProgram implements Program<Identities> {
  readonly steps: Step<Identities>[] = [];
  readonly expected: (Expected<Identities> & { readonly part: Part })[] = [];
  readonly isOrdered = true;
  readonly quotesIds = true;
  private readonly dialect: Dialect;
  private readonly ignored: readonly string[];

  constructor({ context, steps, ignore }: Script, dialects: Dialects) {
    this.dialect = dialects.forContext(context)!;
    this.ignored = ignore;
    for (const [at, step] of steps.entries()) this.steps.push(this.compile(step, steps[at - 1]));
  }

  nameOf(heard: Component | Closure): string {
    return typeof heard === 'string' ? heard : describePart(partOf(heard, this.dialect, () => false));
  }

  takeUnscripted(component: Component, _message: TcapMessage, dialogue: Dialogue): boolean {
    if (component.type !== 'invoke' || !this.ignored.includes(component.operation ?? '')) return false;
    if (this.hasResult(component.operation!)) dialogue.result(component.invokeId);
    return true;
  }

  explain({ missing, surplus: [surplus], closure }: Difference): Failure {
    const heard = surplus ? this.read(surplus) : closure && { kind: closure, name: '' };
    const parts = missing.map((at) => this.expected[at]!.part);
    return heard && parts.length === 0 ? unexpected(heard) : unmet(parts, heard);
  }

  private compile(step: ScriptStep, before: ScriptStep | undefined): Step<Identities> {
    if (step.do === 'wait') {
      const draw = drawFrom(step.time);
      return { do: 'wait', time: ({ random }) => draw(random) };
    }
    if (step.do === 'expect') {
      const from = this.expected.length;
      const to = this.expected.push(...step.parts.map((part) => this.expectation(part)));
      const sent = before?.do === 'send' ? before.parts : [];
      // TCAP itself waits for a result, and times it.
      const request = sent.find(({ kind, name }) => kind === 'invoke' && !this.hasResult(name))?.name;
      return { do: 'expect', from, to, request, timeout: step.within };
    }
    const queues = step.do === 'abort' ? [] : step.parts.map((part) => this.queuer(part));
    const send = (turn: Turn<Identities>): void => {
      for (const queue of queues) queue(turn);
      if (step.do === 'abort') turn.dialogue.abort(step.reason && abortReason(step.reason));
      else turn.dialogue[step.do]();
    };
    return { do: 'send', isEnd: step.do === 'end', isOptional: false, send };
  }

  private expectation(part: Part): Expected<Identities> & { part: Part } {
    const accepts = (component: Component, who: Identities): boolean =>
      matches(part, this.read(component), who);
    const step = this.steps.length;
    const isAnswer = part.kind === 'result' || isDecision(part.name);
    return {
      name: describePart(part),
      step,
      isAnswer,
      accepts: part.value === undefined ? undefined : accepts,
      part,
    };
  }

  private queuer(part: Part): (turn: Turn<Identities>) => void {
    const { kind, name } = part;
    const valueFor = templateOf(typeOfPart(part, this.dialect), part.value);
    return (turn) => {
      const { dialogue } = turn;
      const value = valueFor(turn.values);
      if (kind === 'error') dialogue.error(this.latestInvoke(turn)!, name, value);
      else if (kind === 'result') dialogue.result(this.latestInvoke(turn, name)!, name, value);
      else
        dialogue.invoke(
          name,
          value,
          name === 'specializedResourceReport' ? this.announcement(turn) : undefined,
        );
    };
  }

  /** What a specializedResourceReport is linked to (TS 29.078 11.29). */
  private announcement(turn: Turn<Identities>): number | undefined {
    return (
      this.latestInvoke(turn, 'playAnnouncement') ??
      this.latestInvoke(turn, 'promptAndCollectUserInformation')
    );
  }

  /** The id of the peer's latest invoke of an operation, or of any. */
  private latestInvoke({ invokeIds = new Map() }: Turn<Identities>, operation?: string): number | undefined {
    return [...invokeIds].findLast(([at]) => !operation || this.expected[at]!.name === operation)?.[1];
  }

  private read(component: Component): Part {
    return partOf(component, this.dialect, () => true);
  }

  private hasResult(operation: string): boolean {
    return hasResult(this.dialect.operation(operation)!.class);
  }
}
