// Finds the header of a subscriber list, and what its columns hold.
import { parse } from 'csv-parse/sync';
import { InputError } from '../../base/errors.ts';
import type { Identity } from './numbers.ts';

/** Where the rows start, how they are split, and which cell holds what. */
export interface Layout {
  firstLine: number;
  delimiter: string;
  headings: string[];
  cells: [Identity, number][];
}

/** How many rows of titles and notes may stand above the header. */
const PREAMBLE_ROWS = 50;
const DELIMITERS = [',', ';', '\t', '|'];

/** As exports of HLRs, SIM vendors and billing systems have it: `served_imsi`, `Subscriber MSISDN`, `IMSI No`. */
function qualified(names: string): RegExp {
  const whose =
    'subscriber|subs?|served|user|customer|u?sim|simcard|ue|ms|mobile|device|primary|calling(party)?|a(party)?';
  return new RegExp(`^(${whose})?(${names})s?(number|num|no|nr|id|value|digits|a)?$`);
}

/** From the surest names to the least sure. A surer one wins, as "MSISDN" does over "Number" beside it. */
const NAMES: readonly Readonly<Record<Identity, RegExp>>[] = [
  { msisdn: /^msisdn$/, imsi: /^imsi$/, imei: /^imei$/, called: /^called$/ },
  {
    msisdn:
      /^(msisdns|subscriber|number|(phone|mobile|calling|subscriber)(party)?(number)?|a(party|number))$/,
    imsi: /^imsis$/,
    imei: /^imeisv$/,
    called: /^((called|dialled|dialed|destination)(party)?(number)?|b(party|number))$/,
  },
  {
    msisdn: qualified('msisdn|mdn|e164|cli|ani|caller|tel|(tele|cell)?phone|mobile(?=n)'),
    imsi: qualified('imsi|e212|internationalmobilesubscriberidenti(ty|fier)'),
    imei: qualified('imei(sv)?'),
    called:
      /^(callee|(called|dialled|dialed|destination|dest|b)(party)?(msisdn|digits|num|no|nr|bcdnumber))$/,
  },
];
const LEAST_SURE = NAMES.length - 1;

interface Match {
  identity: Identity;
  rank: number;
  cell: number;
}

export function findLayout(text: string, path: string): Layout | undefined {
  const candidates = text.split('\n', PREAMBLE_ROWS).flatMap((line, at) => {
    const splits = DELIMITERS.map((delimiter) => split(line, delimiter));
    const best = splits.reduce((best, other) => (other.score > best.score ? other : best));
    const msisdn = best.matches.find(({ identity }) => identity === 'msisdn');
    return msisdn ? [{ ...best, row: at + 1, rank: msisdn.rank }] : [];
  });
  // A title such as "Customer phones" is no header if a surer one follows.
  const header = candidates.find(({ rank }) => rank < LEAST_SURE) ?? candidates[0];
  if (header === undefined) return undefined;
  const { row, delimiter, headings, matches } = header;
  const ambiguous = matches.filter((one) =>
    matches.some((other) => other !== one && other.identity === one.identity),
  );
  const unclear = ambiguous.find(({ identity, rank }) => identity === 'msisdn' || rank < LEAST_SURE);
  if (unclear)
    throw new InputError(`${path}: row ${row}: two columns could be the ${unclear.identity}; rename one`);
  const cells = matches.filter((match) => !ambiguous.includes(match));
  return {
    firstLine: row + 1,
    delimiter,
    headings,
    cells: cells.map(({ identity, cell }) => [identity, cell]),
  };
}

/** Lists that were joined together repeat their header. */
export function isHeading(cell: string): boolean {
  return !/^\d/.test(cell) && matchOf(cell, 0) !== undefined;
}

function split(
  line: string,
  delimiter: string,
): { delimiter: string; headings: string[]; matches: Match[]; score: number } {
  const options = { delimiter, relaxQuotes: true, skipRecordsWithError: true };
  const headings: string[] = (line.includes('"') && parse(line, options)[0]) || line.split(delimiter);
  const all = headings.flatMap((heading, cell) => matchOf(heading, cell) ?? []);
  const matches = all.filter(
    (one) => !all.some(({ identity, rank }) => identity === one.identity && rank < one.rank),
  );
  return { delimiter, headings, matches, score: matches.length + (headings.length > 1 ? 0.5 : 0) };
}

function matchOf(heading: string, cell: number): Match | undefined {
  const lower = heading.toLowerCase();
  const standard = /\be\W?(164|212)\b/;
  if (/\d{3}/.test(lower.replace(standard, ''))) return undefined;
  // Brackets hold a remark, as in "MSISDN (E.164)", or the name itself, as in "Subscriber (IMSI)".
  const name = /\((imsi|imei)\)/.exec(lower)?.[1];
  const letters = lower.replace(/\(.*\)|[^a-z]/g, '');
  const plain = name ?? (letters === 'e' ? lower.replace(/\W/g, '') : letters);
  for (const [rank, names] of NAMES.entries()) {
    const identity = (Object.keys(names) as Identity[]).find((key) => names[key].test(plain));
    if (identity) return { identity, rank: name ? LEAST_SURE : rank, cell };
  }
  return undefined;
}
