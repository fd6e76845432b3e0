// The routes to a peer's subsystems, each with its label and SCCP header encoded once.
import { LABEL_LENGTH, SI_SCCP, type Transfer } from '../protocol/ss7/m3ua.ts';
import { writeUint32 } from '../protocol/ss7/parameters.ts';
import type { Variant } from '../protocol/ss7/point-code.ts';
import { addressOctets, encodeSccp, type SccpMessage } from '../protocol/ss7/sccp.ts';
import {
  addressVariant,
  decodeAddress,
  encodeAddress,
  type SccpAddress,
} from '../protocol/ss7/sccp-address.ts';
import { type UnitdataHeader, unsegmentedRoom } from '../protocol/ss7/sccp-segmentation.ts';
import { SCMG_SSN } from '../protocol/ss7/scmg.ts';
import type { LinkSettings } from './settings.ts';

/** Plain data, so that it can follow a message to another worker. */
export interface Route extends UnitdataHeader {
  readonly opc: number;
  readonly dpc: number;
  readonly localSsn: number | undefined;
  readonly remoteSsn: number | undefined;
  /** The index of the link whose settings it was made with. */
  readonly link: number;
  /** The point code from which the peer's message came, which may be that of an STP. */
  readonly relay: number;
  /** The routing context in which the peer sent, if an answer can go in it. */
  readonly context: number | undefined;
  /** The association on which the peer sent, or -1 for a route to begin a dialogue on. */
  readonly association: number;
  /** The protocol data up to the user's: all but the SLS and the data's length is final. */
  readonly head: Uint8Array;
  /** The most user data that can follow `head`. */
  readonly room: number;
}

export interface Subsystems {
  readonly local: number;
  readonly remote: number;
}

type Ends = Pick<Route, 'opc' | 'dpc' | 'called' | 'calling' | 'association' | 'relay' | 'context'>;

const NI_AT = 9;

function makeRoute(settings: LinkSettings, ni: number, ends: Ends): Route {
  const { unitdata: type, protocolClass, returnOnError, variant, index: link } = settings;
  const { opc, dpc, called, calling, association, relay, context } = ends;
  const header = { type, called, calling, protocolClass, returnOnError };
  const sccp = encodeSccp(header, new Uint8Array());
  const head = new Uint8Array(LABEL_LENGTH + sccp.length);
  writeUint32(head, 0, opc);
  writeUint32(head, 4, dpc);
  head.set([SI_SCCP, ni], 8);
  head.set(sccp, LABEL_LENGTH);
  const localSsn = decodeAddress(calling, 0, variant).ssn;
  const remoteSsn = decodeAddress(called, 0, variant).ssn;
  const room = unsegmentedRoom(header, settings.maxSccp);
  return {
    type,
    called,
    calling,
    protocolClass,
    returnOnError,
    opc,
    dpc,
    localSsn,
    remoteSsn,
    link,
    relay,
    context,
    association,
    head,
    room,
  };
}

/** The route between the link's own two parties. */
export function beginRoute(settings: LinkSettings): Route {
  const { local, remote, variant } = settings;
  return makeRoute(settings, settings.networkIndicator, {
    opc: local.pointCode,
    dpc: remote.pointCode,
    called: encodeAddress(remote.address, variant),
    calling: encodeAddress(local.address, variant),
    association: -1,
    relay: remote.pointCode,
    context: undefined,
  });
}

/** The route between the same two nodes, for other subsystems. */
export function onSubsystems(settings: LinkSettings, route: Route, { local, remote }: Subsystems): Route {
  const { variant } = settings;
  const withSsn = (address: Uint8Array, ssn: number): Uint8Array =>
    encodeAddress({ ...decodeAddress(address, 0, variant), ssn }, variant);
  const [called, calling] = [withSsn(route.called, remote), withSsn(route.calling, local)];
  return makeRoute(settings, route.head[NI_AT]!, { ...route, called, calling });
}

/** The route between the two nodes' SCCP management, which routes on subsystem and has no title (Q.713, 5.1). */
export function managementRoute(settings: LinkSettings, route: Route): Route {
  const { variant } = settings;
  const managing = (address: Uint8Array): Uint8Array =>
    encodeAddress({ pointCode: routedOn(address, variant), ssn: SCMG_SSN }, variant);
  const [called, calling] = [managing(route.called), managing(route.calling)];
  return makeRoute(settings, route.head[NI_AT]!, { ...route, called, calling });
}

/** The route between the same two subsystems over another link, whose STP then translates the title. */
export function onLink(from: LinkSettings, to: LinkSettings, route: Route): Route {
  const isTitle = (address: Uint8Array): boolean => decodeAddress(address, 0, from.variant).routeOn === 'gt';
  return makeRoute(to, to.networkIndicator, {
    ...route,
    opc: route.opc === from.local.pointCode && isTitle(route.calling) ? to.local.pointCode : route.opc,
    dpc: route.dpc === from.remote.pointCode && isTitle(route.called) ? to.remote.pointCode : route.dpc,
    context: undefined,
  });
}

