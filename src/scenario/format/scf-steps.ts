// The steps of a gsmSCF's service.
import { z } from 'zod';
import { yamlText } from '../../base/yaml.ts';
import type { Step } from '../../roles/scf/settings.ts';
import {
  amount,
  cause,
  despiteOthers,
  digits,
  duration,
  durationWithin,
  keys,
  oneOrMore,
  verb,
  whole,
} from './quantities.ts';

const number = digits('called');
export const prefixes = oneOrMore(number);
export const translations = z.record(number, number).describe('Leading digits, and what replaces them.');
export const message = whole(0, 2 ** 31 - 1).describe('An elementary message id.');
export const timerValue = durationWithin('1s', '24h');

export const freeText = yamlText.refine((text) => {
  const { length } = new TextEncoder().encode(text);
  return length >= 1 && length <= 160;
}, 'must be 1 to 160 octets');

export const advice = z.strictObject({
  units: amount(0, 819.1),
  interval: durationWithin('100ms', '819.1s'),
});

const destination = z.union([
  number,
  z.string().regex(/^(sips?|tel):[!-~]{1,250}$/, 'expected a number or a URL'),
]);
const assist = digits('msisdn').optional().describe('The number of an assisting gsmSRF or gsmSSF.');

const collect = z
  .strictObject({
    message,
    assist,
    min: whole(1, 30).default(1),
    max: whole(1, 30),
    pin: keys.optional(),
    menu: z.record(keys, number).optional().describe('Keys, and the destination of each.'),
    dial: z.boolean().optional().describe('The digits are the destination.'),
  })
  .refine(({ min, max }) => min <= max, despiteOthers('max is below min', 'min', 'max'));

type Verb = Step['do'];

const withKeys = (name: Verb, schema: z.ZodType<object | null>): z.ZodType<Step> =>
  schema.transform((given) => ({ do: name, ...given }) as Step);
const withValue = (name: Verb, key: string, schema: z.ZodType): z.ZodType<Step> =>
  schema.transform((given) => ({ do: name, [key]: given ?? undefined }) as Step);
const leg = whole(1, 255).nullable();

const VERBS: Record<Verb, z.ZodType<Step>> = {
  bar: withKeys('bar', z.strictObject({ prefixes, cause: cause.optional() })),
  translate: withValue('translate', 'numbers', translations),
  route: withValue('route', 'to', destination),
  release: withKeys('release', z.strictObject({ cause }).nullable()),
  announce: withKeys('announce', z.strictObject({ message, assist, cancel: z.boolean().optional() })),
  collect: withKeys('collect', collect),
  collectInformation: withKeys('collectInformation', z.strictObject({ digits: whole(1, 28) })),
  locate: withKeys('locate', z.null()),
  resetTimer: withValue('resetTimer', 'to', timerValue),
  furnish: withValue('furnish', 'text', freeText),
  advise: withKeys('advise', advice),
  activityTest: withKeys('activityTest', z.null()),
  cancel: withKeys('cancel', z.null()),
  wait: withValue('wait', 'time', duration),
  tone: withKeys('tone', z.null()),
  call: withValue('call', 'to', number),
  join: withValue('join', 'leg', leg),
  split: withValue('split', 'leg', leg),
  drop: withValue('drop', 'leg', leg),
};

export const steps = z.array(verb(VERBS)).max(100).meta({ id: 'steps' });
