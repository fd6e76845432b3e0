// The dialogue control APDUs that we send, and the meaning of an Abort (Q.774, 3.2.2.1).
import type { DialoguePortion, TcapMessage, UserInformation } from '../../protocol/tcap/message.ts';

const VERSION_1 = { value: Uint8Array.of(0x80), length: 1 };

export function request(context: string, userInformation?: UserInformation[]): DialoguePortion {
  return { type: 'request', protocolVersion: VERSION_1, context, userInformation };
}

export function acceptance(context: string, userInformation?: UserInformation[]): DialoguePortion {
  return response(context, 'accepted', 'null', userInformation);
}

export function refusal(context: string): DialoguePortion {
  return response(context, 'reject-permanent', 'application-context-name-not-supported');
}

export function userAbort(userInformation?: UserInformation[]): DialoguePortion {
  return { type: 'abort', abortSource: 'dialogue-service-user', userInformation };
}

/** What TCAP itself answers to a dialogue portion that it cannot take. */
export const ABNORMAL_DIALOGUE: DialoguePortion = { type: 'abort', abortSource: 'dialogue-service-provider' };

/** The Abort that TCAP owes to a Begin with this dialogue portion, if any (Q.774, 3.2.2.1 and 3.2.3). */
export function providerRefusal(portion: DialoguePortion | undefined): DialoguePortion | undefined {
  if (portion === undefined) return undefined;
  if (portion.type !== 'request') return ABNORMAL_DIALOGUE;
  const hasVersion1 = ((portion.protocolVersion ?? VERSION_1).value[0] ?? 0) >= 0x80;
  if (hasVersion1) return undefined;
  const diagnostic = { 'dialogue-service-provider': 'no-common-dialogue-portion' } as const;
  return { ...refusal(portion.context ?? ''), diagnostic };
}

function response(
  context: string,
  result: 'accepted' | 'reject-permanent',
  reason: 'null' | 'application-context-name-not-supported',
  userInformation?: UserInformation[],
): DialoguePortion {
  const diagnostic = { 'dialogue-service-user': reason };
  return { type: 'response', protocolVersion: VERSION_1, context, result, diagnostic, userInformation };
}

/** Why the peer aborted or refused a dialogue in the context that we `proposed`, as a failure reason. */
export function reasonOfAbort({ pAbortCause, dialogue }: TcapMessage, proposed: string): string {
  if (pAbortCause !== undefined) return `P-Abort: ${pAbortCause}`;
  if (dialogue?.diagnostic?.['dialogue-service-user'] === 'application-context-name-not-supported') {
    return dialogue.context === proposed
      ? `context refused: the peer does not support ${proposed}`
      : `context refused: the peer names ${dialogue.context}`;
  }
  if (dialogue?.diagnostic?.['dialogue-service-provider'] === 'no-common-dialogue-portion') {
    return 'P-Abort: no common dialogue portion';
  }
  if (dialogue?.abortSource === 'dialogue-service-provider') return 'P-Abort: abnormal dialogue';
  const reason = userReasonIn(dialogue);
  if (reason !== undefined) return `aborted: ${reason}`;
  return dialogue?.result === 'reject-permanent' ? 'aborted: dialogue refused' : 'aborted';
}

/** The reason in an Abort's user information: CAP's, or the innermost name in MAP's. */
export function userReasonIn(dialogue: DialoguePortion | undefined): unknown {
  const item = dialogue?.userInformation?.find(
    ({ name }) => name === 'abortReason' || name === 'mapDialogue',
  );
  let reason = item?.value;
  while (item?.name === 'mapDialogue' && typeof reason === 'object') {
    const [name, inner] = Object.entries(reason ?? {})[0] ?? [];
    reason = inner ?? name;
  }
  return reason;
}
