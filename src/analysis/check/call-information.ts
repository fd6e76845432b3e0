// Pairs call information reports with their requests (TS 29.078 11.6 and 11.7).
import { legIn } from '../fields.ts';
import type { Step } from './step.ts';

export class CallInformation {
  /** By leg: whether the report is still owed. After a cancel it may come, but need not. */
  private readonly requested = new Map<number, boolean>();
  private isStateUnknown = false;

  see({ operation, argument, isRefused, flag }: Step): void {
    if (operation.startsWith('callInformation') && argument === undefined) this.isStateUnknown = true;
    if (this.isStateUnknown || isRefused) return;
    const leg = legIn(argument?.legID) ?? 2;
    if (operation === 'callInformationRequest') this.requested.set(leg, true);
    else if (operation === 'callInformationReport' && !this.requested.delete(leg)) {
      flag(
        'unrequested-information-report',
        `call information on leg ${leg} is reported, but was not requested`,
      );
    } else if (operation === 'cancel' && argument?.allRequests !== undefined) {
      for (const each of this.requested.keys()) this.requested.set(each, false);
    }
  }

  finish(endedBySwitch: Pick<Step, 'flag'> | undefined): void {
    for (const [leg, isOwed] of this.isStateUnknown ? [] : this.requested) {
      if (isOwed)
        endedBySwitch?.flag('missing-information-report', `call information on leg ${leg} is never reported`);
    }
  }
}
