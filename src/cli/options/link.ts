import { type Command, Option } from 'commander';
import { LINK_KEYS } from '../../transport/link-keys.ts';
import { collect } from './values.ts';

export function addLinkOptions(command: Command): Command {
  const add = (option: Option): Command => command.addOption(option.helpGroup('Link:'));
  add(
    new Option(
      '--link <file>',
      'a YAML file with any of these settings, or a list of links; a flag wins over it',
    ),
  );
  for (const [key, [value, help]] of Object.entries(LINK_KEYS)) {
    const option = new Option(`--${key} ${value}`.trim(), help);
    if (key === 'target') option.argParser(collect);
    add(option);
  }
  return command;
}