/** The point code that an address routes on. One of another variant than the link's cannot go in its label. */
function routedOn(address: Uint8Array, variant: Variant): number | undefined {
  const { routeOn, pointCode } = decodeAddress(address, 0, variant);
  return routeOn === 'ssn' && pointCode && addressVariant(address, 0, variant) === variant
    ? pointCode
    : undefined;
}

/** Both addresses have to leave room for data within reach of a one-octet pointer. */
const MAX_ADDRESSES = 160;
const SLOTS = 256;

interface CachedRoute {
  readonly route: Route;
  /** The address that the peer called. */
  readonly called: Uint8Array;
}

/** The routes back to the senders on one association. A table of fixed size keeps the latest. */
export class ReturnRoutes {
  private readonly settings: LinkSettings;
  private readonly association: number;
  private readonly slots = new Array<CachedRoute | undefined>(SLOTS).fill(undefined);
  private last: CachedRoute | undefined;

  constructor(settings: LinkSettings, association: number) {
    this.settings = settings;
    this.association = association;
  }

  /** Undefined if the addresses are too long to answer. */
  to(bytes: Uint8Array, label: Transfer, sccp: SccpMessage, context: number | undefined): Route | undefined {
    if (this.last && fits(this.last, bytes, label, sccp, context)) return this.last.route;
    const seed = label.opc + (context ?? 0);
    const slot = hash(bytes, sccp.callingAt, hash(bytes, sccp.calledAt, seed)) & (SLOTS - 1);
    const known = this.slots[slot];
    this.last =
      known && fits(known, bytes, label, sccp, context) ? known : this.make(bytes, label, sccp, context);
    this.slots[slot] = this.last;
    return this.last?.route;
  }

  private make(
    bytes: Uint8Array,
    label: Transfer,
    sccp: SccpMessage,
    context: number | undefined,
  ): CachedRoute | undefined {
    const called = addressOctets(bytes, sccp.calledAt).slice();
    const caller = addressOctets(bytes, sccp.callingAt).slice();
    const calling = this.locatable(this.answeringAs(called, label.dpc), caller, label.dpc);
    if (caller.length + calling.length > MAX_ADDRESSES) return undefined;
    const route = makeRoute(this.settings, label.ni, {
      opc: label.dpc,
      // Q.714, 2.2.2: an address with a point code goes there. The OPC may be an STP's that translated a title.
      dpc: routedOn(caller, this.settings.variant) ?? label.opc,
      called: caller,
      calling,
      association: this.association,
      relay: label.opc,
      context,
    });
    return { route, called };
  }

  /** Q.714, 2.7.5: towards a title, a calling address that routes on the subsystem needs our point code. */
  private locatable(calling: Uint8Array, called: Uint8Array, pointCode: number): Uint8Array {
    const { variant } = this.settings;
    const ours = decodeAddress(calling, 0, variant);
    const lacksCode =
      ours.routeOn === 'ssn' && !ours.pointCode && addressVariant(calling, 0, variant) === variant;
    const isToTitle = decodeAddress(called, 0, variant).routeOn === 'gt';
    return lacksCode && isToTitle ? encodeAddress({ ...ours, pointCode }, variant) : calling;
  }

  /** The calling address of our answers, which go from `pointCode`. */
  private answeringAs(called: Uint8Array, pointCode: number): Uint8Array {
    const { answersAsLocal, takesAnyPointCode, local, variant } = this.settings;
    const asCalled = decodeAddress(called, 0, variant);
    const withOurCode = (address: SccpAddress): Uint8Array =>
      encodeAddress(
        { ...address, pointCode: address.pointCode === undefined ? undefined : pointCode },
        variant,
      );
    if (answersAsLocal) return withOurCode({ ...local.address, ssn: asCalled.ssn || local.address.ssn });
    const isOurs = takesAnyPointCode || (routedOn(called, variant) ?? pointCode) === pointCode;
    return isOurs ? called : withOurCode(asCalled);
  }
}

function fits(
  known: CachedRoute,
  bytes: Uint8Array,
  label: Transfer,
  sccp: SccpMessage,
  context: number | undefined,
): boolean {
  return (
    known.route.relay === label.opc &&
    known.route.opc === label.dpc &&
    known.route.context === context &&
    standsAt(known.called, bytes, sccp.calledAt) &&
    standsAt(known.route.called, bytes, sccp.callingAt)
  );
}

function standsAt(address: Uint8Array, bytes: Uint8Array, at: number): boolean {
  for (let index = 0; index < address.length; index++) if (address[index] !== bytes[at + index]) return false;
  return true;
}

function hash(bytes: Uint8Array, addressAt: number, seed: number): number {
  let sum = seed;
  for (let at = addressAt + bytes[addressAt]!; at > addressAt; at--)
    sum = (Math.imul(sum, 31) + bytes[at]!) | 0;
  return sum;
}
