// The `scf` section: what capwire does when it plays the gsmSCF.
import { z } from 'zod';
import { yamlText } from '../../base/yaml.ts';
import {
  CONTROL_POINTS,
  DEFAULT_PREPAID,
  DEFAULT_SCF,
  FAULT_ERRORS,
  SITUATIONS,
} from '../../roles/scf/settings.ts';
import { ussdMenu } from './map.ts';
import {
  amount,
  despiteOthers,
  digits,
  duration,
  durationWithin,
  oneOrMore,
  serviceKey,
  share,
  time,
  whole,
} from './quantities.ts';
import { advice, freeText, message, prefixes, steps, timerValue, translations } from './scf-steps.ts';
import { answeringScript } from './script.ts';
import { accessPoint, volume } from './sessions.ts';

const money = amount(0, 1e12);
const price = money.default(1);

const prepaid = z.strictObject({
  grant: durationWithin('100ms', '24h')
    .default(DEFAULT_PREPAID.grant)
    .describe('The length of a call period.'),
  price: price.describe('For a minute.'),
  tariffSwitch: z
    .strictObject({ after: timerValue, price: money })
    .optional()
    .describe('The price from a time on.'),
  warningTone: z.boolean().optional().describe('Before the last grant runs out.'),
  noCreditMessage: message.optional(),
});

const HANDLING = {
  prepaid: prepaid.meta({ id: 'prepaid', description: 'Charges the call in periods.' }).optional(),
  callInformation: z.boolean().optional().describe('Asks for a call information report.'),
  monitor: z.array(z.enum(SITUATIONS)).optional().describe('Situations to be told of.'),
  on: z
    .strictObject(Object.fromEntries(CONTROL_POINTS.map((point) => [point, steps.optional()])))
    .meta({ id: 'on', description: 'Steps to run when the gsmSCF gets control again.' })
    .optional(),
  noAnswerTime: durationWithin('10s', '40s').optional().describe('The no-answer timer, 10s to 40s.'),
};

const service = z.strictObject({
  serviceKeys: oneOrMore(serviceKey).optional(),
  prefixes: prefixes.optional().describe('Of the called number.'),
  steps: steps.optional().describe('Run in turn before the call goes on.'),
  ...HANDLING,
});

const sms = z.strictObject({
  price,
  report: z.enum(['request', 'notification', 'none']).default(DEFAULT_SCF.sms.report),
  barred: prefixes.optional(),
  translate: translations.optional(),
  serviceCentre: digits('msisdn').optional(),
  furnish: freeText.optional(),
  resetTimer: timerValue.optional(),
});

const gprs = z.strictObject({
  volume: z
    .strictObject({ grant: volume.refine((octets) => octets >= 100, 'must be at least 100 octets'), price })
    .optional(),
  time: z.strictObject({ grant: timerValue, price }).optional(),
  tariffSwitch: timerValue.optional(),
  barred: oneOrMore(accessPoint).optional(),
  accessPoint: accessPoint.optional(),
  armEnd: z.boolean().optional(),
  cancelAfter: whole(1, 1e6).optional(),
  furnish: freeText.optional(),
  advise: advice.optional(),
  resetTimer: timerValue.optional(),
});

const faults = z
  .strictObject({
    error: share.optional(),
    abort: share.optional(),
    silence: share.optional(),
    errorName: z.enum(FAULT_ERRORS).optional(),
  })
  .refine(
    ({ error = 0, abort = 0, silence = 0 }) => error + abort + silence < 1 + 1e-9,
    despiteOthers('add up to over 100%', 'error', 'abort', 'silence'),
  );

export const scfSection = z
  .strictObject({
    address: digits('msisdn').default(DEFAULT_SCF.address),
    services: z.array(service).max(1000).optional().describe('A call gets the first that matches it.'),
    originate: z.strictObject(HANDLING).optional().describe('For the calls that the gsmSCF starts.'),
    sms: sms.optional().describe('How short messages are answered.'),
    gprs: gprs.optional().describe('How GPRS dialogues are answered.'),
    ussd: z.record(z.string(), ussdMenu).optional().describe('By the string dialled.'),
    accounts: z
      .strictObject({
        balance: money,
        balances: z.record(digits('msisdn'), money).optional(),
        refill: z.boolean().optional().describe('Each call starts from the opening balance.'),
      })
      .optional()
      .describe('Without it, credit is endless.'),
    delay: time.optional().describe('Real time taken over each message.'),
    capacity: z
      .strictObject({ rate: amount(0.001, 1e9), maxWait: duration.optional() })
      .optional()
      .describe('New dialogues served a second, and the longest wait in the queue.'),
    gapping: z
      .strictObject({ above: duration, interval: durationWithin('1ms', '60s'), duration: timerValue })
      .optional()
      .describe('Sends callGap while the wait in the queue is above a time.'),
    faults: faults.optional().describe('The shares of dialogues that go wrong.'),
    activityTest: durationWithin('10ms', '24h')
      .optional()
      .describe('How often each open dialogue is tested.'),
    module: yamlText.optional().describe('A JavaScript module that answers in place of the services.'),
    script: answeringScript.optional(),
  })
  .describe('The gsmSCF that capwire plays: the built-in peer, and `serve --as scf`.');
