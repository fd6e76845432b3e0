// A GPRS dialogue goes on in further TC dialogues, which quote its reference (TS 29.078 14.1.4.1.2).
import type { WholeDialogue } from '../../analysis/read-dialogues.ts';
import { chargedTotal } from '../../analysis/summary/charged-total.ts';
import { type Usage, usageIn } from '../../analysis/usage.ts';
import { gprsReferenceIn } from '../../roles/gprs/reference.ts';
import type { CallTemplate } from '../scenario.ts';
import { invokesOf } from './template.ts';

interface Session {
  template: Extract<CallTemplate, { case: 'GPRS' }>;
  /** In microseconds. */
  start: number;
  reports: Usage[];
}

/** Brings the duration and volume of GPRS lessons up to date, as their later dialogues are read. */
export class GprsSessions {
  private readonly sessions = new Map<string, Session>();

  /** `template` is what the dialogue taught, if it was kept. */
  add(dialogue: WholeDialogue, template: CallTemplate | undefined): void {
    const begin = dialogue.messages[0]?.decoded?.tcap;
    const reference = begin && gprsReferenceIn(begin)?.originationReference;
    if (reference === undefined) return;
    // What the gsmSCF begins has another key, and carries no report.
    const { address, pointCode } = dialogue.initiator;
    const key = `${address?.digits ?? pointCode} ${reference}`;
    if (template?.case === 'GPRS') this.sessions.set(key, { template, start: dialogue.start, reports: [] });
    else if (dialogue.operations.includes('initialDPGPRS')) this.sessions.delete(key);
    const session = this.sessions.get(key);
    if (session) follow(session, dialogue);
  }
}

function follow({ template, start, reports }: Session, dialogue: WholeDialogue): void {
  for (const { operation, argument } of invokesOf(dialogue)) {
    const usage = usageIn(operation, argument);
    if (usage) reports.push(usage);
  }
  // The gprsSSF's own count holds where the capture has no times, or was run faster than life.
  const charged = 100 * (chargedTotal(reports, 'time') ?? 0);
  template.duration = Math.max(template.duration, charged, Math.round((dialogue.end - start) / 1000));
  template.volume = chargedTotal(reports, 'volume') ?? template.volume;
}
