// The application servers that the peers' ASPs belong to, one to a routing context (RFC 4666, 4.3.2).
import { TRAFFIC_MODES } from '../../protocol/ss7/m3ua-codes.ts';
import type { RemoteAsp } from './remote-asp.ts';
import type { AsState, Server } from './session.ts';

/** T(r): how long a server waits for another ASP to take over. */
const RECOVERY = 2000;

export class ApplicationServers {
  /** When each server that has ASPs stops being AS-PENDING: never while it is active. */
  private recoveryEnds = new Map<Server, number>();

  /** 4.3.4.5: every ASP that is up is told the state of its servers, and each change of it. */
  review(asps: readonly RemoteAsp[], now: number): void {
    const active = new Set(asps.flatMap((asp) => [...asp.active]));
    const ends = new Map<Server, number>();
    for (const server of asps.flatMap((asp) => asp.servers)) {
      const end = Math.min(this.recoveryEnds.get(server) ?? -Infinity, now + RECOVERY);
      ends.set(server, active.has(server) ? Infinity : end);
    }
    this.recoveryEnds = ends;
    const stateOf = (server: Server): AsState => {
      if (active.has(server)) return 'AS-ACTIVE';
      return now < ends.get(server)! ? 'AS-PENDING' : 'AS-INACTIVE';
    };
    for (const asp of asps) asp.inform(stateOf);
  }
}

/** 4.3.4.3: in override mode, the latest ASP to become active takes all of its servers' traffic. */
export function override(latest: RemoteAsp, asps: readonly RemoteAsp[]): void {
  const overrides = ({ trafficMode }: RemoteAsp): boolean => trafficMode === TRAFFIC_MODES.override;
  if (!overrides(latest)) return;
  for (const other of asps) if (other !== latest && overrides(other)) other.standBy(latest.active);
}
