import fc from 'fast-check';
import { expect, it } from 'vitest';
import { CapturedRecords } from '../../src/analysis/records/captured-records.ts';
import { type CallRecord, RECORD_COLUMNS } from '../../src/analysis/records/columns.ts';
import { LiveRecords } from '../../src/analysis/records/live-records.ts';
import { csvRow } from '../../src/base/csv.ts';
import { CapturedMessage } from '../../src/capture/message.ts';
import { RecordWriter } from '../../src/output/formats/record-writer.ts';
import { STANDARD } from '../../src/protocol/codec/dialects.ts';
import type { Service } from '../../src/runtime/call.ts';
import { VirtualNetwork } from '../../src/runtime/virtual/network.ts';
import { scfWith } from '../roles/scf/rig.ts';
import { answerer, CAUSE, caller, PHASE_2 } from '../runtime/support.ts';
import '../support/seed.ts';
import { call, EPOCH } from './calls.ts';
import { prepaid } from './operations.ts';

function recordsOf(messages: CapturedMessage[]) {
  const rows: CallRecord[] = [];
  const records = new CapturedRecords({}, (record) => rows.push(record));
  for (const message of messages) records.add(message);
  records.finish();
  return rows;
}

const cellsOf = (record: CallRecord) => [...RECORD_COLUMNS.values()].map((cellOf) => cellOf(record));

it('has the call reference and the time granted', () => {
  expect(recordsOf(call(prepaid()))).toMatchObject([
    { callReference: '0000007b', grantedSeconds: 120, chargedSeconds: 90 },
  ]);
});

it('writes any text and number as the CSV of decode and as JSON do', () => {
  const [record] = recordsOf(call(prepaid()));
  const text = fc.oneof(fc.string({ unit: 'grapheme' }), fc.string(), fc.constantFrom('=1+1', '-1', 'a\nb'));
  const amount = fc.oneof(
    fc.nat().map((n) => n / 1000),
    fc.nat(2000).map((n) => n / 1e6),
    fc.double({ noNaN: true, min: 1e-9, max: 1e12 }),
  );
  fc.assert(
    fc.property(text, amount, (connectedTo, chargedSeconds) => {
      const changed = { ...record!, connectedTo, chargedSeconds };
      const [csv, json] = [false, true].map((isJson) => {
        let written = '';
        new RecordWriter({ isJson, hasDebits: false }, (bytes) => (written += Buffer.from(bytes)), 1).add(
          changed,
        );
        return written;
      });
      expect(csv).toBe(csvRow(cellsOf(changed)));
      expect(Object.values(JSON.parse(json!))).toEqual(cellsOf(changed).map((cell) => cell ?? null));
    }),
  );
});

const later = (milliseconds: number, type: 'send' | 'end') =>
  answerer((host, dialogue) => ({
    onMessage: () => host.setRealTimer(1, milliseconds),
    onTimer() {
      dialogue.invoke(type === 'end' ? 'releaseCall' : 'continue', type === 'end' ? CAUSE : undefined);
      dialogue[type]();
    },
  }));

it.each<[string, Service, Service, object]>([
  ['an End in time', caller(), later(100, 'end'), { outcome: 'completed', cause: 16 }],
  ['an End after the timeout', caller(), later(6000, 'end'), { outcome: 'completed', responseTime: 6e6 }],
  ['a refused context', caller(undefined, PHASE_2), later(1, 'end'), { outcome: 'aborted', phase: 2 }],
  ['a Continue after the timeout', caller(), later(6000, 'send'), { end: EPOCH + 6e6 }],
])("both sides' records of %s are the capture's", (_, ssf, scf, expected) => {
  const epoch = EPOCH / 1000;
  const rows: CallRecord[][] = [[], []];
  const options = { dialects: STANDARD, phase: undefined, partition: { index: 0, count: 1 }, epoch };
  const records = rows.map((own) => new LiveRecords(options, (record) => own.push(record)));
  const captured: CapturedMessage[] = [];
  const network = new VirtualNetwork([ssf, scf], {
    records,
    tap: ({ bytes, time, from, to }) =>
      captured.push(
        Object.assign(new CapturedMessage(bytes), { time: 1000 * (epoch + time), opc: from, dpc: to }),
      ),
  });
  network.start(0);
  network.run();
  for (const keeper of records) keeper.writeDue(Infinity);
  const wanted = recordsOf(captured).map((record) => ({ ...record, firstFrame: undefined }));
  expect(wanted).toMatchObject([expected]);
  for (const own of rows) expect(own.map(cellsOf)).toEqual(wanted.map(cellsOf));
});

it("has what a slow gsmSCF debits for the report in the switch's End", () => {
  const ssf = caller((_, dialogue) => ({
    onMessage() {
      const timeInformation = { timeIfNoTariffSwitch: 300 };
      const partyToCharge = { receivingSideID: Uint8Array.of(1) };
      dialogue.answered();
      dialogue.invoke('applyChargingReport', {
        timeDurationChargingResult: { partyToCharge, timeInformation, legActive: false },
      });
      dialogue.end();
    },
  }));
  const scf = scfWith({
    delay: { kind: 'fixed', value: 20 },
    services: [{ prepaid: { grant: 60_000, price: 60 } }],
  });
  const rows: CallRecord[] = [];
  const options = { dialects: STANDARD, phase: undefined, partition: { index: 0, count: 1 }, epoch: 0 };
  const keeper = new LiveRecords(options, (record) => rows.push(record));
  const network = new VirtualNetwork([ssf, scf], { records: [undefined, keeper] });
  network.start(0);
  for (let now = 0; now < 100; now++) {
    network.run(now);
    keeper.writeDue(now);
  }
  expect(rows).toMatchObject([{ chargedSeconds: 30, debited: 30 }]);
});
