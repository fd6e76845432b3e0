import type { M3uaError } from '../../protocol/ss7/m3ua-codes.ts';
import type { Parameter } from '../../protocol/ss7/parameters.ts';
import type { LinkSettings } from '../settings.ts';
import type { StatusReport } from '../subsystem-status.ts';

export type AspState = 'ASP-DOWN' | 'ASP-INACTIVE' | 'ASP-ACTIVE';

export const AS_STATES = ['AS-INACTIVE', 'AS-ACTIVE', 'AS-PENDING'] as const;
export type AsState = (typeof AS_STATES)[number];
/** An application server goes by its routing context, if it has one. */
export type Server = number | undefined;

/** What M3UA's procedures see of their association. They do no I/O and read no clock themselves. */
export interface Session {
  readonly settings: LinkSettings;
  /** In milliseconds. */
  readonly now: number;
  readonly carries: boolean;
  send(kind: number, parameters?: readonly Parameter[]): void;
  /** Answers with an Error message. */
  refuse(error: M3uaError, parameters?: readonly Parameter[]): void;
  /** Says why a request was turned down by other means than an Error message. */
  declined(cause: string): void;
  /** `event` is counted in the result, so it holds nothing that varies. */
  note(line: string, event?: string): void;
  /** Tells SCCP management what has become of a subsystem or a signalling point. */
  report(report: StatusReport): void;
  /** Gives up the association. */
  fail(reason: string): void;
}
