// A `load`, `replay` or `serve` in progress, watched as a user can: by its words, its metrics and its result.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';

const BIN = fileURLToPath(new URL('../../bin/capwire.js', import.meta.url));
const PATIENCE = 90_000;

type Counts = Record<string, number>;

export function balances({ dialogues, failures, drops }: Record<'dialogues' | 'failures' | 'drops', Counts>) {
  const sum = (reasons: Counts) => Object.values(reasons).reduce((a, b) => a + b, 0);
  const { planned, started, completed, stopped } = dialogues;
  const isExplained = dialogues.failed === sum(failures) && dialogues.dropped === sum(drops);
  return isExplained && planned === started + sum(drops) && started === completed + sum(failures) + stopped;
}

export class Running {
  readonly child;
  readonly resultPath: string;
  private readonly output = { stdout: '', stderr: '' };
  private readonly closed: Promise<unknown>;

  constructor(args: string[], resultPath: string) {
    this.resultPath = resultPath;
    this.child = spawn(process.execPath, [BIN, ...args, '--json', resultPath, '--prometheus', '0']);
    this.closed = once(this.child, 'close');
    for (const name of ['stdout', 'stderr'] as const) {
      this.child[name].setEncoding('utf8').on('data', (text) => {
        this.output[name] += text;
      });
    }
  }

  /** Resolves with the word that follows. */
  async says(words: string) {
    await this.until(`said "${words}"`, () => this.output.stderr.includes(words));
    return this.output.stderr.split(words)[1]!.trim().split(/\s/)[0]!;
  }

  address() {
    return this.says('istening on');
  }

  /** A count of dialogues, a reason or an event, or else `open`. */
  async count(label: string) {
    const response = await fetch(await this.says('Metrics at'), { headers: { connection: 'close' } });
    const name = label === 'open' ? 'capwire_open_dialogues ' : `="${label}"} `;
    const lines = (await response.text()).split('\n').filter((line) => !line.startsWith('#'));
    return lines.reduce((sum, line) => sum + Number(line.split(name)[1] ?? 0), 0);
  }

  hasSeen(label: string, times = 1) {
    return this.until(`counted ${times} of "${label}"`, async () => (await this.count(label)) >= times);
  }

  async until(what: string, isSo: () => boolean | Promise<boolean>) {
    for (const deadline = Date.now() + PATIENCE; !(await isSo()); await sleep(100)) {
      if (Date.now() > deadline || this.child.exitCode !== null)
        throw new Error(`capwire never ${what}:\n${this.output.stderr}`);
    }
  }

  /** Resident now (VmRSS) or at the most (VmHWM). Linux only. */
  megabytes(field: 'VmRSS' | 'VmHWM') {
    const status = readFileSync(`/proc/${this.child.pid}/status`, 'utf8');
    return Math.round(Number.parseInt(status.split(`${field}:`)[1]!, 10) / 1024);
  }

  /** The result, with the exit code and the output. */
  async ended() {
    await this.closed;
    if (!existsSync(this.resultPath)) throw new Error(`capwire wrote no result:\n${this.output.stderr}`);
    return {
      ...JSON.parse(readFileSync(this.resultPath, 'utf8')),
      ...this.output,
      code: this.child.exitCode,
    };
  }

  stop(signal: NodeJS.Signals = 'SIGINT') {
    this.child.kill(signal);
    return this.ended();
  }
}
