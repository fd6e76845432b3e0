import { STANDARD } from '../../../src/protocol/codec/dialects.ts';
import type { SmsPlan, SmsProfile } from '../../../src/roles/sms/plan.ts';
import { startSms } from '../../../src/roles/sms/sms-ssf.ts';
import { DEFAULT_SWITCH } from '../../../src/roles/ssf/plan.ts';
import type { Service } from '../../../src/runtime/call.ts';

export type Given = Partial<SmsProfile & Pick<SmsPlan, 'outcome'>>;

/** An smsSSF. By default its messages are MO ones of phase 3, delivered in 2 s. */
export function smsSsf({ outcome = 'delivered', ...given }: Given = {}): Service {
  const plan: SmsPlan = {
    profile: {
      direction: 'MO',
      phase: given.direction === 'MT' ? 4 : 3,
      serviceKey: 1,
      defaultHandling: 'release',
      node: 'msc',
      switch: DEFAULT_SWITCH,
      serviceCentre: '447700900004',
      ...given,
    },
    imsi: '001010000000001',
    msisdn: '447700900123',
    otherParty: '447700900456',
    reference: 1,
    outcome,
    transit: 2_000,
  };
  return { start: (host) => startSms(host, STANDARD, plan) };
}
