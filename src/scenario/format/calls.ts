// Traffic that a gsmSSF or an IM-SSF starts, and how the parties to a call behave.
import { z } from 'zod';
import type { Spread } from '../../base/spread.ts';
import { yamlText } from '../../base/yaml.ts';
import { TRAFFIC_CASES } from '../../roles/common/traffic-cases.ts';
import { OUTCOMES } from '../../roles/ssf/plan.ts';
import {
  cause,
  despiteOthers,
  keys,
  oneOrMore,
  range,
  share,
  time,
  weight,
  weighted,
  weightsOf,
  whole,
} from './quantities.ts';
import { cell } from './switch.ts';
import { fieldsOf, fixed, OTHER_PARTIES, TRIGGERING } from './traffic-fields.ts';

/** 401 and 407 ask for credentials, and meet no detection point (TS 23.278 tables 4.2 and 4.4). */
const sipOutcome = yamlText.refine(
  (text) => /^(200|CANCEL|unregistered|(?!40[17])[4-6]\d\d)$/.test(text),
  'must be 200, CANCEL, unregistered, or from 400 to 699 but not 401 or 407',
);

const when = { at: time.describe('Counted from answer.'), share: share.default(1) };

const event = z.discriminatedUnion('type', [
  z.strictObject({ type: z.literal('digits'), ...when, digits: keys }),
  z.strictObject({
    type: z.literal('position'),
    ...when,
    cell,
    handover: z.enum(['toUMTS', 'toGSM', 'interPLMN', 'interMSC']).optional(),
  }),
  z.strictObject({ type: z.enum(['serviceChange', 'failure']), ...when }),
]);

const DEFAULT_RING: Spread = { kind: 'uniform', min: 2000, max: 8000 };

const ATTEMPT = {
  outcome: weighted(OUTCOMES)
    .meta({ id: 'outcome', description: 'One outcome, or several with weights.' })
    .optional(),
  sip: weightsOf(sipOutcome, z.record(sipOutcome, weight))
    .meta({
      id: 'sip',
      description: 'IMS: 200, 400 to 699, CANCEL or unregistered, or several with weights.',
    })
    .optional(),
  ring: time.default(DEFAULT_RING).describe('From routing to the outcome.'),
  talk: time.default(fixed(90_000)).describe('From answer until a party hangs up.'),
  hangsUp: weighted(['caller', 'called'])
    .meta({ id: 'hangsUp', description: 'Who ends an answered call.' })
    .default([['caller', 1]]),
  cause: cause.optional(),
  events: z
    .array(event)
    .max(100)
    .meta({ id: 'events', description: 'What happens during the call.' })
    .default([]),
};

const attempt = z.strictObject(ATTEMPT).meta({ id: 'attempt' });

export const PARTIES = {
  ...ATTEMPT,
  next: oneOrMore(attempt)
    .default([])
    .describe('The attempts after the first: follow-on calls, new parties.'),
  keyed: oneOrMore(keys).optional().describe('What the user keys at each prompt in turn.'),
};

const prefix = yamlText.pipe(z.string().regex(/^\+?[\d*#]{1,15}$/, 'must be up to 15 digits'));

const criteria = z
  .strictObject({
    dialled: z
      .strictObject({
        mode: z.enum(['enabling', 'inhibiting']),
        numbers: z.array(prefix).max(10).optional().describe('Leading digits; international after a +.'),
        lengths: z.array(whole(1, 28)).max(3).optional(),
        plan: z
          .strictObject({ countryCode: keys, internationalPrefix: keys, nationalPrefix: keys })
          .optional(),
      })
      .refine(
        ({ numbers, lengths }) => numbers ?? lengths,
        despiteOthers('needs numbers or lengths', 'numbers', 'lengths'),
      )
      .optional(),
    basicServices: z.array(z.unknown()).min(1).max(5).optional().describe('Values of Ext-BasicServiceCode.'),
    callType: z.enum(['forwarded', 'notForwarded']).optional(),
    causes: z.array(cause).min(1).max(5).optional(),
  })
  .describe('A call reaches the gsmSCF only if it meets all of these.');

export const callTraffic = z.strictObject({
  case: z.enum(TRAFFIC_CASES).default('MO').describe('The traffic case.'),
  ...TRIGGERING,
  initialDP: fieldsOf('initialDP'),
  otherParty: OTHER_PARTIES,
  trigger: z
    .enum([
      'collectedInfo',
      'analyzedInformation',
      'routeSelectFailure',
      'termAttemptAuthorized',
      'tBusy',
      'tNoAnswer',
    ])
    .optional()
    .describe('The detection point of the InitialDP. By default the usual one of the case.'),
  criteria: criteria.optional(),
  thirdParty: range('called').optional().describe('MF: the caller. MT, VT: where call forwarding leads.'),
  digitsAtTrigger: whole(1, 28).optional().describe('TO: how many digits have arrived at the trigger.'),
  ...PARTIES,
});

export type AttemptEntry = z.output<typeof attempt>;
export type PartiesEntry = z.output<z.ZodObject<typeof PARTIES>>;
export type CallEntry = z.output<typeof callTraffic>;
