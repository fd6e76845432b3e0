import { randomUUID } from 'node:crypto';
import { MessageChannel, type MessagePort } from 'node:worker_threads';
import { Piscina } from 'piscina';
import { InputError, LinkError } from '../../base/errors.ts';
import { limitHeapGrowth } from '../../base/heap-growth.ts';
import type { ModuleError } from '../../scenario/play/module-errors.ts';
import type { SocketAddress } from '../../transport/address.ts';
import type { LinkSettings } from '../../transport/settings.ts';
import { type Origin, within } from '../clock.ts';
import { type LinkState, type NodePlan, partitionOf, type WorkerCommand, type WorkerEvent } from '../job.ts';
import { addReadings, Meter, type Reading } from '../measurement/recorder.ts';
import type { RateChange } from '../shape/rate-curve.ts';
import type { Trial } from '../trial.ts';
import { LONGEST_CLOSING } from '../worker/hang-up.ts';
import type { CaptureFiles } from './capture-files.ts';
import { PooledWorker } from './pooled-worker.ts';
import { WorkerCounts } from './worker-counts.ts';

/** How long a worker gets to close. */
const CLOSE_TIMEOUT = 10_000;
/** Megabytes. Most of a short call's objects are dead before a nursery of this size is collected. */
const YOUNG_GENERATION = 96;
/** Calls that we start and let wait are stored soon, so that less will do. */
const YOUNG_GENERATION_WITH_WAITS = 48;
const OLD_GENERATION = 1024;
const BYTES_PER_CALL = 4096;

export interface PoolListener {
  note(text: string): void;
  moduleError(error: ModuleError): void;
  /** The last of the workers has crashed. */
  lost(): void;
}

/** The workers of one node. */
export class WorkerPool {
  private readonly plan: NodePlan;
  private readonly listener: PoolListener;
  private readonly pool: Piscina;
  private readonly workerCounts: readonly WorkerCounts[];
  /** For what the main thread counts. */
  private readonly meter = new Meter();
  private workers: PooledWorker[] = [];
  private readings: Reading[] = [];

  /** The threads start at once, to be loading while the other node's links are opened. */
  constructor(plan: NodePlan, listener: PoolListener) {
    const { workers, settings } = plan;
    this.plan = plan;
    this.listener = listener;
    this.workerCounts = Array.from(
      { length: workers },
      (_, worker) => new WorkerCounts(partitionOf(plan, worker), settings.seed),
    );
    limitHeapGrowth();
    this.pool = new Piscina({
      filename: new URL('../worker/main.js', import.meta.url).href,
      minThreads: workers,
      maxThreads: workers,
      atomics: 'disabled',
      recordTiming: false,
      resourceLimits: {
        maxYoungGenerationSizeMb:
          plan.startsCalls && settings.speed < Infinity ? YOUNG_GENERATION_WITH_WAITS : YOUNG_GENERATION,
        maxOldGenerationSizeMb: OLD_GENERATION + Math.ceil((settings.maxOpen * BYTES_PER_CALL) / 2 ** 20),
      },
    });
    // An error in a thread with a task rejects that task; the pool's spare threads do not matter.
    this.pool.on('error', () => {});
  }

  get hasCrashed(): boolean {
    return this.workers.some(({ crash }) => crash !== undefined);
  }

  /** Opens one link that the workers share, or one for each. Gives the addresses that they listen on. */
  async open(
    origin: Origin,
    links: LinkSettings | LinkSettings[],
    files?: CaptureFiles,
  ): Promise<SocketAddress[]> {
    const { plan } = this;
    const group = randomUUID();
    this.workers = meshOf(plan.workers).map((siblingPorts, worker) => {
      const link = Array.isArray(links) ? links[worker]! : links;
      const place = Array.isArray(links) ? undefined : { worker, workers: plan.workers, group };
      const outputs = { captures: files?.partsOf(worker), records: files?.records?.start(plan.role) };
      const job = { ...plan, worker, link, place, origin, siblingPorts, ...outputs };
      const onEvent = (event: WorkerEvent): void => this.onWorkerEvent(worker, event, files);
      return new PooledWorker(this.pool, job, onEvent, (cause) => this.noteCrash(worker, cause));
    });
    const addresses = await Promise.all(this.workers.map(addressOf));
    return addresses.filter((address) => address !== undefined);
  }

