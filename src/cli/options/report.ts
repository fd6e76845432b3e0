import type { Command } from 'commander';
import { collect } from './values.ts';

export function addResultOptions(command: Command): void {
  command
    .optionsGroup('Results:')
    .option(
      '--threshold <rule>',
      "pass or fail by a rule such as 'initialDP.p99<20ms', 'failed<0.1%' or 'rate>=950'; repeatable",
      collect,
    )
    .option('--json <file>', 'write the result, which `capwire report` reads (- is standard output)')
    .option('--html <file>', 'write a report with charts, as one self-contained page')
    .option('--junit <file>', 'write the thresholds as JUnit XML')
    .option('--csv <file>', 'write the time series as CSV');
}

export function addReportOptions(command: Command): void {
  addResultOptions(command);
  command
    .option('--hdr-log <file>', "write each second's histograms as an HdrHistogram log")
    .option('--prometheus <[host:]port>', 'serve /metrics during the run, on loopback unless a host is given')
    .option('--stop-on-fail', 'end the run as soon as a threshold is missed')
    .option('-q, --quiet', 'show no progress');
}
