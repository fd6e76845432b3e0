// A worker's associations, and the choice among them: load sharing and failover.
import { M3UA } from '../protocol/ss7/m3ua.ts';
import { encodeScmg, SCMG } from '../protocol/ss7/scmg.ts';
import { Association, type AssociationOwner } from './association.ts';
import type { Channel } from './channel.ts';
import type { LinkUser } from './link-user.ts';
import { ApplicationServers, override } from './m3ua/application-servers.ts';
import type { RemoteAsp } from './m3ua/remote-asp.ts';
import { beginRoute, type Route } from './route.ts';
import { SccpReceiver } from './sccp-receiver.ts';
import { type LinkSettings, linksOf, type Place } from './settings.ts';
import { SubsystemStatus } from './subsystem-status.ts';

export class Pool implements AssociationOwner {
  readonly settings: LinkSettings;
  readonly user: LinkUser;
  readonly subsystems: SubsystemStatus;
  readonly pointCodes: readonly number[];
  readonly all: Map<number, Association> = new Map();
  /** Why no dialogue can be begun just now, if none can. */
  blocked: string | undefined = 'link down';
  readonly sccp: SccpReceiver;
  private readonly servers = new ApplicationServers();
  private readonly workers: number;
  private nextId: number;
  /** The latest association that has failed to come up since the link was last up. */
  private failed: Association | undefined;
  private hasBeenUp = false;
  private carrying: Association[] = [];
  /** Those that carry traffic with nothing in the way. */
  private clear: Association[] = [];
  private turn = 0;
  private hasBegun = false;
  private waiting: (() => void)[] = [];

  constructor(settings: LinkSettings, user: LinkUser, place: Place) {
    this.settings = settings;
    this.user = user;
    this.subsystems = new SubsystemStatus(settings, place, () => this.findClear());
    this.pointCodes = linksOf(settings).map(({ local }) => local.pointCode);
    this.sccp = new SccpReceiver(user);
    this.workers = place.workers;
    this.nextId = place.worker;
  }

  get isUp(): boolean {
    return this.carrying.length > 0;
  }

  /** Why a peer that has connected is not active, while no other is. */
  get refusedPeer(): string | undefined {
    return this.failed?.problem;
  }

  /** Resolves when an association next starts or stops carrying traffic. */
  nextChange(): Promise<void> {
    return new Promise((resolve) => this.waiting.push(resolve));
  }

  add(channel: Channel, settings: LinkSettings = this.settings): Association {
    // Routes travel between workers, so no two of them use the same id.
    const association = new Association(this.nextId, channel, settings, this);
    this.nextId += this.workers;
    this.all.set(association.id, association);
    association.start();
    return association;
  }

  /** The link for a new dialogue: that of each association in turn. */
  nextLink(): number {
    const choice = this.best;
    this.hasBegun = true;
    this.turn = (this.turn + 1) % (choice.length || 1);
    return choice[this.turn]?.settings.index ?? 0;
  }

  /** An answer leaves where the peer spoke, while it can. All else is spread by `hash`. */
  choose(route: Route, hash: number): Association | undefined {
    let choice = this.best;
    if (route.association >= 0) {
      const same = this.all.get(route.association);
      if (same?.carries && hasContext(same, route) && reaches(same, route)) return same;
      if (this.settings.listen) {
        // Those who connect may be strangers to each other, unless we spread dialogues over them ourselves.
        const known = this.carrying.filter((other) => mayServe(other, route));
        if (known.length > 0 || !this.hasBegun) choice = known;
      }
      choice = preferring(choice, (other) => reaches(other, route));
    }
    if (this.settings.links) choice = preferring(choice, ({ settings }) => settings.index === route.link);
    if (route.context !== undefined) choice = preferring(choice, (other) => hasContext(other, route));
    return choice.length === 0 ? undefined : choice[hash % choice.length];
  }

  tick(): void {
    const now = performance.now();
    this.servers.review(this.asps, now);
    this.subsystems.tick(now, (pointCode, ssn) => this.test(pointCode, ssn));
    for (const association of this.all.values()) association.tick();
  }

  flush(): void {
    for (const association of this.carrying) association.flush();
  }

  managed({ management, now }: Association, kind: number): void {
    if (kind === M3UA.ASPAC && management.role === 'sgp') {
      override(management.remote, this.asps);
      for (const association of this.all.values()) association.review();
    }
    this.servers.review(this.asps, now);
  }

  changed(association: Association): void {
    if (association.isClosed) this.all.delete(association.id);
    if (association.carries !== this.carrying.includes(association)) {
      this.carrying = [...this.all.values()].filter(({ carries }) => carries);
      if (!this.isUp) this.subsystems.reset();
      for (const wake of this.waiting.splice(0)) wake();
    }
    this.noteFailure(association);
    this.findClear();
  }

  private get best(): Association[] {
    return this.clear.length > 0 ? this.clear : this.carrying;
  }

  private get asps(): RemoteAsp[] {
    return [...this.all.values()].map(({ management }) => management.remote);
  }

  private findClear(): void {
    this.clear = this.carrying.filter(({ hindrance }) => hindrance === undefined);
    this.blocked = this.clear.length > 0 ? undefined : (this.carrying[0]?.hindrance ?? 'link down');
  }

  /** Sends a subsystem status test, over an association that can reach the point code if there is one. */
  private test(pointCode: number, ssn: number): void {
    const leading = this.carrying.filter(({ settings }) => settings.remote.pointCode === pointCode);
    const [association] = preferring(leading, ({ management }) => !management.destination.hindrance);
    if (association === undefined) return;
    const { settings } = association;
    association.note(`testing subsystem ${ssn} of point code ${pointCode}`);
    association.sendManagement(
      beginRoute(settings),
      encodeScmg({ format: SCMG.SST, ssn, pointCode }, settings.variant),
    );
  }

  /** A connection that says nothing, as a health probe does, hides neither a refusal nor an earlier success. */
  private noteFailure(association: Association): void {
    this.hasBeenUp ||= this.isUp;
    if (this.isUp) this.failed = undefined;
    else if (association.refusal || !(this.hasBeenUp || this.failed?.refusal)) this.failed = association;
  }
}

function preferring(choice: Association[], isBetter: (association: Association) => boolean): Association[] {
  const better = choice.filter(isBetter);
  return better.length > 0 ? better : choice;
}

function hasContext({ contexts }: Association, { context }: Route): boolean {
  return context === undefined || contexts.includes(context);
}

/** RFC 4666, 3.4.1: after DUNA, traffic to that destination stops on that route, also within a dialogue. */
function reaches({ management, settings }: Association, { dpc }: Route): boolean {
  return management.destination.hindrance !== 'destination unavailable' || dpc !== settings.remote.pointCode;
}

function mayServe({ peerPointCodes }: Association, route: Route): boolean {
  return peerPointCodes.has(route.relay) || peerPointCodes.size === 0;
}
