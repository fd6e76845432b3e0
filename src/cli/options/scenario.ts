import type { Command } from 'commander';

export function addScenarioOptions(command: Command): void {
  command
    .optionsGroup('Scenario:')
    .option('--from <capture>', 'learn the InitialDPs, mix, outcomes and durations from a capture')
    .option(
      '--subscribers <list>',
      'a CSV file or a range such as 4477009001xx, in place of those of the scenario',
    );
}

export function addScfOptions(command: Command): void {
  command
    .optionsGroup('The gsmSCF that capwire plays:')
    .option('--delay <time>', 'time taken over each message: 20ms, or 5ms..50ms')
    .option('--capacity <n>', 'new dialogues served a second')
    .option('--errors <share>', 'share of dialogues that get an error, such as 1%')
    .option('--aborts <share>', 'share that is aborted')
    .option('--silence <share>', 'share that gets no answer');
}
