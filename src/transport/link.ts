// One worker's way to its peers: TCAP messages in and out, over SCCP, M3UA and SCTP or TCP.
import { setTimeout as sleep } from 'node:timers/promises';
import { LinkError } from '../base/errors.ts';
import { encodeUnitdata } from '../ss7/sccp-segmentation.ts';
import { Acceptor } from './acceptor.ts';
import type { SocketAddress } from './address.ts';
import type { Association } from './association.ts';
import { type Carrier, MAX_MESSAGE } from './channel.ts';
import { Connector } from './connector.ts';
import type { LinkUser } from './link-user.ts';
import { Pool } from './pool.ts';
import { beginRoute, onSubsystems, type Route, type Subsystems } from './route.ts';
import type { SendBuffer } from './send-buffer.ts';
import { ALONE, type LinkSettings, type Place } from './settings.ts';
import { tcp } from './tcp.ts';

const TICK = 50;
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
  readonly #settings: LinkSettings;
  readonly #place: Place;
  readonly #pool: Pool;
  readonly #routes = new WeakMap<Route, Map<number, Route>>();
  readonly #usualRoute: Route;
  readonly #slsMask: number;
  /** Takes the messages that have nowhere to go. */
  readonly #nowhere = new Uint8Array(MAX_MESSAGE);
  readonly #connectors: Connector[] = [];
  #acceptor: Acceptor | undefined;
  #ticker: NodeJS.Timeout | undefined;
  #reference: number;
  // What `reserve` chose.
  #route: Route;
  #association: Association | undefined;
  #sls = 0;

  constructor(settings: LinkSettings, user: LinkUser, place: Place = ALONE) {
    const shares = settings.targets.length > 0 && (settings.associations ?? place.workers) > 1;
    this.#settings = { ...settings, trafficMode: settings.trafficMode ?? (shares ? 'loadshare' : undefined) };
    this.#place = place;
    this.#pool = new Pool(this.#settings, user, place);
    this.#usualRoute = beginRoute(settings);
    this.#route = this.#usualRoute;
    this.#slsMask = settings.variant === 'ansi' ? 0xff : 0x0f;
    this.#reference = place.worker;
    this.buffer = this.#nowhere;
  }

  /** Why no dialogue should be begun just now, if none should. */
  get blocked(): string | undefined {
    return this.#pool.blocked;
  }

  /** Why the link is down, in one line, if it is. */
  get problem(): string | undefined {
    if (this.#pool.isUp) return undefined;
    const problems = new Set(this.#connectors.flatMap(({ problem }) => problem ?? []));
    return [...problems].join('; ') || (this.refusedPeer ?? 'no association is active');
  }

  /** For each target to which this worker has never had an active association, its address and the cause. */
  get unreached(): readonly string[] {
    return this.#settings.targets.flatMap((target) => {
      const causes = this.#connectors.filter((each) => each.target === target).map((each) => each.unreached);
      return causes.includes(undefined) ? [] : (causes[0] ?? []);
    });
  }

  /** While a listening link is down: the peer that connected but did not become active, and why. */
  get refusedPeer(): string | undefined {
    return this.#settings.listen && this.#pool.refusedPeer;
  }

  /** Connects and becomes active, or else starts to listen and gives the address. Throws LinkError. */
  async open(): Promise<SocketAddress | undefined> {
    this.#ticker = setInterval(() => {
      for (const association of this.#pool.all.values()) association.tick();
    }, TICK);
    try {
      const { listen } = this.#settings;
      if (listen === undefined) return await this.#connect();
      this.#acceptor = new Acceptor(this.#pool, await carrierOf(listen), this.#place);
      return await this.#acceptor.open(listen);
    } catch (error) {
      await this.close();
      throw error;
    }
  }

  /** Resolves once an association is active. */
  async ready(): Promise<void> {
    while (!this.#pool.isUp) await this.#pool.nextChange();
  }

  /** The route for a Begin. One that belongs with a dialogue begun by the peer goes where that one does. */
  routeFor(_context: string, subsystems: Subsystems | undefined, beside: Route | undefined): Route {
    if (subsystems === undefined) return beside ?? this.#usualRoute;
    const key = (subsystems.local << 8) | subsystems.remote;
    const from = beside ?? this.#usualRoute;
    const routes = this.#routes.get(from) ?? new Map<number, Route>();
    const route = routes.get(key) ?? onSubsystems(this.#settings, from, subsystems);
    this.#routes.set(from, routes.set(key, route));
    return route;
  }

  /** Where in `buffer` to encode a message. Those with the same key take the same path, and so stay in order. */
  reserve(route: Route, key: number): number {
    const hash = Math.imul(key, 0x9e3779b1) >>> 16;
    const association = this.#pool.choose(route, hash & 0xff);
    if (association === undefined || !association.makeRoom()) {
      this.refusal = association === undefined ? 'link down' : 'link congested';
      this.#association = undefined;
      this.buffer = this.#nowhere;
      return 0;
    }
    this.#route = route;
    this.#association = association;
    this.#sls = (hash >> 8) & this.#slsMask;
    this.buffer = association.out.bytes;
    return association.out.dataAt(route);
  }

  /** Queues the message that was encoded up to `end`. */
  commit(end: number): boolean {
    if (this.#association === undefined) return false;
    const { out } = this.#association;
    const start = out.dataAt(this.#route);
    if (end - start > this.#route.room) return this.#segment(out, out.bytes.slice(start, end));
    out.wrap(this.#route, this.#sls, end);
    return true;
  }

  flush(): void {
    this.#pool.flush();
  }

  async close(): Promise<void> {
    this.#acceptor?.close();
    for (const connector of this.#connectors) connector.stop();
    const associations = [...this.#pool.all.values()];
    const ended = Promise.all(associations.map(({ ended }) => ended));
    for (const association of associations) association.leave();
    await Promise.race([ended, sleep(FAREWELL, undefined, { ref: false })]);
    for (const association of this.#pool.all.values()) association.fail('closed');
    clearInterval(this.#ticker);
  }

  #segment(out: SendBuffer, data: Uint8Array): boolean {
    this.#reference = (this.#reference + this.#place.workers) & 0xffffff;
    try {
      const segments = encodeUnitdata(this.#route, data, this.#reference, this.#settings.maxSccp);
      for (const segment of segments) out.addSccp(this.#route, this.#sls, segment);
      return true;
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
      this.refusal = 'message too long for SCCP';
      return false;
    }
  }

  async #connect(): Promise<undefined> {
    const { targets, wait, associations = this.#place.workers } = this.#settings;
    for (const target of targets) {
      const carrier = await carrierOf(target);
      for (let index = this.#place.worker; index < associations; index += this.#place.workers) {
        const connector = new Connector(this.#pool, target, index);
        this.#connectors.push(connector);
        void connector.run(carrier);
      }
    }
    const deadline = performance.now() + wait;
    const haveAllTried = (): boolean => this.#connectors.every(({ hasTried }) => hasTried);
    while (!this.#pool.isUp) {
      if (haveAllTried() && performance.now() >= deadline) throw new LinkError(this.problem);
      await sleep(2);
    }
    const latest = performance.now() + STRAGGLERS;
    while (!haveAllTried() && performance.now() < latest) await sleep(2);
    return undefined;
  }
}
