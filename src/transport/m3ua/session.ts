import type { M3uaError } from '../../ss7/m3ua-codes.ts';
import type { Parameter } from '../../ss7/parameters.ts';
import type { LinkSettings } from '../settings.ts';

export type AspState = 'ASP-DOWN' | 'ASP-INACTIVE' | 'ASP-ACTIVE';

/** What M3UA's procedures see of their association. They do no I/O and read no clock themselves. */
export interface Session {
  readonly settings: LinkSettings;
  /** In milliseconds. */
  readonly now: number;
  send(kind: number, parameters?: readonly Parameter[]): void;
  /** Answers with an Error message. */
  refuse(error: M3uaError, parameters?: readonly Parameter[]): void;
  /** Says why a request was turned down by other means than an Error message. */
  declined(cause: string): void;
  /** `event` is counted in the result, so it holds nothing that varies. */
  note(line: string, event?: string): void;
  /** Gives up the association. */
  fail(reason: string): void;
}
