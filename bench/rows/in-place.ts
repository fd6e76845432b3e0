// Reading fields in place and writing from templates, beside the least that either could cost.
import assert from 'node:assert';
import { getHeapStatistics } from 'node:v8';
import { decode, MessageView } from '../../dist/index.js';
import { prepaidMix } from '../../dist/load/codec-speed/prepaid-mix.js';
import { CapturedSend } from '../../dist/load/replay/captured-send.js';
import { EditedMessage } from '../../dist/load/replay/rewriting/edited-message.js';
import { STANDARD } from '../../dist/protocol/codec/dialects.js';
import { TransactionPortion } from '../../dist/protocol/tcap/transaction-portion.js';
import type { Row, RowOptions } from '../row.ts';

const CALLS = 200;
const MIX = prepaidMix(CALLS);
const PER_CALL = MIX.length / CALLS;
/** By opcode, the tags of the fields to find: service key, calling number and IMSI; event type and leg. */
const WANTED: readonly (readonly number[])[] = Array.from({ length: 128 }, (_, opcode) =>
  opcode === 0 ? [0, 3, 50] : opcode === 24 ? [0, 3] : [],
);

/** Goes through the mix once, and gives a sum of what it found. */
type Pass = () => number;

export async function run({ quick }: RowOptions): Promise<Row[]> {
  const [rounds, passes] = quick ? [1, 5] : [301, 5];
  const pairs = [
    ['Read in place', reading(), 'bare walk', walking, 2, 'type, ids, context, operations, and five fields'],
    ['Find by path', finding(), 'bare walk', walking, undefined, 'three fields sought in every message'],
    [
      'Write from a template',
      patching(),
      'bare copy',
      copying(),
      3,
      "replay's path: new ids, MSISDN and IMSI",
    ],
  ] as const;
  return pairs.flatMap(([work, ours, name, peer, atMost, note]): Row[] => {
    for (const pass of [ours, peer]) timeOf(pass, quick ? passes : 500);
    const times = Array.from({ length: rounds }, () => [timeOf(ours, passes), timeOf(peer, passes)] as const);
    const samples = times.map(([, time]) => time);
    const allocated = Array.from({ length: 5 }, () => allocationOf(ours));
    return [
      {
        work,
        unit: 'ns',
        ours: times.map(([time]) => time),
        peer: { name, samples },
        reach: atMost ? { atMost } : undefined,
        note,
      },
      { work: `${work}, allocated`, unit: 'bytes a message', ours: allocated, reach: { atMost: 1 } },
    ];
  });
}

/** Nanoseconds for a message. */
function timeOf(pass: Pass, passes: number): number {
  const start = performance.now();
  for (let count = 0; count < passes; count++) assert(pass() > 0);
  return (1e6 * (performance.now() - start)) / (passes * MIX.length);
}

/** A stretch with a collection in it would show too little, so the most of several counts. */
function allocationOf(pass: Pass): number {
  const passes = 10;
  const grown = Array.from({ length: 5 }, () => {
    const before = getHeapStatistics().used_heap_size;
    for (let count = 0; count < passes; count++) pass();
    return getHeapStatistics().used_heap_size - before;
  });
  return Math.max(...grown) / (passes * MIX.length);
}

function reading(): Pass {
  const view = new MessageView();
  return () => {
    let sum = 0;
    for (let index = 0; index < MIX.length; index++) {
      const bytes = MIX[index]!;
      if (!view.read(bytes)) return 0;
      sum += (view.otid & 255) + (view.dtid & 255) + view.type.length + (view.context?.length ?? 0);
      while (view.nextInvoke()) {
        const tags = WANTED[view.opcode]!;
        sum += view.invokeId;
        for (let at = 0; at < tags.length; at++) sum += view.field(tags[at]!) ? bytes[view.end - 1]! : -1e9;
      }
    }
    return sum;
  };
}

function finding(): Pass {
  const view = new MessageView();
  return () => {
    let sum = 0;
    for (let index = 0; index < MIX.length; index++) {
      view.read(MIX[index]!);
      if (view.find('initialDP.iMSI')) sum += view.end;
      if (view.find('initialDP.locationInformation.vlr-number')) sum += view.end;
      if (view.find('eventReportBCSM.eventTypeBCSM') && view.value === 'oAnswer') sum++;
    }
    return sum;
  };
}

/** Every tag and length, with no check. */
function walking(): number {
  let sum = 0;
  for (let index = 0; index < MIX.length; index++) {
    const bytes = MIX[index]!;
    for (let at = 0; at < bytes.length; ) {
      const first = bytes[at++]!;
      if ((first & 31) === 31) while (bytes[at++]! >= 128);
      let length = bytes[at++]!;
      if (length === 0x81) length = bytes[at++]!;
      if ((first & 32) === 0) at += length;
      sum += first;
    }
  }
  return sum;
}

const out = new Uint8Array(2 ** 18);

function copying(): Pass {
  return () => {
    let at = 0;
    for (let index = 0; index < MIX.length; index++) {
      const bytes = MIX[index % PER_CALL]!;
      out.set(bytes, at);
      at += bytes.length;
    }
    return at;
  };
}

function patching(): Pass {
  const selection = { identities: { msisdn: '447700900000' }, sources: ['msisdn', 'imsi'], isFresh: false };
  const templates = MIX.slice(0, PER_CALL).map((bytes) => ({
    portion: new TransactionPortion().read(bytes, 0, bytes.length),
    send: new CapturedSend(
      bytes,
      new EditedMessage(bytes, STANDARD.forPhase(4), STANDARD, selection),
      new Map(),
    ),
  }));
  const calls = Array.from({ length: CALLS }, (_, call) => ({
    digits: {
      msisdn: String(447700900100 + call),
      imsi: (1010000000100 + call).toString().padStart(15, '0'),
    },
    reference: call,
    shortReference: call,
    time: Date.now,
  }));
  const pass = (): number => {
    let at = 0;
    for (let call = 0; call < CALLS; call++) {
      for (let index = 0; index < PER_CALL; index++) {
        const { portion, send } = templates[index]!;
        portion.otid = portion.dtid = call;
        at = portion.write(send.portions(calls[call], undefined), out, at);
      }
    }
    return at;
  };
  pass();
  const [first] = decode(out.subarray(0, MIX[0]!.length)).tcap.components;
  assert(first?.type === 'invoke' && first.operation === 'initialDP');
  assert.deepEqual([...first.argument.callingPartyNumber!.subarray(-2)], [0x10, 0x00]);
  return pass;
}
