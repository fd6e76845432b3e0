// Connectionless SCCP on the way in (Q.714, 4 and 5.3).
import { SI_SCCP, type Transfer } from '../protocol/ss7/m3ua.ts';
import type { Segmentation } from '../protocol/ss7/sccp.ts';
import { decodeSccp, returnCauseName, type SccpMessage } from '../protocol/ss7/sccp.ts';
import { Reassembler, senderKey } from '../protocol/ss7/sccp-reassembly.ts';
import { decodeScmg, SCMG, SCMG_SSN } from '../protocol/ss7/scmg.ts';
import type { LinkUser } from './link-user.ts';
import type { ReturnRoutes, Route } from './route.ts';
import type { LinkSettings } from './settings.ts';
import type { StatusReport } from './subsystem-status.ts';

/** What SCCP needs of the association on which a message came. */
export interface SccpLink {
  readonly id: number;
  readonly now: number;
  readonly settings: LinkSettings;
  readonly routes: ReturnRoutes;
  note(line: string, event?: string): void;
  report(report: StatusReport): void;
  sendManagement(between: Route, message: Uint8Array): void;
}

export class SccpReceiver {
  private readonly user: LinkUser;
  private readonly reassembler = new Reassembler();

  constructor(user: LinkUser) {
    this.user = user;
  }

  receive(from: SccpLink, bytes: Uint8Array, label: Transfer, context: number | undefined): void {
    const user = this.user;
    const sccp = label.si === SI_SCCP ? decodeSccp(bytes, label.start, label.end) : undefined;
    if (sccp?.returnCause !== undefined) {
      // Only a first segment says which transaction it was of.
      if (sccp.segmentation?.first === false) return;
      user.returned(bytes, sccp.start, sccp.end, returnCauseName(sccp.returnCause));
      return;
    }
    const route =
      sccp === undefined || sccp.truncated ? undefined : from.routes.to(bytes, label, sccp, context);
    if (sccp === undefined || route === undefined) {
      user.event(
        label.si === SI_SCCP ? 'unreadable SCCP message' : 'message for another user part than SCCP',
      );
    } else if (sccp.segmentation !== undefined) this.join(from, bytes, label, sccp, sccp.segmentation, route);
    else if (route.localSsn === SCMG_SSN) this.manage(from, bytes.subarray(sccp.start, sccp.end), route);
    else user.receive(bytes, sccp.start, sccp.end, route);
  }

  private join(
    from: SccpLink,
    bytes: Uint8Array,
    label: Transfer,
    sccp: SccpMessage,
    segmentation: Segmentation,
    route: Route,
  ): void {
    const reassembler = this.reassembler;
    const sender = senderKey(label.opc, label.dpc, bytes, sccp.callingAt);
    const segment = bytes.subarray(sccp.start, sccp.end);
    // Those who connect to a listener may be strangers with the same address.
    const key = from.settings.listen ? `${from.id} ${sender}` : sender;
    const whole = reassembler.add(key, segmentation, segment, from.now);
    for (; reassembler.abandoned > 0; reassembler.abandoned--) this.user.event('SCCP reassembly given up');
    if (whole !== undefined) this.user.receive(whole, 0, whole.length, route);
  }

  private manage(from: SccpLink, bytes: Uint8Array, route: Route): void {
    const message = decodeScmg(bytes, from.settings.variant);
    if (message === undefined) return;
    const { format, ssn, pointCode } = message;
    const subsystem = `subsystem ${ssn} of point code ${pointCode}`;
    if (format === SCMG.SSP) {
      from.note(`${subsystem} is prohibited`, 'subsystem prohibited');
      from.report({ status: 'prohibited', pointCode, ssn });
    } else if (format === SCMG.SSA) {
      from.note(`${subsystem} is allowed`);
      from.report({ status: 'allowed', pointCode, ssn });
    } else if (format === SCMG.SST) {
      // 5.3.4.3. We take messages on any subsystem, so each is allowed.
      from.note(`answering a status test of subsystem ${ssn}`);
      from.sendManagement(route, Uint8Array.of(SCMG.SSA, ...bytes.subarray(1)));
    }
  }
}
