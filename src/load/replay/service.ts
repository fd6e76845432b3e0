import type { Rules } from '../../analysis/diff/rules.ts';
import type { UnknownElement } from '../../asn1/ber/values.ts';
import { toHex } from '../../base/hex.ts';
import type { Dialects } from '../../protocol/codec/dialects.ts';
import { decodeTcap } from '../../protocol/tcap/decode.ts';
import type { TcapMessage } from '../../protocol/tcap/message.ts';
import { idsOf, type Partition, readId } from '../../protocol/tcap/transaction-ids.ts';
import type { Call, Dialogue, Host, Served, Service } from '../../runtime/call.ts';
import type { EndpointSettings } from '../../runtime/ports.ts';
import { shared } from '../../runtime/storage/shared.ts';
import { Player } from '../../scenario/play/player.ts';
import { ArgumentCheck } from './argument-check.ts';
import { keyOf } from './components.ts';
import { Part } from './part.ts';
import { Rewriter, type Rewrites } from './rewriting/rewriter.ts';
import { dialectOfScript, type Script } from './script.ts';

/** One side of a replay, as plain data. */
export interface Replay {
  /** In the order in which they began. All were begun by the same side. */
  readonly scripts: readonly Script[];
  readonly isInitiator: boolean;
  /** Otherwise both sides are ours, and a transaction id tells its script. */
  readonly isPeerLive: boolean;
  readonly rewrites: Rewrites | undefined;
  /** How the peer's answers are judged, if not just by the names of their operations. */
  readonly comparison?: Comparison | undefined;
}

export interface Comparison {
  readonly rules: Rules;
  readonly comparesArguments: boolean;
}

export interface ReplayContext {
  readonly dialects: Dialects;
  readonly settings: EndpointSettings;
  readonly partition: Partition;
  readonly shard: Partition;
}

export function replayService(
  replay: Replay,
  { dialects, settings, partition, shard }: ReplayContext,
): Service {
  const { scripts, isInitiator, isPeerLive, rewrites, comparison } = replay;
  const argumentCheck = comparison?.comparesArguments ? new ArgumentCheck(comparison.rules) : undefined;
  const ids = idsOf(partition, settings);
  const rewriter = rewrites && new Rewriter(rewrites, shard);
  const parts = new Array<Part | undefined>(scripts.length).fill(undefined);

  function partAt(index: number): Part {
    const script = scripts[index]!;
    const dialect = dialectOfScript(script, dialects, settings.phase);
    parts[index] ??= shared(
      new Part(script, {
        ...settings,
        dialect,
        dialects,
        isInitiator,
        isPeerLive,
        rewriter,
        rules: comparison?.rules,
        argumentCheck,
      }),
    );
    return parts[index];
  }

  const servedBy = shared((call: number): Served => {
    const { identities } = scripts[ids.callOf(ids.ofCall(call)) % scripts.length]!;
    return { ...identities, ...rewriter?.digitsOf(call) };
  });

  function start(host: Host, call: number): Call {
    host.identify(servedBy, call);
    const index = ids.callOf(ids.ofCall(call)) % scripts.length;
    const part = parts[index] ?? partAt(index);
    const dialogue = host.open(scripts[index]!.context);
    const values = rewriter?.valuesOf(call, host);
    const player = new Player(part, host, dialogue, values);
    player.play();
    return player;
  }

  const own = new Map(
    scripts.flatMap(({ context, reading }) =>
      reading ? [[context, dialects.forMessage(reading)] as const] : [],
    ),
  );
  if (isInitiator) return { verbatim: true, readings: own, start };

  const choose = isPeerLive && scripts.length > 1 ? chooser(scripts, dialects, settings) : undefined;
  function accept(host: Host, dialogue: Dialogue, begin: TcapMessage): Call {
    const call = ids.callOf(readId(begin.otid!));
    const index = choose ? choose(dialogue.context, begin) : call % scripts.length;
    const part = parts[index] ?? partAt(index);
    return new Player(part, host, dialogue, rewriter?.valuesOf(call, host));
  }
  return {
    verbatim: true,
    readings: own,
    contexts: [...new Set(scripts.map(({ context }) => context))],
    accept,
  };
}

/** Finds the script whose Begin is most like one from a live peer. */
function chooser(scripts: readonly Script[], dialects: Dialects, { phase }: EndpointSettings) {
  const indexes = new Map<string, number>();
  for (const [index, script] of scripts.entries()) {
    const { context, bytes, messages } = script;
    const begin = decodeTcap(bytes, 0, messages[0]!.end, dialectOfScript(script, dialects, phase));
    for (const key of matchKeys(context, begin)) if (!indexes.has(key)) indexes.set(key, index);
  }
  return (context: string, begin: TcapMessage): number => {
    return indexes.get(matchKeys(context, begin).find((key) => indexes.has(key))!)!;
  };
}

function octetsIn(tree: readonly UnknownElement[] = []): Uint8Array[] {
  return tree.flatMap(({ value, elements }) => (value ? [value] : octetsIn(elements)));
}

/** The same call, the same trigger, or at least the same context. */
function matchKeys(context: string, { components: [first] }: TcapMessage): string[] {
  const argument = ((first?.type === 'invoke' && first.argument) || {}) as Record<string, unknown>;
  const event = argument.eventTypeBCSM ?? argument.eventTypeSMS ?? argument.gPRSEventType;
  const trigger = `${context} ${first && keyOf(first)} ${argument.serviceKey} ${event}`;
  const octets = Object.values(argument).filter((value) => value instanceof Uint8Array);
  if (first && '_unknown' in first) octets.push(...octetsIn(first._unknown));
  return [`${trigger} ${octets.map((value) => toHex(value)).join(' ')}`, trigger, context];
}
