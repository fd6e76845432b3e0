// What a scenario's script and one side of a captured dialogue are both compiled to. `Values` are a call's own.

import type { Component, TcapMessage } from '../../protocol/tcap/message.ts';
import type { Call, Dialogue, Host } from '../../runtime/call.ts';
import type { Failure } from '../../runtime/ports.ts';

export const ENDED_EARLY = 'the peer ended the dialogue early';

/** How the peer closed the dialogue. */
export type PeerTermination = 'end' | 'abort';

export type Step<Values> = Send<Values> | Wait | Expect;

export interface Send<Values> {
  readonly do: 'send';
  /** Whether it is a basic End. */
  readonly isEnd: boolean;
  /** Whether the peer's End will do in its place. */
  readonly isOptional: boolean;
  send(sending: SendContext<Values>): void;
}

export interface Wait {
  readonly do: 'wait';
  /** Nominal milliseconds. */
  time(host: Host): number;
}

/** Waits until the program's `expected` from `from` up to `to` have come, in any order and number of messages. */
export interface Expect {
  readonly do: 'expect';
  readonly from: number;
  readonly to: number;
  /** The operation that this answers. */
  readonly request: string | undefined;
  /** Real milliseconds; by default `--timeout`. */
  readonly timeout: number | undefined;
}

/** One thing that the peer is to send. */
export interface Expected<Values> {
  /** By `Program.nameOf`. */
  readonly name: string;
  /** The index of the step that waits for it. */
  readonly step: number;
  /** Whether it is an instruction or a result, without which the peer has not answered. */
  readonly isAnswer: boolean;
  /** Looks at more than the name. */
  readonly accepts?: ((component: Component, values: Values) => boolean) | undefined;
  /** Is shown the component that was taken for this. */
  readonly inspect?: ((component: Component, host: Host) => void) | undefined;
}

/** What a step that sends can use of its call. */
export interface SendContext<Values> {
  readonly host: Host;
  readonly dialogue: Dialogue;
  readonly values: Values;
  /** The ids of the peer's invokes, by index in `expected` and in the order of arrival, if `quotesIds`. */
  readonly invokeIds: ReadonlyMap<number, number> | undefined;
}

/** Where the peer departed from a program. Numbers are indexes in `expected`. */
export interface Difference {
  /** What the step in hand waits for, and the part of that which has not come. */
  readonly awaited: readonly number[];
  readonly missing: readonly number[];
  /** What has come since the last step that was met. */
  readonly received: readonly number[];
  /** What nothing expects. */
  readonly surplus: readonly Component[];
  readonly termination: PeerTermination | undefined;
}

/** One serves many calls, and is marked as `shared`. */
export interface Program<Values> {
  readonly steps: readonly Step<Values>[];
  readonly expected: readonly Expected<Values>[];
  /**
   * If set, the peer must keep to the order of the steps, and the call fails on reaching the step from which it
   * departed. Otherwise anything expected may come early, and anything else fails the call at once.
   */
  readonly isOrdered: boolean;
  readonly quotesIds: boolean;
  nameOf(incoming: Component | PeerTermination): string;
  /** Deals with what may come at any time, and says whether this was such. */
  takeUnscripted(component: Component, message: TcapMessage, dialogue: Dialogue): boolean;
  explain(difference: Difference): Failure;
  /**
   * Asked after the last step and, once the run is ending, before each step that takes time. A call that it
   * returns finishes the dialogue in place of the steps that are left.
   */
  takeOver?(host: Host, dialogue: Dialogue, step: number): Call | undefined;
}
