// A worker's associations, and the choice among them: load sharing and failover.
import type { Transfer } from '../ss7/m3ua.ts';
import { TRAFFIC_MODES } from '../ss7/m3ua-codes.ts';
import { Association, type AssociationOwner } from './association.ts';
import type { Channel } from './channel.ts';
import type { LinkUser } from './link-user.ts';
import type { Route } from './route.ts';
import { SccpReceiver } from './sccp-receiver.ts';
import type { LinkSettings, Place } from './settings.ts';

export class Pool implements AssociationOwner {
  readonly settings: LinkSettings;
  readonly user: LinkUser;
  readonly all: Map<number, Association> = new Map();
  /** Why no dialogue can be begun just now, if none can. */
  blocked: string | undefined = 'link down';
  readonly #sccp: SccpReceiver;
  readonly #workers: number;
  #nextId: number;
  /** The latest association that has failed to come up since the link was last up. */
  #failed: Association | undefined;
  #hasBeenUp = false;
  #carrying: Association[] = [];
  /** Those that carry traffic with nothing in the way. */
  #clear: Association[] = [];
  #waiting: (() => void)[] = [];

  constructor(settings: LinkSettings, user: LinkUser, place: Place) {
    this.settings = settings;
    this.user = user;
    this.#sccp = new SccpReceiver(user);
    this.#workers = place.workers;
    this.#nextId = place.worker;
  }

  get isUp(): boolean {
    return this.#carrying.length > 0;
  }

  /** Why a peer that has connected is not active, while no other is. */
  get refusedPeer(): string | undefined {
    return this.#failed?.problem;
  }

  /** Resolves when an association next starts or stops carrying traffic. */
  nextChange(): Promise<void> {
    return new Promise((resolve) => this.#waiting.push(resolve));
  }

  add(channel: Channel, settings: LinkSettings = this.settings): Association {
    // Routes travel between workers, so no two of them use the same id.
    const association = new Association(this.#nextId, channel, settings, this);
    this.#nextId += this.#workers;
    this.all.set(association.id, association);
    association.start();
    return association;
  }

  /** An answer leaves where the peer spoke, while it can. All else is spread by `hash`. */
  choose(route: Route, hash: number): Association | undefined {
    let choice = this.#clear.length > 0 ? this.#clear : this.#carrying;
    if (route.association >= 0) {
      const same = this.all.get(route.association);
      if (same?.carries) return same;
      // Those who connect to a listener may be strangers to each other.
      if (this.settings.listen) choice = this.#carrying.filter((other) => mayServe(other, route));
    }
    return choice.length === 0 ? undefined : choice[hash % choice.length];
  }

  flush(): void {
    for (const association of this.#carrying) association.flush();
  }

  transfer(from: Association, bytes: Uint8Array, transfer: Transfer): void {
    this.#sccp.receive(from, bytes, transfer);
  }

  changed(association: Association): void {
    if (association.isClosed) this.all.delete(association.id);
    if (association.carries !== this.#carrying.includes(association)) {
      this.#carrying = [...this.all.values()].filter(({ carries }) => carries);
      this.#override(association);
      for (const wake of this.#waiting.splice(0)) wake();
    }
    this.#noteFailure(association);
    this.#clear = this.#carrying.filter(({ hindrance }) => hindrance === undefined);
    this.blocked = this.#clear.length > 0 ? undefined : (this.#carrying[0]?.hindrance ?? 'link down');
  }

  /** A connection that says nothing, as a health probe does, hides neither a refusal nor an earlier success. */
  #noteFailure(association: Association): void {
    this.#hasBeenUp ||= this.isUp;
    if (this.isUp) this.#failed = undefined;
    else if (association.refusal || !(this.#hasBeenUp || this.#failed?.refusal)) this.#failed = association;
  }

  /** RFC 4666, 4.3.4.3: in override mode, the latest ASP to become active takes all of its server's traffic. */
  #override(changed: Association): void {
    const overrides = ({ management }: Association): boolean =>
      management.role === 'sgp' &&
      management.remote.trafficMode === TRAFFIC_MODES.override &&
      management.routingContext === changed.management.routingContext;
    if (!overrides(changed)) return;
    const others = [...this.all.values()].filter((other) => other !== changed && overrides(other));
    const active = others.filter(({ carries }) => carries);
    if (changed.carries) {
      for (const other of active) {
        other.management.remote.override();
        other.tick();
      }
    } else if (active.length === 0) for (const other of others) other.management.remote.summon();
  }
}

function mayServe({ peerPointCode }: Association, route: Route): boolean {
  return peerPointCode === route.dpc || peerPointCode < 0;
}
