// One worker's way to its peers: TCAP messages in and out, over SCCP, M3UA and SCTP or TCP.
import { setTimeout as sleep } from 'node:timers/promises';
import { LinkError } from '../base/errors.ts';
import { encodeUnitdata } from '../protocol/ss7/sccp-segmentation.ts';
import { Acceptor } from './acceptor.ts';
import type { SocketAddress } from './address.ts';
import type { Association } from './association.ts';
import { type Carrier, MAX_MESSAGE } from './channel.ts';
import { Connector } from './connector.ts';
import type { LinkUser } from './link-user.ts';
import { Pool } from './pool.ts';
import { beginRoute, onLink, onSubsystems, type Route, type Subsystems } from './route.ts';
import type { SendBuffer } from './send-buffer.ts';
import { ALONE, type LinkSettings, linksOf, type Place } from './settings.ts';
import { tcp } from './tcp.ts';

const TICK = 50;
/** How long the last DATA gets to reach the peers, which allows for one retransmission. */
const DELIVERY = 3000;
/** How long the peers get to acknowledge ASP Inactive and ASP Down. */
const FAREWELL = 1000;
/** How long the other associations get to come up once the first one has. */
const STRAGGLERS = 1000;

async function carrierOf({ scheme }: SocketAddress): Promise<Carrier> {
  return scheme === 'tcp' ? tcp : (await import('./sctp/carrier.ts')).loadSctp();
}

export class Link {
  /** Where to encode a message. It is another one after each `reserve`. */
  buffer: Uint8Array;
  /** Why `commit` last returned false. */
  refusal = 'link down';
  private readonly settings: LinkSettings;
  private readonly place: Place;
  private readonly pool: Pool;
  private readonly links: readonly LinkSettings[];
  /** By link. */
  private readonly beginRoutes: readonly Route[];
  /** The routes that were made from another, for other subsystems or for another link. */
  private readonly variants = new WeakMap<Route, Map<number, Route>>();
  private readonly slsMask: number;
  /** Takes the messages that have nowhere to go. */
  private readonly nowhere = new Uint8Array(MAX_MESSAGE);
  private readonly connectors: Connector[] = [];
  private acceptor: Acceptor | undefined;
  private ticker: NodeJS.Timeout | undefined;
  private reference: number;
  // What `reserve` chose.
  private route: Route;
  private association: Association | undefined;
  private sls = 0;

  constructor(settings: LinkSettings, user: LinkUser, place: Place = ALONE) {
    this.settings = settings;
    this.links = linksOf(settings).map((link) => {
      const shares = link.targets.length > 0 && (link.associations ?? place.workers) > 1;
      return { ...link, trafficMode: link.trafficMode ?? (shares ? 'loadshare' : undefined) };
    });
    this.place = place;
    this.pool = new Pool(this.settings, user, place);
    this.beginRoutes = this.links.map(beginRoute);
    this.route = this.beginRoutes[0]!;
    this.slsMask = settings.variant === 'ansi' ? 0xff : 0x0f;
    this.reference = place.worker;
    this.buffer = this.nowhere;
  }

  /** Why no dialogue should be begun just now, if none should. */
  get blocked(): string | undefined {
    return this.pool.blocked;
  }

  /** Why the link is down, in one line, if it is. */
  get problem(): string | undefined {
    if (this.pool.isUp) return undefined;
    const problems = new Set(this.connectors.flatMap(({ problem }) => problem ?? []));
    return [...problems].join('; ') || (this.refusedPeer ?? 'no association is active');
  }

  /** For each target to which this worker has never had an active association, its address and the cause. */
  get unreached(): readonly string[] {
    return this.links
      .flatMap(({ targets }) => targets)
      .flatMap((target) => {
        const causes = this.connectors.filter((each) => each.target === target).map((each) => each.unreached);
        return causes.includes(undefined) ? [] : (causes[0] ?? []);
      });
  }

  /** While a listening link is down: the peer that connected but did not become active, and why. */
  get refusedPeer(): string | undefined {
    return this.settings.listen && this.pool.refusedPeer;
  }

  /** Connects and becomes active, or else starts to listen and gives the address. Throws LinkError. */
  async open(): Promise<SocketAddress | undefined> {
    this.ticker = setInterval(() => this.pool.tick(), TICK);
    try {
      const { listen } = this.settings;
      if (listen === undefined) return await this.connect();
      this.acceptor = new Acceptor(this.pool, await carrierOf(listen), this.place);
      return await this.acceptor.open(listen);
    } catch (error) {
      await this.close();
      throw error;
    }
  }

