// A worker's first calls are slow while its code is compiled. It makes them in memory, so that no peer is blamed.

import type { Dialects } from '../../protocol/codec/dialects.ts';
import type { Service } from '../../runtime/call.ts';
import { VirtualNetwork } from '../../runtime/virtual/network.ts';
import type { Job } from '../job.ts';

/** The codec compiles an operation's shortcut at its hundredth use. */
const CALLS = 150;
/** Real milliseconds after which it is cut short. */
const TIME_LIMIT = 500;
/** Virtual milliseconds from one call to the next. */
const GAP = 10_000;

/** `sides` are the caller's and the answerer's services, which must share nothing with those of the run. */
export function warmUp(sides: readonly Service[][], { settings }: Job, dialects: Dialects): void {
  const network = new VirtualNetwork(sides, { phase: settings.phase, dialects, delay: 1 });
  const deadline = performance.now() + TIME_LIMIT;
  for (let call = 0; call < CALLS && performance.now() < deadline; call++) network.start(call, call * GAP);
}
