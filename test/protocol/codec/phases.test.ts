import { describe, expect, test } from 'vitest';
import { CONTINUE_WITH_ARGUMENT_88, encode, fromJson, loadDialects, toHex } from '../../../src/index.ts';
import { argumentOf, begin, CONTEXTS, el, end, invoke, read } from './ber.ts';

const charging = (...fields) => invoke(35, el('30', el('80', el('a0', '80013c', ...fields))));
const periodOf = (hex, options?) =>
  argumentOf(hex, options).aChBillingChargingCharacteristics.timeDurationCharging;
const RELEASE_WITH_TONE = {
  2: charging(el('a1', '0101ff')),
  3: charging('8101ff', '8301ff'),
  4: charging('8101ff', el('a3', '0101ff')),
};
const sending = (operation, argument) => ({
  tcap: { type: 'end', dtid: '01', components: [{ type: 'invoke', invokeId: 1, operation, argument }] },
});
const furnishing = (octets) =>
  sending('furnishChargingInformation', { fCIBCCCAMELsequence1: { freeFormatData: '61'.repeat(octets) } });
const write = (json, options) => toHex(encode(fromJson(json, options), options));

describe('the phase', () => {
  test.each([1, 2, 3, 4])('comes from the context of phase %i, whatever the option says', (phase) => {
    expect(read(begin(CONTEXTS[phase], invoke(31)), { phase: 5 - phase })).toMatchObject({
      protocol: 'cap',
      phase,
    });
  });

  test('tells two meanings of the same bytes apart', () => {
    const initialDP = invoke(0, el('30', '800101', el('bf3b', '81029121')));
    const extension = (phase) => argumentOf(begin(CONTEXTS[phase], initialDP)).initialDPArgExtension;
    expect(extension(2)).toEqual({ gmscAddress: '9121' });
    expect(extension(4)).toEqual({ forwardingDestinationNumber: '9121' });
  });

  test('comes from a context that the dialogue named earlier, before the option', () => {
    const options = { context: '0.4.0.0.1.0.50.1', phase: 4 };
    expect(periodOf(end(RELEASE_WITH_TONE[2]), options).releaseIfdurationExceeded).toEqual({ tone: true });
    expect(read(end(RELEASE_WITH_TONE[2]), options)).not.toHaveProperty('inferred');
  });

  test.each([2, 3, 4])('is inferred as %i from bytes that only it decodes cleanly', (phase) => {
    expect(read(end(RELEASE_WITH_TONE[phase]), { strict: true })).toMatchObject({ phase, inferred: true });
  });

  test('is not inferred against the option', () => {
    expect(read(end(RELEASE_WITH_TONE[2]), { phase: 4 })).toMatchObject({
      phase: 4,
      warnings: [{ name: 'bad-argument' }],
    });
  });
});

test.each([
  ['another context', begin('2a8648ce380101', invoke(0, el('30', '800101')))],
  ['an operation that CAP lacks', end(invoke(2, el('30', '0401aa')))],
  ['an argument where CAP has none', end(invoke(70, el('30', '8001aa')))],
  ['a result where CAP has none', end(el('a2', '020101', el('30', '02013c', el('30', '04010f', '0401aa'))))],
  ['nothing that tells', end('a203020101')],
])('TCAP with %s is not shown as CAP', (_, hex) => {
  expect(read(hex)).toEqual({ protocol: 'tcap', tcap: expect.anything() });
});

describe('encoding for a phase', () => {
  test.each([
    [1, sending('resetTimer', { timervalue: 5 }), 'CAP phase 1 has no operation "resetTimer"'],
    [
      3,
      sending('moveLeg', { legIDToMove: { sendingSideID: '02' } }),
      'CAP phase 3 has no operation "moveLeg"',
    ],
    [
      2,
      sending('initialDP', { serviceKey: 1, cause: '8090' }),
      'components[0].argument: CAP phase 2 has no field "cause"',
    ],
    [
      2,
      sending('eventReportBCSM', { eventTypeBCSM: 'oMidCall' }),
      'eventTypeBCSM: CAP phase 2 has no value "oMidCall"',
    ],
    [
      3,
      sending('requestReportBCSMEvent', {
        bcsmEvents: Array(11).fill({ eventTypeBCSM: 'oAnswer', monitorMode: 'transparent' }),
      }),
      'has 11 items, not 1..10',
    ],
    [2, furnishing(41), 'has 41 octets, not 1..40'],
  ])('%i names what it lacks', (phase, json, message) => {
    expect(() => write(json, { phase })).toThrow(message);
    expect(write(json, { phase: 4 })).toMatch(/^64/);
  });

  test('2 sends 40 octets of free-format data, and still reads more', () => {
    expect(write(furnishing(40), { phase: 2 })).toContain(`8028${'61'.repeat(40)}`);
    expect(read(write(furnishing(41), { phase: 4 }), { phase: 2 })).toMatchObject({
      warnings: [{ name: 'wrong-size' }],
      tcap: { components: [{ argument: { fCIBCCCAMELsequence1: { freeFormatData: '61'.repeat(41) } } }] },
    });
  });

  test('2 has extensions [4] in timeDurationCharging', () => {
    const hex = end(charging(el('a4', el('30', '020107', el('a1', '0500')))));
    expect(periodOf(hex, { phase: 2, strict: true }).extensions).toHaveLength(1);
    expect(write(read(hex, { phase: 2 }), { phase: 2 })).toBe(hex);
  });

  test('1 sends genericNumbers before callingPartysCategory, 2 after it, and each reads both', () => {
    const [address, generic, category] = [el('a0', '0403041021'), el('ae', '040406041321'), '9c010a'];
    const first = end(invoke(20, el('30', address, generic, category)));
    const second = end(invoke(20, el('30', address, category, generic)));
    const argument = argumentOf(second, { phase: 2, strict: true });
    const json = sending('connect', argument);
    expect([write(json, { phase: 1 }), write(json, { phase: 2 })]).toEqual([first, second]);
    expect(argumentOf(first, { phase: 1, strict: true })).toEqual(argument);
    expect(argumentOf(second, { phase: 1 })).toEqual(argument);
    expect(argumentOf(first, { phase: 2 })).toEqual(argument);
  });

  test('3 sends continueWithArgument as 56 unless told 88, and takes both', () => {
    const json = sending('continueWithArgument', {});
    expect(write(json, { phase: 3 })).toBe(end(invoke(56, '3000')));
    expect(write(json, { phase: 3, dialects: loadDialects([CONTINUE_WITH_ARGUMENT_88]) })).toBe(
      end(invoke(88, '3000')),
    );
    for (const opcode of [56, 88]) {
      expect(read(end(invoke(opcode, '3000')), { phase: 3, strict: true }).tcap.components[0].operation).toBe(
        'continueWithArgument',
      );
    }
  });
});