  /** Resolves once an association is active. */
  async ready(): Promise<void> {
    while (!this.pool.isUp) await this.pool.nextChange();
  }

  /** The route for a Begin. One that belongs with a dialogue begun by the peer goes where that one does. */
  routeFor(_context: string, subsystems: Subsystems | undefined, beside: Route | undefined): Route {
    const from = beside ?? this.beginRoutes[this.pool.nextLink()]!;
    const route = subsystems === undefined ? from : this.onSubsystems(from, subsystems);
    if (beside === undefined) this.pool.subsystems.calls(route);
    return route;
  }

  /** Where in `buffer` to encode a message. Those with the same key take the same path, and so stay in order. */
  reserve(route: Route, key: number): number {
    const hash = Math.imul(key, 0x9e3779b1) >>> 16;
    const association = this.pool.choose(route, hash & 0xff);
    if (association === undefined) return this.refuse('link down');
    if (!association.makeRoom()) return this.refuse('link congested');
    const prohibition = route.association < 0 && this.pool.subsystems.hindrance(route.dpc, route.remoteSsn);
    if (prohibition) return this.refuse(prohibition);
    const { settings } = association;
    this.route = route.link === settings.index ? route : this.onLink(route, settings);
    this.association = association;
    this.sls = (hash >> 8) & this.slsMask;
    this.buffer = association.out.bytes;
    return association.out.dataAt(this.route);
  }

  /** Queues the message that was encoded up to `end`. */
  commit(end: number): boolean {
    if (this.association === undefined) return false;
    const { out } = this.association;
    const start = out.dataAt(this.route);
    if (end - start > this.route.room) return this.segment(out, out.bytes.slice(start, end));
    out.wrap(this.route, this.sls, end);
    return true;
  }

  flush(): void {
    this.pool.flush();
  }

  async close(): Promise<void> {
    this.acceptor?.close();
    for (const connector of this.connectors) connector.stop();
    const associations = [...this.pool.all.values()];
    const ended = Promise.all(associations.map(({ ended }) => ended));
    for (const association of associations) association.leave();
    const latest = performance.now() + DELIVERY;
    while (associations.some(({ isFenced }) => isFenced) && performance.now() < latest) await sleep(10);
    await Promise.race([ended, sleep(FAREWELL, undefined, { ref: false })]);
    for (const association of this.pool.all.values()) association.close('closed');
    this.pool.subsystems.close();
    clearInterval(this.ticker);
  }

  private variant(route: Route, key: number, make: () => Route): Route {
    const variants = this.variants.get(route) ?? new Map<number, Route>();
    const variant = variants.get(key) ?? make();
    this.variants.set(route, variants.set(key, variant));
    return variant;
  }

  private onSubsystems(route: Route, subsystems: Subsystems): Route {
    const key = (subsystems.local << 8) | subsystems.remote;
    return this.variant(route, key, () => onSubsystems(this.links[route.link]!, route, subsystems));
  }

  private onLink(route: Route, link: LinkSettings): Route {
    return this.variant(route, ~link.index, () => onLink(this.links[route.link]!, link, route));
  }

  private refuse(reason: string): number {
    this.refusal = reason;
    this.association = undefined;
    this.buffer = this.nowhere;
    return 0;
  }

  private segment(out: SendBuffer, data: Uint8Array): boolean {
    this.reference = (this.reference + this.place.workers) & 0xffffff;
    const { maxSccp } = this.links[this.route.link]!;
    try {
      const segments = encodeUnitdata(this.route, data, this.reference, maxSccp);
      for (const segment of segments) out.addSccp(this.route, this.sls, segment);
      return true;
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
      this.refusal = 'message too long for SCCP';
      return false;
    }
  }

  private async connect(): Promise<undefined> {
    const { worker, workers } = this.place;
    for (const link of this.links) {
      for (const target of link.targets) {
        const carrier = await carrierOf(target);
        for (let index = worker; index < (link.associations ?? workers); index += workers) {
          const connector = new Connector(this.pool, link, target, index);
          this.connectors.push(connector);
          void connector.run(carrier);
        }
      }
    }
    const deadline = performance.now() + this.settings.wait;
    const haveAllTried = (): boolean => this.connectors.every(({ hasTried }) => hasTried);
    while (!this.pool.isUp) {
      if (haveAllTried() && performance.now() >= deadline) throw new LinkError(this.problem);
      await sleep(2);
    }
    const latest = performance.now() + STRAGGLERS;
    while (!haveAllTried() && performance.now() < latest) await sleep(2);
    return undefined;
  }
}
