// Which of the peers' subsystems are prohibited, and the tests that tell when they are back (Q.714, 5.2 and 5.3).
import { BroadcastChannel } from 'node:worker_threads';
import { SCMG_SSN } from '../protocol/ss7/scmg.ts';
import type { Route } from './route.ts';
import { type LinkSettings, linksOf, type Place } from './settings.ts';

/** 5.3.4.2: an SCCP is available again when its tests draw no further DUPU. */
const SCCP_TESTS = 3;

/** With no `ssn`, it is about the whole signalling point. */
export type StatusReport =
  | { readonly status: 'allowed'; readonly pointCode: number; readonly ssn?: number }
  | { readonly status: 'prohibited' | 'unequipped'; readonly pointCode: number; readonly ssn: number };

interface Prohibition {
  testAt: number;
  testsLeft: number;
}

interface SignallingPoint {
  readonly link: LinkSettings;
  readonly prohibited: Map<number, Prohibition>;
  /** The subsystems with which we have begun dialogues. */
  readonly called: Set<number | undefined>;
}

export class SubsystemStatus {
  private readonly points = new Map<number, SignallingPoint>();
  private readonly changed: () => void;
  /** A peer that shares load reports on any association, which may be another worker's. */
  private otherWorkers: BroadcastChannel | undefined;

  constructor(settings: LinkSettings, { workers, group }: Place, changed: () => void) {
    for (const link of linksOf(settings))
      this.points.set(link.remote.pointCode, { link, prohibited: new Map(), called: new Set() });
    this.changed = changed;
    if (workers === 1) return;
    this.otherWorkers = new BroadcastChannel(`capwire subsystems ${group}`);
    this.otherWorkers.onmessage = (event) => this.mark((event as { data: StatusReport }).data);
  }

  report(report: StatusReport): void {
    if (!this.points.has(report.pointCode)) return;
    this.otherWorkers?.postMessage(report);
    this.mark(report);
  }

  /** Notes that a dialogue begins on this route. */
  calls({ dpc, remoteSsn }: Route): void {
    const point = this.points.get(dpc);
    if (point === undefined || point.called.has(remoteSsn)) return;
    point.called.add(remoteSsn);
    this.changed();
  }

  /** Why no dialogue can begin with this subsystem, or with none given, with any of those that we call. */
  hindrance(pointCode: number, ssn?: number): string | undefined {
    const point = this.points.get(pointCode);
    if (point === undefined || point.prohibited.size === 0) return undefined;
    if (point.prohibited.has(SCMG_SSN)) return 'remote SCCP unavailable';
    const subsystems = ssn === undefined ? calledAt(point) : [ssn];
    return subsystems.every((each) => point.prohibited.has(each ?? 0)) ? 'subsystem prohibited' : undefined;
  }

  /** 5.3.4.2. T(ack) stands in for T(stat.info), whose growth to minutes would outlast a run. */
  tick(now: number, test: (pointCode: number, ssn: number) => void): void {
    for (const [pointCode, point] of this.points) {
      for (const [ssn, prohibition] of point.prohibited) {
        if (now < prohibition.testAt || !(ssn === SCMG_SSN || calledAt(point).includes(ssn))) continue;
        prohibition.testAt = now + point.link.ackTimeout;
        if (prohibition.testsLeft-- > 0) test(pointCode, ssn);
        else this.mark({ status: 'allowed', pointCode, ssn });
      }
    }
  }

  /** 5.2.3: the subsystems of a signalling point that comes back count as allowed. */
  reset(): void {
    for (const { prohibited } of this.points.values()) prohibited.clear();
  }

  close(): void {
    this.otherWorkers?.close();
    this.otherWorkers = undefined;
  }

  private mark({ status, pointCode, ssn }: StatusReport): void {
    const { link, prohibited } = this.points.get(pointCode)!;
    if (ssn === undefined) prohibited.clear();
    // 5.3.3: a subsystem that is allowed shows that its SCCP is, too.
    else if (status === 'allowed') for (const each of [ssn, SCMG_SSN]) prohibited.delete(each);
    // 5.2.2: an SCCP that is not equipped is not tested.
    else if (status === 'unequipped') prohibited.set(ssn, { testAt: Infinity, testsLeft: 0 });
    else {
      const testAt = Math.min(performance.now() + link.ackTimeout, prohibited.get(ssn)?.testAt ?? Infinity);
      prohibited.set(ssn, { testAt, testsLeft: ssn === SCMG_SSN ? SCCP_TESTS : Infinity });
    }
    this.changed();
  }
}

function calledAt({ link, called }: SignallingPoint): (number | undefined)[] {
  return called.size > 0 ? [...called] : [link.remote.address.ssn];
}
