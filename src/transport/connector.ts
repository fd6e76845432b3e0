import { setTimeout as sleep } from 'node:timers/promises';
import { addressText, type SocketAddress } from './address.ts';
import type { Association } from './association.ts';
import {
  bindFault,
  type Carrier,
  type Channel,
  CONNECT_TIMEOUT,
  socketError,
  socketFault,
} from './channel.ts';
import type { Pool } from './pool.ts';
import type { LinkSettings } from './settings.ts';

/** The pause before connecting again doubles from the first of these to the second. */
const PAUSE = { least: 100, most: 1000 } as const;

/** Keeps one association to a target, by connecting again whenever it is lost. */
export class Connector {
  /** Why the latest attempt failed or the association ended. */
  problem: string | undefined;
  readonly target: SocketAddress;
  private readonly pool: Pool;
  private readonly settings: LinkSettings;
  private association: Association | undefined;
  private attempt = new AbortController();
  private hasCarried = false;
  private isStopped = false;

  /** `index` counts the run's associations to this target. */
  constructor(pool: Pool, settings: LinkSettings, target: SocketAddress, index: number) {
    this.settings = {
      ...settings,
      aspId: settings.aspId === undefined ? undefined : settings.aspId + index,
    };
    this.pool = pool;
    this.target = target;
  }

  /** Whether it has come up or failed at least once. */
  get hasTried(): boolean {
    return this.problem !== undefined || this.unreached === undefined;
  }

  /** Why it has never been active, if it has not. */
  get unreached(): string | undefined {
    if (this.hasCarried || this.association?.hasCarried) return undefined;
    return this.problem ?? this.association?.problem ?? this.failure(socketError('ETIMEDOUT'));
  }

  async run(carrier: Carrier): Promise<void> {
    for (let pause: number = PAUSE.least; !this.isStopped; pause = Math.min(2 * pause, PAUSE.most)) {
      try {
        this.association = this.pool.add(await this.connect(carrier), this.settings);
        await this.association.ended;
        this.hasCarried ||= this.association.hasCarried;
        if (!this.isStopped) this.problem = this.association.problem;
        if (this.association.hasCarried) pause = PAUSE.least;
      } catch (error) {
        if (this.isStopped) return;
        const problem = this.failure(error);
        if (problem !== this.problem && this.settings.verbose) this.pool.user.log?.(problem);
        this.problem = problem;
      }
      await sleep(pause, undefined, { ref: false });
    }
  }

  stop(): void {
    this.isStopped = true;
    this.attempt.abort();
  }

  private failure(error: unknown): string {
    const { bind } = this.settings;
    return `cannot connect to ${addressText(this.target)}: ${(bind && bindFault(error, bind)) ?? socketFault(error)}`;
  }

  private async connect(carrier: Carrier): Promise<Channel> {
    const attempt = new AbortController();
    this.attempt = attempt;
    const timer = setTimeout(() => attempt.abort(), CONNECT_TIMEOUT);
    try {
      return await carrier.connect(this.target, this.settings, attempt.signal);
    } catch (error) {
      throw attempt.signal.aborted ? socketError('ETIMEDOUT') : error;
    } finally {
      clearTimeout(timer);
    }
  }
}
