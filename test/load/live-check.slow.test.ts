// `--check` against a gsmSCF that shares no code with capwire, and breaks a rule that a switch can overlook.
import { expect, test } from 'vitest';
import { foreignScf, type Manner, tlv } from './foreign-scf.ts';
import { FAST, run } from './runs.ts';

/** The first answer without its dialogue portion, which is of a fixed length here. */
const withoutResponse: Manner['instead'] = (_heard, normal) =>
  normal.map((hex) => (hex.includes('6b2628') ? tlv('65', hex.replace(/^65(81)?..|6b26.{76}/g, '')) : hex));

test.each<[string, Manner]>([
  ['no-control-relationship', { opening: [['continue', 'release']] }],
  ['missing-dialogue-response', { opening: [['continue']], instead: withoutResponse }],
])('--check fails a call for %s', async (rule, manner) => {
  const { target } = await foreignScf(manner);
  const { code, failures } = await run('load', ...target, ...FAST, '--calls', 3, '--check');
  expect([code, failures]).toEqual([1, { [`check: ${rule}`]: 3 }]);
});
