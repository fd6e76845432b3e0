// The usual names of a CDR's columns. Each list goes from the surest names to the least sure.

const NUMBER = '(number|num|no|nr|id|msisdn|address|digits)?';
const WHEN = '(date)?(and)?(time)?(stamp)?(ts|dt|tm|at)?(utc|gmt|local|epoch|unix|ms)?';
const OF_CALL = '(call|session|event|record|charging|charge|cdr)?';
const UNIT =
  '(in)?(s|secs?|seconds?|ds|tenths?(ofa?seconds?|secs?|s)?|deci(sec|second)?s?|ms|msecs?|millis(econds?)?|mins?|minutes?|h+mmss|hms)?';
const BILLED = '(charged?|chargeable|charging|billed|billable|billing|bill|rated|rounded|debited)';

const names = (...patterns: string[]): RegExp[] => patterns.map((pattern) => new RegExp(`^(${pattern})$`));

export const USUAL_NAMES = {
  subscriber: names(
    `(served|charged|subscriber|subs?)?msisdn(number|no)?`,
    `(served|charged|billed|billing)(party|subscriber)?${NUMBER}|(subscriber|subscription|subscr|subs?)(e)?${NUMBER}`,
    `(calling|caller|originating|orig|a)(party)?${NUMBER}|msisdna|cli|ani|cgpn|clid|from|src|source`,
    `(phone|mobile|telephone|tel|customer|account|user)${NUMBER}|mdn|number|rufnummer|teilnehmer`,
    `(served|subscriber)?imsi`,
  ),
  called: names(
    `(called|dial+ed|destination|dest|b)(party)?${NUMBER}|msisdnb|cdpn|dnis|dst|to|zielrufnummer`,
  ),
  time: names(
    `${OF_CALL}(start(ed)?|begin|setup|seizure|opening|origination)${WHEN}|(date|time|datetime)(of)?(call)?start|beginn|startzeit`,
    `${OF_CALL}(answer(ed)?|connect(ed)?)${WHEN}`,
    `${OF_CALL}(date|time|datetime|dateandtime|timestamp|ts|when|day)(ofcall|ofday)?(utc|gmt|local)?|(local|utc)(date)?time|datum|(uhr)?zeit`,
    `${OF_CALL}(end(ed)?|stop|release|disconnect|closing)${WHEN}`,
  ),
  duration: names(
    `${BILLED}(call)?((duration|dur|time|length)${UNIT}|secs?|seconds|tenths|minutes|mins)`,
    `(call|total|actual|session|conversation|talk|used|usage)?(duration|dur|length|dauer|duree)${UNIT}|(talk|air|used|conversation|elapsed)time${UNIT}`,
    `(call|used|total|talk)?(secs?|seconds|tenths|deciseconds|minutes)|usage|elapsed`,
  ),
  amount: names(
    `debit(ed)?(amount)?|amount(debited|charged)|${BILLED}amount`,
    `(call|total)?(amount|charge|charged|cost|price|fee|betrag)(eur|usd|gbp)?`,
  ),
  /** What the partial records of one call have in common. */
  callId: names(
    `(network)?call(id|ref|reference|identifier)(number|no)?`,
    `(session|correlation|charging|dialog|dialogue)id|reference|ref`,
  ),
  /** What numbers them. */
  sequence: names(
    `part(ial)?(record|rec|cdr)?(sequence|seq)?(number|num|no|nr|index)|part(ial)?(record)?seq(uence)?|part`,
    `(record|rec|cdr)?(sequence|seq)(number|num|no|nr)?`,
  ),
} as const;

export type Role = keyof typeof USUAL_NAMES;

/** A heading without its case, accents and punctuation. */
export function plainName(heading: string): string {
  return heading
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '');
}

/** How sure it is that a heading names this role: 0 is the surest, and -1 not at all. Brackets hold a remark. */
export function rankOf(heading: string, role: Role): number {
  if (heading.length > 80 || /\d{4}/.test(heading)) return -1;
  const letters = plainName(heading.replace(/[([].*[)\]]/, '')).replace(/\d+(ths?)?/g, '');
  return USUAL_NAMES[role].findIndex((pattern) => pattern.test(letters));
}

export function isUsualName(heading: string): boolean {
  return (Object.keys(USUAL_NAMES) as Role[]).some((role) => rankOf(heading, role) >= 0);
}
