import { toHex } from '../../src/base/hex.ts';
import { readScripts } from '../../src/load/replay/read-scripts.ts';
import { replayService } from '../../src/load/replay/service.ts';
import { STANDARD } from '../../src/protocol/codec/dialects.ts';
import { DEFAULT_SETTINGS } from '../../src/runtime/ports.ts';
import { VirtualNetwork } from '../../src/runtime/virtual/network.ts';

/** Plays each dialogue of a capture once, both sides, on a virtual clock. */
export async function replayInMemory(path: string, speed = 1) {
  const { scripts } = await readScripts(path, { dialects: STANDARD });
  const settings = { ...DEFAULT_SETTINGS, speed };
  const alone = { index: 0, count: 1 };
  const stage = { dialects: STANDARD, settings, partition: alone, shard: alone };
  const sides = [true, false].map((isInitiator) =>
    replayService({ scripts, isInitiator, isPeerLive: false, rewrites: undefined }, stage),
  );
  const sent: { time: number; hex: string }[] = [];
  const network = new VirtualNetwork(sides, {
    speed,
    tap: ({ time, bytes }) => sent.push({ time, hex: toHex(bytes) }),
  });
  for (const [index, { start }] of scripts.entries())
    network.start(index, (start - scripts[0]!.start) / speed);
  network.run();
  return { sent, tallies: network.nodes.map(({ totals }) => totals) };
}
