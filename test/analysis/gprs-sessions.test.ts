import { describe, expect, it } from 'vitest';
import { type GprsDialogue, GprsSessions } from '../../src/analysis/gprs-sessions.ts';
import type { TcapMessage } from '../../src/protocol/tcap/message.ts';
import { referenceInformation } from '../../src/roles/gprs/reference.ts';

const [SSF, SCF] = [7, 9];

function message(operation: string, own: number, peer?: number): TcapMessage {
  return {
    type: 'begin',
    dialogue: { type: 'request', userInformation: referenceInformation(own, peer) },
    components: [{ type: 'invoke', invokeId: 1, operation }],
  };
}

const dialogue = (...messages: TcapMessage[]): GprsDialogue => ({ messages, nodes: 'a' });
const initialDP = message('initialDPGPRS', SSF);
const report = dialogue(message('applyChargingReportGPRS', SSF, SCF));
const request = dialogue(message('requestReportGPRSEvent', SCF, SSF));

describe('a GPRS session', () => {
  it('is found from either side by both references, and only between its nodes', () => {
    const sessions = new GprsSessions<string>('both');
    sessions.set(dialogue(initialDP, message('continueGPRS', SCF, SSF)), 'state');
    expect([sessions.get(report), sessions.get(request)]).toEqual(['state', 'state']);
    expect(sessions.get({ ...report, nodes: 'b' })).toBeUndefined();
    expect(sessions.get(dialogue(message('applyChargingReportGPRS', SSF, SCF + 1)))).toBeUndefined();
    sessions.delete(request);
    expect(sessions.get(report)).toBeUndefined();
  });

  it("is found by the initiator's reference where the capture has no answers", () => {
    const sessions = new GprsSessions<string>('initiator');
    sessions.set(dialogue(initialDP), 'state');
    expect([sessions.get(report), sessions.get(request)]).toEqual(['state', undefined]);
  });

  it.each(['both', 'initiator'] as const)('is not kept without a reference (%s)', (matched) => {
    const sessions = new GprsSessions<string>(matched);
    const bare = dialogue({ ...initialDP, dialogue: undefined });
    sessions.set(bare, 'state');
    expect(sessions.get(bare)).toBeUndefined();
  });
});
