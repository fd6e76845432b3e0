import { type Dialects, STANDARD } from '../../protocol/codec/dialects.ts';
import { type Service, type Subsystems, takesContext } from '../call.ts';
import { Endpoint } from '../endpoint.ts';
import {
  type Counts,
  DEFAULT_SETTINGS,
  type EndpointSettings,
  LINK_DOWN,
  type Observer,
  type Wire,
} from '../ports.ts';
import type { RecordKeeper } from '../records.ts';
import { countingInto, newTotals, type Totals } from './counts.ts';
import { TappedMessage, type VirtualRoute } from './tapped-message.ts';

export interface NetworkOptions extends Partial<EndpointSettings> {
  readonly dialects?: Dialects;
  /** Milliseconds that a message is under way. */
  readonly delay?: number;
  /** The time at which the network begins, in milliseconds since 1970. */
  readonly epoch?: number;
  /** Keeps the call records of each node for which there is one. */
  readonly records?: readonly RecordKeeper[];
  readonly tap?: (message: TappedMessage) => void;
}

export interface VirtualNode {
  readonly endpoint: Endpoint;
  readonly counts: Counts;
  readonly totals: Totals;
}

/** Nodes joined in memory, through real encoding, on a clock that jumps from one event to the next. */
export class VirtualNetwork {
  now = 0;
  readonly nodes: readonly VirtualNode[];
  /** What calls wait for outside the network. Its clock stands still until they are taken off. */
  readonly waits: { readonly work: Promise<void>; wake(): void }[] = [];
  private readonly options: NetworkOptions;
  /** In the order sent, which is the order of arrival since all take the same time. */
  private underWay: TappedMessage[] = [];
  private delivered = 0;
  private readonly routes = new Map<string, VirtualRoute[]>();

  /** A node is one service or several. A Begin goes to the first other node that accepts its context. */
  constructor(nodes: readonly (Service | readonly Service[])[], options: NetworkOptions = {}) {
    const given = Object.entries(options).filter(([, value]) => value !== undefined);
    const settings: EndpointSettings = { ...DEFAULT_SETTINGS, ...Object.fromEntries(given) };
    const dialects = options.dialects ?? STANDARD;
    this.options = options;
    this.nodes = nodes.map((services, index) => {
      const totals = newTotals();
      const counts = countingInto(totals);
      const environment = {
        dialects,
        partition: { index: 0, count: 1 },
        wire: this.wireOf(index),
        counts,
        observer: noting(totals),
        records: options.records?.[index],
      };
      const endpoint = new Endpoint(
        [services].flat(),
        { ...settings, seed: settings.seed + index },
        environment,
      );
      endpoint.epoch = options.epoch ?? Date.UTC(2026, 0, 1);
      endpoint.waitFor = (work, wake) => void this.waits.push({ work, wake });
      return { endpoint, counts, totals };
    });
  }

  /** Calls open on all nodes. */
  get open(): number {
    return this.nodes.reduce((sum, { endpoint }) => sum + endpoint.open, 0);
  }

  /** Runs up to a time, and starts a call then. */
  start(index: number, at: number = this.now, node = 0): void {
    if (at > this.now) this.run(at);
    const { endpoint, counts } = this.nodes[node]!;
    endpoint.start(index, this.now, counts);
    this.flush(endpoint);
  }

  /** Runs up to a time or, with none, until every call has finished. */
  run(until: number = Infinity): void {
    for (;;) {
      if (this.waits.length > 0) return;
      const message = this.underWay[this.delivered];
      const arrival = message === undefined ? Infinity : message.time + (this.options.delay ?? 0);
      let next = arrival;
      for (const { endpoint } of this.nodes) next = Math.min(next, endpoint.wheel.nextDue);
      if (next > until || next === Infinity) break;
      this.setTime(next);
      if (next === arrival) this.deliver(message!);
      else for (const { endpoint } of this.nodes) endpoint.runTimers(Infinity);
      for (const { endpoint } of this.nodes) this.flush(endpoint);
    }
    if (until < Infinity) this.setTime(until);
  }

  /** Tells a node's open calls to hang up, as the end of a run does. */
  stop(node = 0): void {
    const { endpoint } = this.nodes[node]!;
    for (const call of endpoint.openCalls()) endpoint.stop(call);
    this.flush(endpoint);
  }

  private flush(endpoint: Endpoint): void {
    endpoint.outbox.written(this.now);
    endpoint.storeWaiting();
  }

  /** Calls share their routes, as on a link. */
  private routeTo(to: number, context: string, subsystems: Subsystems | undefined): VirtualRoute {
    const routes = this.routes.get(context) ?? this.routes.set(context, []).get(context)!;
    for (const route of routes) {
      const known = route.subsystems;
      if (route.to === to && known?.local === subsystems?.local && known?.remote === subsystems?.remote)
        return route;
    }
    routes.push({ to, context, subsystems, localSsn: subsystems?.local });
    return routes.at(-1)!;
  }

  private setTime(time: number): void {
    this.now = Math.max(this.now, time);
    for (const { endpoint } of this.nodes) endpoint.now = this.now;
  }

  private deliver({ from, to, context, subsystems, bytes }: TappedMessage): void {
    if (++this.delivered * 2 >= this.underWay.length) {
      this.underWay = this.underWay.slice(this.delivered);
      this.delivered = 0;
    }
    const mirrored = subsystems && { local: subsystems.remote, remote: subsystems.local };
    const back = this.routeTo(from, context, mirrored);
    this.nodes[to]?.endpoint.inbox.receive(bytes, 0, bytes.length, back);
  }

  private wireOf(from: number): Wire {
    const buffer = new Uint8Array(2 ** 16);
    let route: VirtualRoute;
    return {
      buffer,
      blocked: undefined,
      refusal: LINK_DOWN,
      routeFor: (context, subsystems) =>
        this.routeTo(this.nodeFor(from, context, subsystems), context, subsystems),
      reserve(given) {
        route = given as VirtualRoute;
        return 0;
      },
      commit: (end) => this.send(from, route, buffer.slice(0, end)),
    };
  }

  private nodeFor(from: number, context: string, subsystems: Subsystems | undefined): number {
    const takes = (service: Service): boolean =>
      takesContext(service, context) &&
      (!service.subsystem || !subsystems || service.subsystem === subsystems.remote);
    const taker = this.nodes.findIndex(
      ({ endpoint }, index) => index !== from && endpoint.services.some(takes),
    );
    return taker >= 0 ? taker : from === 0 ? 1 : 0;
  }

  private send(from: number, route: VirtualRoute, bytes: Uint8Array): boolean {
    const { dialect } = this.nodes[from]!.endpoint.contexts.rulesOf(route.context);
    const message = new TappedMessage(this.now, from, route, bytes, dialect);
    this.underWay.push(message);
    this.options.tap?.(message);
    return true;
  }
}

function noting(totals: Totals): Observer {
  return {
    wantsTrace: () => false,
    failed(counts, { reason, detail }) {
      counts.failed(reason);
      if (detail !== undefined) totals.details[reason] ??= detail;
    },
  };
}
