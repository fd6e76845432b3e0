import { readFileSync, writeFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { toHex } from '../../src/base/hex.ts';
import { STANDARD as dialects } from '../../src/protocol/codec/dialects.ts';
import { encode } from '../../src/protocol/codec/encode.ts';
import { fromJson } from '../../src/protocol/codec/from-json.ts';
import { MAX_TEMPLATES, scenarioFromCapture } from '../../src/scenario/from-capture/read.ts';
import { type ReadOptions, readScenario } from '../../src/scenario/read.ts';
import type { Scenario } from '../../src/scenario/scenario.ts';
import { jsonLines, scratch } from '../support/cli.ts';
import { lacksShared, shared } from '../support/needs.ts';
import { generated, play, read, saved, shareOf } from './support.ts';

type Played = Awaited<ReturnType<typeof play>>;

function fileOf(content: string | Uint8Array) {
  const path = scratch('trace');
  writeFileSync(path, content);
  return path;
}

const captureOf = async (scenario: Promise<Scenario>, calls = 1) =>
  fileOf((await generated(scenario, { calls })).capture);

function fromCapture(path: string, options: Partial<ReadOptions> = {}, base?: string) {
  return scenarioFromCapture(path, base, { dialects, ...options });
}

/** A line of hex with a Begin, which may break the ASN.1. */
function begin(argument: object, otid = '00000001', context = '0.4.0.0.1.23.3.4') {
  const components = [{ type: 'invoke', invokeId: 1, operation: 'initialDP', argument }];
  const tcap = { type: 'begin', otid, dialogue: { type: 'request', context }, components };
  return `${toHex(encode(fromJson({ tcap }), { allowInvalid: true }))}\n`;
}

const eventsOf = ({ argumentsOf }: Played) => argumentsOf('eventReportBCSM').map((it) => it.eventTypeBCSM);
const talkOf = ({ argumentsOf }: Played) =>
  argumentsOf('applyChargingReport')
    .map((it) => it.timeDurationChargingResult)
    .filter(({ legActive }) => legActive === false)
    .map(({ timeInformation }) => timeInformation.timeIfNoTariffSwitch);
const lasting = ({ callReferenceNumber, timeAndTimezone, ...fields }: Record<string, unknown>) => fields;

describe('traffic from a capture', () => {
  it('has its InitialDPs in order, its outcomes and its talk times', async () => {
    const original = await play(readScenario('busy-hour', { dialects }), 200);
    const path = await captureOf(readScenario('busy-hour', { dialects }), 200);
    const again = await play(fromCapture(path, {}, 'busy-hour'), 200);
    expect(again.own.failures).toEqual({});
    expect(again.argumentsOf('initialDP').map(lasting)).toEqual(
      original.argumentsOf('initialDP').map(lasting),
    );
    expect(eventsOf(again).sort()).toEqual(eventsOf(original).sort());
    expect(talkOf(again).sort()).toEqual(talkOf(original).sort());
    expect(new Set(eventsOf(again)).size).toBeGreaterThan(8);
  });

  it.each(['follow-on', 'sms', 'trunk', 'ims', 'gprs', 'gprs-session', 'conference'])(
    'plays %s again',
    async (name) => {
      const path = await captureOf(readScenario(name, { dialects }), 30);
      const { own, peer } = await play(fromCapture(path, {}, name), 60);
      expect([own.failures, peer.failures, own.completed]).toEqual([{}, {}, 60]);
    },
  );

  it('warns of the provisional IMS values', async () => {
    const { warnings } = await fromCapture(await captureOf(readScenario('ims', { dialects })));
    expect(warnings).toEqual([expect.stringContaining('provisional')]);
  });

  it('follows a GPRS dialogue through its TC dialogues', async () => {
    const path = await captureOf(
      read('traffic: [{ case: GPRS, contexts: [{ duration: 200s, volume: 3500kB }] }]'),
    );
    const { argumentsOf, messages } = await play(fromCapture(path));
    expect(
      argumentsOf('applyChargingReportGPRS').findLast((it) => it.chargingResult.transferredVolume),
    ).toMatchObject({
      chargingResult: { transferredVolume: { volumeIfNoTariffSwitch: 3_500_000 } },
    });
    expect(Math.round(messages.at(-1)!.time / 1000)).toBe(200);
  });

  it.each([
    ['MO', 'callingPartyNumber'],
    ['MT', 'calledPartyNumber'],
    ['MF', 'redirectingPartyID'],
  ])('keeps no identity of an %s subscriber when others are named', async (trafficCase, field) => {
    const path = await captureOf(
      read(`subscribers: { msisdn: 447700900123 }\ntraffic: [case: ${trafficCase}]`),
    );
    for (const scenario of [
      fromCapture(path, { subscribers: '447700900200' }),
      fromCapture(path, {}, saved('subscribers: { msisdn: 447700900200 }')),
    ]) {
      const [argument] = (await play(scenario)).argumentsOf('initialDP');
      expect(argument[field].digits).toBe('447700900200');
      expect(JSON.stringify(argument)).not.toContain('7700900123');
    }
  });

  it('can be played in another phase', async () => {
    const notes: string[] = [];
    const path = await captureOf(read('traffic: [case: MO, case: VT]'), 20);
    const { own, messages } = await play(
      fromCapture(path, { phase: 2, note: (text) => notes.push(text) }),
      5,
    );
    expect([own.completed, ...new Set(messages.map(({ context }) => context))]).toEqual([
      5,
      '0.4.0.0.1.0.50.1',
    ]);
    expect(notes[0]).toMatch(/left out, since phase 2 lacks them: \d+ dialogues/);
  });

  it('is an even sample of a capture with more dialogues than the limit', { timeout: 120_000 }, async () => {
    const lines = Array.from({ length: 1.25 * MAX_TEMPLATES }, (_, at) =>
      begin({ serviceKey: at }, at.toString(16).padStart(8, '0')),
    );
    const [entry] = (await fromCapture(fileOf(lines.join('')))).traffic;
    const templates = entry?.case === 'captured' ? entry.templates : [];
    expect(templates).toHaveLength(MAX_TEMPLATES);
    expect(shareOf(templates, ({ serviceKey }) => serviceKey >= MAX_TEMPLATES)).toBeCloseTo(0.2, 1);
  });
});

describe('an odd InitialDP', () => {
  it.each<[string, object]>([
    ['nothing but a service key', {}],
    ['hex digits in a number', { calledPartyNumber: '03101b2c', callingPartyNumber: '0313fe' }],
    ['a withheld caller', { callingPartyNumber: '000b', calledPartyBCDNumber: '81' }],
    ['a short IMSI', { iMSI: '000110' }],
    ['a trigger that is none', { eventTypeBCSM: 'oAnswer' }],
    ['a field that we do not know', { _unknown: [{ tag: '[99]', value: '01' }] }],
  ])('with %s is sent as it was', async (_, fields) => {
    const line = begin({ serviceKey: 7, ...fields });
    const { own, messages } = await play(fromCapture(fileOf(line)));
    expect(own).toMatchObject({ completed: 1 });
    const components = line.trim().slice(line.indexOf('a1', line.lastIndexOf('170304')));
    expect(toHex(messages[0]!.bytes)).toContain(components);
  });

  it("has the model's own field for one that breaks the ASN.1", async () => {
    const notes: string[] = [];
    const callingPartyNumber = { digits: '4477009001234477009001234' };
    const line = begin({ serviceKey: 7, callingPartyNumber, iMSI: { digits: '001010000000007' } });
    const { argumentsOf } = await play(fromCapture(fileOf(line), { note: (text) => notes.push(text) }));
    expect(argumentsOf('initialDP')).toMatchObject([
      { callingPartyNumber: { digits: '447700900100' }, iMSI: { digits: '001010000000007' } },
    ]);
    expect(notes.at(-1)).toMatch(/break the ASN.1.*: callingPartyNumber$/);
  });

  it('is refused in one line where there is nothing else', async () => {
    await expect(fromCapture(fileOf(begin({ serviceKey: -1 })))).rejects.toThrow(
      /has no dialogue that begins with/,
    );
    const calls = await captureOf(readScenario('wake-up', { dialects }));
    await expect(fromCapture(calls)).rejects.toThrow(/has no dialogue that begins with/);
  });
});

describe.skipIf(lacksShared)('the reference call', () => {
  const index = lacksShared ? [] : jsonLines(readFileSync(shared('captures/index.jsonl'), 'utf8'));
  const whole = index
    .map(({ file }) => `captures/${file}`)
    .filter((file) => !/no-begin|cut-short/.test(file));

  it.each([...whole, 'vectors/prepaid-call.hex'])('is taken from %s', async (file) => {
    const played = await play(fromCapture(shared(file)));
    expect(played.argumentsOf('initialDP')).toMatchObject([
      { serviceKey: 100, callingPartyNumber: { digits: expect.stringMatching(/^447700900/) } },
    ]);
    expect([eventsOf(played), talkOf(played)]).toEqual([['oAnswer', 'oDisconnect'], [900]]);
  });
});
