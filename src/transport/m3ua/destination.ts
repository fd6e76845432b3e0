// Whether the remote point code can be reached through one association (RFC 4666, 3.4 and 4.5).
import { M3UA, SI_SCCP, TAG } from '../../protocol/ss7/m3ua.ts';
import { contextParameter, kindName, UNEQUIPPED_REMOTE_USER } from '../../protocol/ss7/m3ua-codes.ts';
import { wordsOf } from '../../protocol/ss7/parameters.ts';
import { SCMG_SSN } from '../../protocol/ss7/scmg.ts';
import type { Session } from './session.ts';

/** No message need say that congestion has ended, so it lapses unless it is reported again. */
const CONGESTION_LASTS = 1000;

type Hindrance = 'destination unavailable' | 'destination congested';

export class Destination {
  hindrance: Hindrance | undefined;
  private readonly session: Session;
  private due = Infinity;

  constructor(session: Session) {
    this.session = session;
  }

  /** DUNA, DAVA, DRST, SCON or DUPU. */
  reported(kind: number, parameters: Uint8Array): void {
    const { settings, now } = this.session;
    const { pointCode } = settings.remote;
    if (!wordsOf(parameters, TAG.affectedPointCode).some((affected) => covers(affected, pointCode))) return;
    this.session.note(`${kindName(kind)} is for point code ${pointCode}`, `${kindName(kind)} received`);
    if (settings.ignoresDuna && (kind === M3UA.DUNA || kind === M3UA.DUPU)) return;
    if (kind === M3UA.DUNA) this.enter('destination unavailable', now + settings.ackTimeout);
    else if (kind === M3UA.DUPU) this.userPartUnavailable(parameters);
    else if (kind === M3UA.SCON) {
      if (this.hindrance === 'destination unavailable') return;
      const [level = 1] = wordsOf(parameters, TAG.congestionIndications);
      if ((level & 0xff) === 0) this.enter(undefined, Infinity);
      else this.enter('destination congested', now + CONGESTION_LASTS);
    } else {
      if (this.hindrance === 'destination unavailable') this.enter(undefined, Infinity);
      // Q.714, 5.2.3.
      this.session.report({ status: 'allowed', pointCode });
    }
  }

  /** 4.5.3: a destination that is unavailable is audited until it is back. */
  tick(contexts: readonly number[]): void {
    const { settings, now } = this.session;
    if (now < this.due) return;
    if (this.hindrance === 'destination congested') {
      this.enter(undefined, Infinity);
      return;
    }
    this.due = now + settings.ackTimeout;
    this.session.send(M3UA.DAUD, [
      [TAG.networkAppearance, settings.networkAppearance],
      contextParameter(contexts),
      [TAG.affectedPointCode, settings.remote.pointCode],
    ]);
  }

  /** 3.4.5: the cause is in the high half, the user part in the low. No M3UA message ends this state. */
  private userPartUnavailable(parameters: Uint8Array): void {
    const [userCause = SI_SCCP] = wordsOf(parameters, TAG.userCause);
    if ((userCause & 0xffff) !== SI_SCCP) return;
    const status = userCause >>> 16 === UNEQUIPPED_REMOTE_USER ? 'unequipped' : 'prohibited';
    this.session.report({ status, pointCode: this.session.settings.remote.pointCode, ssn: SCMG_SSN });
  }

  private enter(hindrance: Hindrance | undefined, due: number): void {
    this.hindrance = hindrance;
    this.due = due;
  }
}

/** The high octet is a mask: how many of the low bits are wildcards (3.4.1). */
function covers(affected: number, pointCode: number): boolean {
  const wildcards = Math.min(affected >>> 24, 24);
  return (affected & 0xffffff) >> wildcards === pointCode >> wildcards;
}
