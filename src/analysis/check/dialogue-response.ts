// Holds the first answer to the dialogue request of its Begin (Q.774 3.2.1.2, TS 29.078 14.1.1.3.1).
import type { TcapMessage } from '../../protocol/tcap/message.ts';
import type { Flag } from './rules.ts';

/** An Abort is the proper way to refuse a dialogue, and so is no finding. */
export function checkDialogueResponse(begin: TcapMessage, answer: TcapMessage, flag: Flag): void {
  const [request, response] = [begin.dialogue, answer.dialogue];
  if (request?.type !== 'request' || answer.type === 'abort' || response?.type === 'malformed') return;
  if (response?.type !== 'response') {
    flag('missing-dialogue-response', 'the first answer has no dialogue response');
  } else if (response.result !== 'accepted') {
    flag('wrong-dialogue-response', 'the first answer refuses the dialogue, but is no Abort');
  } else if (response.context !== request.context) {
    const text = `the first answer accepts context ${response.context}, but ${request.context} was proposed`;
    flag('wrong-dialogue-response', text);
  }
}
