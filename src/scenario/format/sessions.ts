// Traffic that an smsSSF or a gprsSSF starts.

import { z } from 'zod';
import { numberOf } from '../../base/number.ts';
import { yamlText } from '../../base/yaml.ts';
import { GPRS_TRIGGERS } from '../../roles/gprs/plan.ts';
import { SERVICE_CENTRE } from '../defaults.ts';
import { digits, share, time, weighted } from './quantities.ts';
import { cell } from './switch.ts';
import { fieldsOf, fixed, OTHER_PARTIES, TRIGGERING } from './traffic-fields.ts';

export const smsTraffic = z.strictObject({
  case: z.enum(['MO-SMS', 'MT-SMS']),
  ...TRIGGERING,
  initialDP: fieldsOf('initialDPSMS'),
  otherParty: OTHER_PARTIES,
  node: z.enum(['msc', 'sgsn']).default('msc').describe('Where the smsSSF is.'),
  serviceCentre: digits('msisdn').default(SERVICE_CENTRE),
  outcome: weighted(['delivered', 'failed']).default([['delivered', 1]]),
  transit: time.default(fixed(500)).describe('From the instruction of the gsmSCF to the outcome.'),
});

const OCTETS: Readonly<Record<string, number>> = { '': 1, b: 1, kb: 1e3, mb: 1e6, gb: 1e9 };

function octetsOf(text: string): number {
  const [, amount = '', unit = ''] = /^\s*([\d._]+) *([kMG]?B)?\s*$/i.exec(text) ?? [];
  return Math.round(numberOf(amount) * OCTETS[unit.toLowerCase()]!);
}

export const volume = yamlText.transform(octetsOf).refine((octets) => octets < 2 ** 32, {
  error: 'must be a volume below 4.29GB, such as 500kB or 2MB',
});

const volumes = yamlText.transform((text, context) => {
  const [min = Number.NaN, max = min, ...more] = text.split('..').map(octetsOf);
  if (!(min <= max && max <= 1e12 && more.length === 0))
    context.addIssue(`"${text}" is not a volume: write 2MB or 500kB..20MB, up to 1000GB`);
  return { kind: 'uniform', min, max } as const;
});

export const accessPoint = yamlText.pipe(
  z
    .string()
    .max(99)
    .regex(/^[\w-]{1,63}(\.[\w-]{1,63})*$/, 'must be a name such as internet or wap.example'),
);

const pdpContext = z.strictObject({
  start: time.default(fixed(1000)).describe('Counted from attach.'),
  accessPoint: accessPoint.default('internet'),
  duration: time.default(fixed(150_000)),
  volume: volumes.default({ kind: 'uniform', min: 1e6, max: 4e6 }).describe('Such as 2MB or 500kB..20MB.'),
  refused: share.default(0).describe('How often the GGSN refuses the context.'),
  qosChanges: z.array(time).max(100).default([]).describe('When the quality of service changes.'),
});

export const gprsTraffic = z.strictObject({
  case: z.literal('GPRS'),
  ...TRIGGERING,
  initialDP: fieldsOf('initialDPGPRS'),
  trigger: z.enum(GPRS_TRIGGERS).default('pdp-ContextEstablishment'),
  contexts: z.array(pdpContext).max(255).prefault([{}]).describe('The PDP contexts.'),
  duration: time.optional().describe('From attach to detach. By default, until the last context ends.'),
  moves: z
    .array(z.strictObject({ at: time, cell }))
    .max(100)
    .default([])
    .describe('Moves to other routeing areas.'),
});

export type SmsEntry = z.output<typeof smsTraffic>;
export type GprsEntry = z.output<typeof gprsTraffic>;
