// `npm run flood -- [--max-open N] [--rate N]`: serve under twice as many Begins as it may hold, none continued.
import { parseArgs } from 'node:util';
import { DEFAULT_SETTINGS } from '../../src/runtime/ports.ts';
import { FAULTS, Meddler } from '../support/meddler.ts';
import { balances } from '../support/running.ts';
import { capwire, giveUpAfter, verdict } from './trial.ts';

/** As docs/limits.md states them. */
const BASE_MEGABYTES = 300;
const BYTES_PER_DIALOGUE = 4096;

const { values } = parseArgs({
  options: {
    'max-open': { type: 'string', default: `${DEFAULT_SETTINGS.maxOpen}` },
    rate: { type: 'string', default: '20000' },
  },
});
const [maxOpen, rate] = [Number(values['max-open']), Number(values.rate)];
giveUpAfter((4000 * maxOpen) / rate + 100_000);

const scp = capwire('serve', '--listen', 'tcp://127.0.0.1:0', '--max-open', maxOpen, '--drain', '0');
// A caller that hears no answer has no transaction to continue or abort.
const meddler = new Meddler();
meddler.fault = FAULTS.lost;
const target = await meddler.open(await scp.address());
const flood = await capwire(
  'load',
  '--target',
  target,
  '--rate',
  rate,
  '--calls',
  2 * maxOpen,
  '--timeout',
  '1s',
).ended();
const { started } = flood.dialogues;
await scp.hasSeen('planned', started);
const [open, megabytes] = [await scp.count('open'), scp.megabytes('VmHWM')];
const result = await scp.stop();
meddler.close();

const limit = Math.round(BASE_MEGABYTES + (maxOpen * BYTES_PER_DIALOGUE) / 2 ** 20);
const { dropped } = result.dialogues;
verdict(open === maxOpen, `serve held ${open} of ${started} dialogues, and may hold ${maxOpen}`);
verdict(dropped === started - maxOpen && dropped > 0, `it refused the other ${dropped}`);
verdict(result.messages.sent >= started, 'it answered every Begin');
verdict(megabytes <= limit, `it took ${megabytes} MB at the most, and may take ${limit}`);
verdict(balances(result), 'the counts add up');
