import { describe, expect, test } from 'vitest';
import { Random } from '../../../src/base/random.ts';
import { decode, encode, fromHex, InputError, MessageView, toHex } from '../../../src/index.ts';
import { begin, CONTEXTS, el, end, initialDP, invoke } from './ber.ts';
import { FAMILIES, randomMessages } from './random-values.ts';
import { reshape } from './reshape.ts';

function viewOf(hex: string, options = {}) {
  const view = new MessageView(options);
  view.read(fromHex(`ffff${hex}ffff`), 2, 2 + hex.length / 2);
  return view;
}

const contentsOf = ({ bytes, start, end }: MessageView) => toHex(bytes, start, end);

/** Each path in a decoded value, with what a view must find there. */
function* leavesOf(value, path: string) {
  if (value instanceof Uint8Array || typeof value !== 'object') yield [path, value];
  else if (Array.isArray(value)) {
    yield [path, value.length];
    for (const [index, item] of value.entries()) yield* leavesOf(item, `${path}[${index}]`);
  } else if (value?.value instanceof Uint8Array && 'length' in value) yield [path, value.value];
  else for (const [key, item] of Object.entries(value ?? {})) yield* leavesOf(item, `${path}.${key}`);
}

describe('find', () => {
  test.each(['phase 2', 'phase 4', 'MAP'])('reaches every field of %s, in any spelling', (family) => {
    const random = new Random(1, 0);
    let fields = 0;
    for (const { message, key } of randomMessages(FAMILIES[family](), 1)) {
      const { protocol, phase } = message;
      const bytes = reshape(encode(message, { allowInvalid: true }), random);
      const [component] = decode(bytes, { protocol, phase }).tcap.components;
      const view = new MessageView({ protocol, phase });
      view.read(bytes);
      const root = `${component.operation ?? component.error}${key === 'result' ? '.result' : ''}`;
      for (const [path, value] of leavesOf(component[key], root)) {
        expect(view.find(path), path).toBe(true);
        if (value instanceof Uint8Array) expect(contentsOf(view), path).toBe(toHex(value));
        else if (view.value !== undefined || typeof value !== 'string') expect(view.value, path).toBe(value);
        fields++;
      }
    }
    expect(fields).toBeGreaterThan(150);
  });

  test('is false for a field, an item or an operation that the message lacks', () => {
    const view = viewOf(end(invoke(23, el('30', el('a0', el('30', '800107 810101'))))));
    expect(view.find('requestReportBCSMEvent.bcsmEvents[0].eventTypeBCSM')).toBe(true);
    expect(view.value).toBe('oAnswer');
    for (const path of ['bcsmEvents[1]', 'bcsmEvents[0].legID', 'extensions'])
      expect(view.find(`requestReportBCSMEvent.${path}`)).toBe(false);
    expect(view.find('initialDP.serviceKey')).toBe(false);
  });

  test('passes over as many components as it is told', () => {
    const view = viewOf(end(invoke(24, el('30', '800107')), invoke(31), invoke(24, el('30', '800109'))));
    const events = [0, 1, 2].map(
      (skipped) => view.find('eventReportBCSM.eventTypeBCSM', skipped) && view.value,
    );
    expect(events).toEqual(['oAnswer', 'oDisconnect', false]);
  });

  test("follows the message's context, in which a later phase's field is absent", () => {
    const withImei = invoke(0, el('30', '800101', el('bf3b', el('83', '11'.repeat(8)))));
    const path = 'initialDP.initialDPArgExtension.iMEI';
    expect([2, 4].map((phase) => viewOf(begin(CONTEXTS[phase], withImei)).find(path))).toEqual([false, true]);
  });

  test('joins a string that came in segments', () => {
    const view = viewOf(initialDP('800101', el('a3', '04020413', '0401f2')));
    expect(view.find('initialDP.callingPartyNumber') && contentsOf(view)).toBe('0413f2');
  });

  test('refuses a path that no dialect has', () => {
    for (const path of ['initialDP.imsi', 'initialdp', 'initialDP.serviceKey[0]', 'initialDP.[', ''])
      expect(() => viewOf(initialDP('800101')).find(path), path).toThrow(InputError);
  });
});

test('a view keeps its place while other messages are read', () => {
  const view = viewOf(end(invoke(24, el('30', '800107'), '01'), invoke(24, el('30', '800109'), '02')));
  const disturb = () => decode(fromHex(initialDP('800163', '8303041399')));
  const found = [];
  while (disturb() && view.nextInvoke()) {
    found.push(view.invokeId, disturb() && view.field(0) && contentsOf(view));
    found.push(view.find('eventReportBCSM.eventTypeBCSM') && view.value);
  }
  expect(found).toEqual([1, '07', 'oAnswer', 2, '09', 'oAnswer']);
});
