// A dialogue drawn as arrows between two nodes.
import { printable } from '../../base/text.ts';

export interface Rung {
  /** In milliseconds, from any origin. */
  time: number | undefined;
  fromLeft: boolean;
  /** Goes on the arrow. */
  label: string;
  /** Go under it. */
  lines: readonly string[];
}

export interface Ladder {
  left: string;
  right: string;
  rungs: readonly Rung[];
}

const [NARROWEST, WIDEST] = [48, 88];

export function ladder({ left, right, rungs }: Ladder): string {
  const origin = rungs[0]?.time ?? 0;
  const stamps = rungs.map(({ time }) =>
    time === undefined ? '' : `${((time - origin) / 1000).toFixed(3)} s`,
  );
  const margin = stamps.reduce((widest, stamp) => Math.max(widest, stamp.length), 0) + 2;
  const names = [printable(left), printable(right)] as const;
  const longest = rungs
    .flatMap(({ lines }) => lines)
    .reduce((most, line) => Math.max(most, line.length + 4), 0);
  const width = Math.max(NARROWEST, Math.min(longest, WIDEST), names[0].length + names[1].length + 2);
  const row = (stamp: string, inside: string): string => `${stamp.padStart(margin - 2)}  |${inside}|\n`;

  let text = `${' '.repeat(margin)}${names[0]}${names[1].padStart(width + 2 - names[0].length)}\n`;
  for (const [index, { fromLeft, label, lines }] of rungs.entries()) {
    const shaft = `-- ${printable(label)} `.padEnd(width - 1, '-');
    text += row(stamps[index]!, fromLeft ? `${shaft}>` : `<${shaft}`);
    for (const line of lines) {
      for (const piece of wrap(printable(line), width - 4)) text += row('', `   ${piece}`.padEnd(width));
    }
  }
  return text;
}

function* wrap(line: string, width: number): Generator<string> {
  let rest = line;
  while (rest.length > width) {
    const space = rest.lastIndexOf(' ', width);
    const cut = space > width / 2 ? space : width;
    yield rest.slice(0, cut);
    rest = `  ${rest.slice(cut).trimStart()}`;
  }
  yield rest;
}
