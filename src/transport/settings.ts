// Everything about a link, as plain data that can be posted to a worker.
import type { TrafficMode } from '../protocol/ss7/m3ua-codes.ts';
import type { Variant } from '../protocol/ss7/point-code.ts';
import type { SccpAddress } from '../protocol/ss7/sccp-address.ts';
import { narrowbandLimit, type UnitdataHeader } from '../protocol/ss7/sccp-segmentation.ts';
import { type Hosts, LOOPBACK, type SocketAddress } from './address.ts';

/** Who asks for the link to come up (RFC 4666, 4.3). `sgp` only answers; `ipsp-double` asks and waits to be asked. */
export const ROLES = ['asp', 'ipsp', 'ipsp-double', 'sgp'] as const;
export type Role = (typeof ROLES)[number];

export interface Party {
  readonly pointCode: number;
  readonly address: SccpAddress;
}

/** Times are milliseconds. */
export interface LinkSettings {
  readonly targets: readonly SocketAddress[];
  /** Where the targets have settings of their own, those. The rest of these are then the first link's. */
  readonly links?: readonly LinkSettings[];
  /** Which of the links this is. */
  readonly index: number;
  readonly listen?: SocketAddress;
  readonly bind?: Hosts;
  /** To each target, over all workers; by default one from each worker. */
  readonly associations?: number;
  readonly streams: number;
  /** How long to keep trying for a link that has not been up yet. */
  readonly wait: number;
  readonly verbose: boolean;

  /** By default `asp` when connecting and `sgp` when listening. */
  readonly role?: Role;
  readonly routingContexts: readonly number[];
  readonly networkAppearance?: number;
  readonly aspId?: number;
  readonly trafficMode?: TrafficMode;
  readonly register: boolean;
  /** Whether dialogues still begin after DUNA and DUPU. */
  readonly ignoresDuna: boolean;
  /** T(beat); 0 for none. */
  readonly heartbeat: number;
  /** T(ack). */
  readonly ackTimeout: number;

  readonly variant: Variant;
  readonly networkIndicator: number;
  readonly local: Party;
  readonly remote: Party;
  /** Whether answers carry the local address, rather than the one that the peer called. */
  readonly answersAsLocal: boolean;
  /** Whether we answer from whichever point code is called, rather than from the local one. */
  readonly takesAnyPointCode: boolean;
  readonly unitdata: UnitdataHeader['type'];
  readonly protocolClass: number;
  readonly returnOnError: boolean;
  /** Longer SCCP messages are segmented. */
  readonly maxSccp: number;
}

/** Which of a run's workers a link belongs to. `group` is a name that only they share. */
export interface Place {
  readonly worker: number;
  readonly workers: number;
  readonly group: string;
}

export const ALONE: Place = { worker: 0, workers: 1, group: '' };

export const CAP_SSN = 146;
/** The most routing contexts, or keys, that one message can name or one ASP can register. */
export const MAX_CONTEXTS = 64;

/** Those of the side that starts dialogues. */
export const DEFAULT_LINK: LinkSettings = {
  targets: [],
  index: 0,
  streams: 17,
  wait: 0,
  verbose: false,
  routingContexts: [],
  register: false,
  ignoresDuna: false,
  heartbeat: 0,
  ackTimeout: 2000,
  variant: 'itu',
  networkIndicator: 2,
  local: { pointCode: 101, address: { digits: '447700900001', ssn: CAP_SSN } },
  remote: { pointCode: 202, address: { digits: '447700900002', ssn: CAP_SSN } },
  answersAsLocal: false,
  takesAnyPointCode: false,
  unitdata: 'UDT',
  protocolClass: 1,
  returnOnError: true,
  maxSccp: narrowbandLimit('itu'),
};

export function linksOf(settings: LinkSettings): readonly LinkSettings[] {
  return settings.links ?? [settings];
}

export function roleOf(settings: LinkSettings): Role {
  return settings.role ?? (settings.listen ? 'sgp' : 'asp');
}

const COUNTERPARTS: Readonly<Record<Role, Role>> = {
  asp: 'sgp',
  ipsp: 'ipsp',
  'ipsp-double': 'ipsp-double',
  sgp: 'asp',
};

/** The settings of a peer on loopback that suits these. */
export function peerOf(settings: LinkSettings): LinkSettings {
  return {
    ...settings,
    targets: [],
    listen: { scheme: 'tcp', hosts: [LOOPBACK], port: 0 },
    bind: undefined,
    verbose: false,
    role: COUNTERPARTS[roleOf(settings)],
    local: settings.remote,
    remote: settings.local,
    answersAsLocal: false,
  };
}

/** How many workers the link can keep busy: one that starts calls needs an active association of its own. */
export function workersFor(settings: LinkSettings, wanted: number, startsCalls: boolean): number {
  const { links, listen, bind, associations, targets, trafficMode } = settings;
  if (links) return Math.min(...links.map((link) => workersFor(link, wanted, startsCalls)));
  if (listen) return startsCalls ? Math.min(wanted, associations ?? 1) : wanted;
  if (targets.length === 0) return wanted;
  if (bind?.port || trafficMode === 'override') return 1;
  return Math.min(wanted, associations ?? wanted);
}

export function hasPeer({ targets, listen }: LinkSettings): boolean {
  return targets.length > 0 || listen !== undefined;
}