  /** Resolves once every worker has an active association. */
  connected(): Promise<unknown> {
    return this.request({ type: 'connect' }, 'connected');
  }

  start(trial: Trial): Promise<unknown> {
    for (const each of this.workerCounts) each.begin(trial);
    return this.request({ type: 'start', trial }, 'started');
  }

  changeRate(change: RateChange): void {
    for (const each of this.workerCounts) each.changeRate(change);
    this.send({ type: 'changeRate', change });
  }

  send(command: WorkerCommand): void {
    for (const each of this.workers) each.send(command);
  }

  /** Resolves once no call is open. */
  drain(): Promise<unknown> {
    return this.request({ type: 'drain' }, 'drained');
  }

  /** Resolves once the calls that are still open have been hung up, or aborted. */
  hangUp(): Promise<void> {
    return within(LONGEST_CLOSING + CLOSE_TIMEOUT, this.request({ type: 'hangUp' }, 'hungUp'));
  }

  /** Of each worker that still answers. */
  async linkStates(): Promise<LinkState[]> {
    const states: LinkState[] = [];
    this.send({ type: 'link' });
    const answers = this.workers.map(async (each) => {
      const event = await each.next('link');
      if (event) states.push(event.state);
    });
    await within(CLOSE_TIMEOUT, Promise.all(answers));
    return states;
  }

  /** Adds to the events of the next reading. */
  count(event: string): void {
    this.meter.measured.event(event);
  }

  /** What was measured since the last reading. A crashed worker's calls due by `startsUntil` count as dropped. */
  async read(startsUntil: number, timeout: number): Promise<Reading> {
    await within(timeout, this.request({ type: 'read' }, 'reading'));
    const lost = this.workerCounts.filter((_, worker) => this.workers[worker]?.crash !== undefined);
    return addReadings([
      this.meter.read(),
      ...this.readings.splice(0),
      ...lost.map((each) => each.countAsLost(startsUntil)),
    ]);
  }

  /** The workers' last readings are left for `read`. */
  async close(): Promise<void> {
    await within(CLOSE_TIMEOUT, this.request({ type: 'close' }, 'closed'));
    for (const each of this.workers) each.giveUp('it no longer answers');
    await this.pool.destroy();
  }

  private request(command: WorkerCommand, answer: WorkerEvent['type']): Promise<unknown> {
    this.send(command);
    return Promise.all(this.workers.map((each) => each.next(answer)));
  }

  private onWorkerEvent(worker: number, event: WorkerEvent, files: CaptureFiles | undefined): void {
    if (event.type === 'reading') {
      this.workerCounts[worker]!.add(event.reading);
      this.readings.push(event.reading);
    } else if (event.type === 'note') this.listener.note(event.text);
    else if (event.type === 'moduleError') this.listener.moduleError(event.error);
    else if (event.type === 'unwritable') this.listener.note(files!.abandon(event.capture, event.code));
  }

  private noteCrash(worker: number, cause: string): void {
    this.listener.note(`Worker ${worker} crashed: ${cause}`);
    if (this.workers.every(({ crash }) => crash !== undefined)) this.listener.lost();
  }
}

async function addressOf(each: PooledWorker): Promise<SocketAddress | undefined> {
  const event = await each.next('opened');
  if (event === undefined && each.crash) throw new Error(`a worker did not start: ${each.crash}`);
  if (event?.refusal) throw new (event.refusal.byLink ? LinkError : InputError)(event.refusal.message);
  return event?.address;
}

/** For each worker, a port to each of the others. */
function meshOf(workers: number): (MessagePort | undefined)[][] {
  const mesh = Array.from({ length: workers }, () =>
    new Array<MessagePort | undefined>(workers).fill(undefined),
  );
  for (let one = 0; one < workers; one++) {
    for (let other = 0; other < one; other++) {
      ({ port1: mesh[one]![other], port2: mesh[other]![one] } = new MessageChannel());
    }
  }
  return mesh;
}
