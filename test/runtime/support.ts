import { fromHex } from '../../src/base/hex.ts';
import type { Call, Dialogue, Host, Service } from '../../src/runtime/call.ts';
import { type NetworkOptions, VirtualNetwork } from '../../src/runtime/virtual/network.ts';
import type { TappedMessage } from '../../src/runtime/virtual/tapped-message.ts';

export const PHASE_4 = '0.4.0.0.1.23.3.4';
export const PHASE_2 = '0.4.0.0.1.0.50.1';
export const CAUSE = { allCallSegments: fromHex('8090') };

type Handlers = (host: Host, dialogue: Dialogue) => Partial<Call> | undefined;

/** Sends an InitialDP and waits for the answer. */
export function caller(handlers: Handlers = () => undefined, context = PHASE_4): Service {
  return {
    start(host) {
      const dialogue = host.open(context);
      dialogue.invoke('initialDP', { serviceKey: 1 });
      dialogue.expect('initialDP');
      dialogue.send();
      return { onMessage: () => dialogue.answered(), ...handlers(host, dialogue) };
    },
  };
}

export function answerer(handlers: Handlers, contexts = [PHASE_4]): Service {
  return { contexts, accept: (host, dialogue) => ({ onMessage() {}, ...handlers(host, dialogue) }) };
}

/** Runs one call to its end. */
export function converse(first: Service, second: Service, options: NetworkOptions = {}) {
  const messages: TappedMessage[] = [];
  const network = new VirtualNetwork([first, second], {
    ...options,
    tap: (message) => messages.push(message),
  });
  network.start(0);
  network.run();
  const [ours, theirs] = network.nodes.map(({ totals }) => totals);
  return { network, messages, ours: ours!, theirs: theirs!, types: messages.map(({ tcap }) => tcap.type) };
}
