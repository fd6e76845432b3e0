// The gsmSCF's MAP interface: traffic towards it, and the HLR that it asks.
import { z } from 'zod';
import { yamlText } from '../../base/yaml.ts';
import { fitsUssd } from '../../roles/common/ussd-text.ts';
import { CHANGED_DATA, DEFAULT_HLR, INVOKED_SERVICES } from '../../roles/hlr/plan.ts';
import type { UssdMenu } from '../../roles/scf/settings.ts';
import { digits, oneOrMore, serviceKey, share, time, weighted, whole } from './quantities.ts';
import { EVERY_KIND, EXPECT, fixed, OTHER_PARTIES } from './traffic-fields.ts';

const ussdText = yamlText.refine(
  (text) => text.length > 0 && fitsUssd(text),
  'must be 1 to 182 characters of the GSM alphabet, or up to 80 of any kind',
);

export const ussdMenu: z.ZodType<UssdMenu> = z
  .union([
    ussdText.transform((text) => ({ text })),
    z.strictObject({
      text: ussdText,
      options: z
        .record(
          z.string(),
          z.lazy(() => ussdMenu),
        )
        .optional(),
    }),
  ])
  .meta({ id: 'ussdMenu', description: 'A text, with {balance} and {msisdn}. With options, a prompt.' });

const SHARED = { ...EVERY_KIND, otherParty: OTHER_PARTIES, expect: EXPECT };

export const ussdTraffic = z.strictObject({
  case: z.literal('USSD'),
  ...SHARED,
  dial: ussdText.default('*100#'),
  replies: oneOrMore(ussdText).default([]).describe('What the user answers to each prompt in turn.'),
  think: time.default(fixed(3000)).describe('How long the user takes over a reply.'),
});

export const invocationTraffic = z.strictObject({
  case: z.literal('SS-invocation'),
  ...SHARED,
  service: weighted(INVOKED_SERVICES).default(INVOKED_SERVICES.map((service) => [service, 1])),
});

export const changeTraffic = z.strictObject({
  case: z.literal('data-change'),
  ...SHARED,
  data: weighted(CHANGED_DATA).default(CHANGED_DATA.map((data) => [data, 1])),
});

export const hlrSection = z
  .strictObject({
    address: digits('msisdn').default(DEFAULT_HLR.address),
    subsystems: z
      .strictObject({
        hlr: whole(1, 255).default(DEFAULT_HLR.subsystems.hlr),
        scf: whole(1, 255).default(DEFAULT_HLR.subsystems.scf),
      })
      .default(DEFAULT_HLR.subsystems)
      .describe('The subsystem numbers of MAP.'),
    serviceKey: serviceKey.default(DEFAULT_HLR.serviceKey).describe('For the CSIs that no traffic uses.'),
    absent: share.default(DEFAULT_HLR.absent).describe('How often the subscriber is not reachable.'),
    ussdReplies: oneOrMore(ussdText).default([...DEFAULT_HLR.ussdReplies]),
    delay: time.optional().describe('Real time taken over each message.'),
  })
  .describe('The HLR that answers a gsmSCF about the subscribers.');

export type MapEntry = z.output<typeof ussdTraffic | typeof invocationTraffic | typeof changeTraffic>;
