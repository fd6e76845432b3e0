// The `switch` and `subscribers` sections.
import { z } from 'zod';
import { yamlText } from '../../base/yaml.ts';
import { DEFAULT_SWITCH, DIALOGUE_ENDS } from '../../roles/ssf/plan.ts';
import { digits, durationWithin, range, whole } from './quantities.ts';

const code = (form: RegExp, wanted: string): z.ZodType<string> =>
  yamlText.pipe(z.string().regex(form, `must be ${wanted}`));

export const cell = z
  .strictObject({
    mcc: code(/^\d{3}$/, '3 digits').default(DEFAULT_SWITCH.cell.mcc),
    mnc: code(/^\d{2,3}$/, '2 or 3 digits').default(DEFAULT_SWITCH.cell.mnc),
    lac: whole(0, 0xffff).default(DEFAULT_SWITCH.cell.lac),
    ci: whole(0, 0xffff).default(DEFAULT_SWITCH.cell.ci),
  })
  .meta({ id: 'cell' });

const timeZone = yamlText.transform((text, context) => {
  const [, sign, hours, minutes] = /^([+-])(0\d|1[0-4]):(00|15|30|45)$/.exec(text) ?? [];
  if (!sign) context.addIssue(`"${text}" is not a time zone: write +01:00 or -03:30`);
  return Number(`${sign}1`) * (60 * Number(hours) + Number(minutes));
});

export const switchSection = z
  .strictObject({
    mscAddress: digits('msisdn').default(DEFAULT_SWITCH.mscAddress),
    gmscAddress: digits('msisdn').default(DEFAULT_SWITCH.gmscAddress),
    vlrNumber: digits('msisdn').default(DEFAULT_SWITCH.vlrNumber),
    locationNumber: digits('msisdn').default(DEFAULT_SWITCH.locationNumber),
    cell: cell.default(DEFAULT_SWITCH.cell),
    timeZone: timeZone.default(DEFAULT_SWITCH.timeZone).describe('Such as +01:00.'),
    end: z
      .enum(DIALOGUE_ENDS)
      .default(DEFAULT_SWITCH.end)
      .describe(
        'basic: the switch sends the End. prearranged: it sends no empty End. scf: its last reports go in a Continue, and the gsmSCF ends.',
      ),
    noAnswerTime: durationWithin('1s', '1h').default(DEFAULT_SWITCH.noAnswerTime),
    announcementTime: durationWithin('1ms', '1h').default(DEFAULT_SWITCH.announcementTime),
    assist: z
      .enum(['srf', 'ssf', 'none'])
      .default(DEFAULT_SWITCH.assist)
      .describe('What answers a temporary connection.'),
  })
  .describe('The switch that capwire plays.');

export const subscribersSection = z
  .strictObject({
    msisdn: range('msisdn').optional().describe('447700900100-447700900599, or 4477009001xx.'),
    imsi: range('imsi').optional().describe('By default 00101 and the last ten digits of the number.'),
    imei: range('imei').optional(),
    file: yamlText
      .optional()
      .describe('A CSV file with the column msisdn, and perhaps imsi, imei and called.'),
    oneCallAtATime: z.boolean().default(false).describe('A subscriber who is in a call is passed over.'),
  })
  .describe('Who is served: ranges, or a file.');
