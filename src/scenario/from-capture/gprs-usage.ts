// The duration and volume of a captured GPRS session, gathered from all its dialogues.
import { GprsSessions } from '../../analysis/gprs-sessions.ts';
import type { WholeDialogue } from '../../analysis/read-dialogues.ts';
import { chargedTotal, type UsageReport, usageIn, withReport } from '../../analysis/usage.ts';
import type { CallTemplate } from '../scenario.ts';
import { invokesOf } from './template.ts';

interface Session {
  template: Extract<CallTemplate, { case: 'GPRS' }>;
  /** In microseconds. */
  start: number;
  latestReport?: UsageReport;
}

/** Brings GPRS templates up to date as the later dialogues of their sessions are read. */
export class GprsUsage {
  /** Only the gprsSSF begins dialogues with reports, and a capture may lack the gsmSCF's answers. */
  private readonly sessions = new GprsSessions<Session>('initiator');

  /** `template` is the one made from this dialogue, if it was kept. */
  add(whole: WholeDialogue, template: CallTemplate | undefined): void {
    const { address, pointCode } = whole.initiator;
    const dialogue = {
      messages: [whole.messages[0]?.decoded?.tcap],
      nodes: `${address?.digits ?? pointCode}`,
    };
    if (template?.case === 'GPRS') this.sessions.set(dialogue, { template, start: whole.start });
    else if (whole.operations.includes('initialDPGPRS')) this.sessions.delete(dialogue);
    const session = this.sessions.get(dialogue);
    if (session === undefined) return;
    addUsage(session, whole);
    this.sessions.set(dialogue, session);
  }
}

function addUsage(session: Session, dialogue: WholeDialogue): void {
  const { template, start } = session;
  for (const { operation, argument } of invokesOf(dialogue)) {
    const usage = usageIn(operation, argument);
    if (usage) session.latestReport = withReport(session.latestReport, usage, dialogue.start);
  }
  // The gprsSSF's own count holds where the capture has no times, or its calls were shortened.
  const charged = 100 * (chargedTotal(session.latestReport, 'time') ?? 0);
  template.duration = Math.max(template.duration, charged, Math.round((dialogue.end - start) / 1000));
  template.volume = chargedTotal(session.latestReport, 'volume') ?? template.volume;
}
