// The options that `load`, `replay` and `serve` share, beyond those of the link, the load and the results.
import { randomBytes } from 'node:crypto';
import { InputError } from '../../base/errors.ts';
import { isMax, numberOf } from '../../base/number.ts';
import { readCount, readLength, readSeed } from '../../base/option-values.ts';
import { didYouMean } from '../../base/suggest.ts';
import type { Dialects } from '../../protocol/codec/dialects.ts';
import { pickRunId } from '../../protocol/tcap/transaction-ids.ts';
import { DEFAULT_SETTINGS, type EndpointSettings } from '../../runtime/ports.ts';

export interface RunOptions {
  speed?: string;
  seed?: string;
  runId?: string;
  workers?: string;
  timeout?: string;
  invokeTimer?: string[];
  idleTimeout?: string;
  maxOpen?: string;
  check?: boolean;
  records?: string;
  pcap?: string;
  failedPcap?: string;
}

const MAX_WORKERS = 64;
const MAX_OPEN = 10_000_000;
const SPEEDS = { least: 0.001, most: 1e9 };
const CLASSES = ['class1', 'class2', 'class3', 'class4'];

export function readWorkers({ workers = '1' }: RunOptions): number {
  return readCount(workers, '--workers', MAX_WORKERS);
}

/** For a whole node: each worker gets its share of `maxOpen`. */
export function readSettings(options: RunOptions, dialects: Dialects, shards = 1): EndpointSettings {
  const { speed, runId, timeout, idleTimeout, maxOpen, invokeTimer = [] } = options;
  const defaults = DEFAULT_SETTINGS;
  const seed = options.seed === undefined ? defaults.seed : readSeed(options.seed);
  return {
    speed: speed === undefined ? defaults.speed : readSpeed(speed),
    seed,
    runId: runId === undefined ? pickRunId(seed, shards, randomRunId) : readRunId(runId),
    timeout: timeout === undefined ? defaults.timeout : readLength(timeout, '--timeout'),
    idleTimeout: idleTimeout === undefined ? defaults.idleTimeout : readLength(idleTimeout, '--idle-timeout'),
    maxOpen: maxOpen === undefined ? defaults.maxOpen : readCount(maxOpen, '--max-open', MAX_OPEN),
    storeAbove: defaults.storeAbove,
    invokeTimers: Object.fromEntries(invokeTimer.map((text) => readInvokeTimer(text, dialects))),
  };
}

/** MAP and INAP are compiled when they are first asked for, which takes a moment. */
export function operationsOf(dialects: Dialects, withMap: boolean): string[] {
  const families = [dialects.forPhase(4), ...(withMap ? [dialects.named('map'), dialects.inap('cs2')] : [])];
  return families.flatMap(({ operations }) => operations.map(({ name }) => name));
}

function readSpeed(text: string): number {
  if (isMax(text)) return Infinity;
  const speed = numberOf(text.replace(/x$/i, ''));
  if (speed >= SPEEDS.least && speed <= SPEEDS.most) return speed;
  throw new InputError(
    `--speed: "${text}" is neither max nor a number from ${SPEEDS.least} to ${SPEEDS.most}`,
  );
}

/** The letter keeps YAML and spreadsheets from taking it for a number. */
function randomRunId(): string {
  return `r${randomBytes(5).toString('hex')}`;
}

function readRunId(text: string): string {
  if (/^[\w.:-]{1,64}$/.test(text)) return text;
  throw new InputError(
    `--run-id: "${text}" is not 1 to 64 letters, digits, dots, colons, dashes or underscores`,
  );
}

function readInvokeTimer(text: string, dialects: Dialects): [string, number] {
  const [, name, time] = /^([^=]+)=(.+)$/.exec(text) ?? [];
  if (!name || !time)
    throw new InputError(`--invoke-timer: write "${text}" as activityTest=2s or class1=10s`);
  const names = [...CLASSES, ...operationsOf(dialects, true)];
  if (!names.includes(name)) {
    throw new InputError(`--invoke-timer: "${name}" is no operation or class${didYouMean(name, names)}`);
  }
  return [name, readLength(time, '--invoke-timer')];
}
