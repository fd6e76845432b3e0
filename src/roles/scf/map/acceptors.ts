// The MAP contexts that the gsmSCF answers.
import type { TcapMessage } from '../../../protocol/tcap/message.ts';
import type { Call, Dialogue, Host } from '../../../runtime/call.ts';
import { MAP_CONTEXTS } from '../../common/map-dialogue.ts';
import { type DialogueAcceptor, oneShotCall } from '../admission.ts';
import type { ScfNode } from '../node.ts';
import { UssdMenus } from './ussd-menus.ts';

/** Changed data may take several messages, and the last says so (TS 29.002, 8.11.5). */
function notificationAcceptor(operation: string, isLast: (argument: object) => boolean): DialogueAcceptor {
  return {
    opening: [operation],
    isMap: true,
    enter(host, opened) {
      const close = (dialogue: Dialogue): void => {
        dialogue.end();
        host.complete();
      };
      const acknowledge: Call['onMessage'] = (dialogue, { type, components }) => {
        const invokes = components.filter((component) => component.type === 'invoke');
        for (const { invokeId } of invokes) dialogue.result(invokeId, operation, {});
        dialogue.forget();
        if (type === 'end' || invokes.some(({ argument }) => isLast(argument as object))) close(dialogue);
        else dialogue.expect();
        if (dialogue.isOpen && dialogue.hasQueued) dialogue.send();
      };
      return { ...oneShotCall(host, acknowledge), onTimeout: close, onStop: () => close(opened) };
    },
  };
}

export function mapAcceptors(node: ScfNode): [context: string, acceptor: DialogueAcceptor][] {
  const ussd: DialogueAcceptor = {
    opening: ['processUnstructuredSS-Request'],
    isMap: true,
    enter: (host, dialogue, invoke, origin) => new UssdMenus(host, node, dialogue, invoke, origin),
  };
  return [
    [MAP_CONTEXTS.networkUnstructuredSs, ussd],
    [MAP_CONTEXTS.ssInvocationNotification, notificationAcceptor('ss-InvocationNotification', () => true)],
    [
      MAP_CONTEXTS.subscriberDataModificationNotification,
      notificationAcceptor('noteSubscriberDataModified', (argument) => 'allInformationSent' in argument),
    ],
  ];
}

/** MAP lets a Begin hold only the dialogue portion. It is accepted, and the next message opens the call. */
export function openedLater(host: Host, open: (message: TcapMessage) => Call | undefined): Call {
  let call: Call | undefined;
  return {
    onMessage(dialogue: Dialogue, message: TcapMessage): void {
      if (message.type === 'begin') {
        dialogue.expect();
        dialogue.send();
        return;
      }
      if (call === undefined && message.components.length === 0) {
        // Whatever it held, TCAP has rejected.
        if (dialogue.hasQueued) dialogue.end();
        if (!dialogue.isOpen) host.fail('ended with no request');
        return;
      }
      if (call === undefined) dialogue.forget();
      call ??= open(message);
      call?.onMessage(dialogue, message);
    },
    onStop: () => (call?.onStop ? call.onStop() : host.fail('stopped before its request')),
    onTimer: (timer) => call?.onTimer?.(timer),
    onTimeout: (dialogue, request) =>
      call?.onTimeout ? call.onTimeout(dialogue, request) : host.fail('timeout'),
  };
}
