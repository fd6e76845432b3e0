import { expect, test } from 'vitest';
import { readDialogues } from '../../src/analysis/read-dialogues.ts';
import { CaptureLog } from '../../src/capture/log.ts';
import type { CapturedMessage } from '../../src/capture/message.ts';
import { readPaths } from '../capture/build.ts';
import { capwire, jsonLines } from '../support/cli.ts';
import { byTime, call, captureFile, changed } from './calls.ts';
import { prepaid } from './operations.ts';

/** More than the finished dialogues that a late frame can still join. */
const CALLS = 3000;
const one = call(prepaid(), { ids: ['0a00abcd', '5c00abcd'] });
const many = byTime(...Array.from({ length: CALLS }, (_, index) => nth(index)));

function nth(index: number): CapturedMessage[] {
  const id = index.toString(16).padStart(4, '0');
  return one.map((message) => {
    const text = Buffer.from(message.tcap).toString('hex').replaceAll('abcd', id);
    return changed(message, { bytes: Buffer.from(text, 'hex'), time: message.time! + index * 50_000 });
  });
}

async function expectWholeCalls(count: number, ...files: CapturedMessage[][]) {
  const log = new CaptureLog();
  const found = [];
  for await (const { outcome, messages } of readDialogues(files.map(captureFile), { log }))
    found.push(`${outcome} ${messages.length}`);
  expect(found).toEqual(Array(count).fill('completed 7'));
  expect(log.describeSkipped()).toBe('');
}

const directions = [202, 101].map((code) => many.filter(({ opc }) => opc === code));

test('two probes of the same traffic give each call once', async () => {
  const later = many.map((message) =>
    changed(message, { opc: message.opc! + 1, time: message.time! + 2000 }),
  );
  await expectWholeCalls(CALLS, many, later);
});

test('each direction may have its file, the answers first', () => expectWholeCalls(CALLS, ...directions));

test('or its half of one file', () => expectWholeCalls(CALLS, directions.flat()));

test('captures that begin at the same instant are read in turn, and none as a retransmission', async () => {
  await expectWholeCalls(2, one, call(prepaid({ serviceKey: 7 }), { ids: ['0a00abcd', '5c00abcd'] }));
});

test('frames keep their numbers when files are merged', async () => {
  const paths = [one.slice(5), [one[0]!, one[2]!, one[4]!], [one[1]!, one[3]!]].map(captureFile);
  const framesOf = async (inOrder: boolean) =>
    (await readPaths(paths, { inOrder })).messages.map(({ frame }) => frame);
  expect(await framesOf(false)).toEqual([3, 6, 4, 7, 5, 1, 2]);
  expect(await framesOf(true)).toEqual([1, 2, 3, 4, 5, 6, 7]);
});

async function decoded(...files: CapturedMessage[][]) {
  const { stdout, code } = await capwire(['decode', ...files.map(captureFile), '--format', 'json']);
  expect(code).toBe(0);
  const lines = jsonLines(stdout);
  expect(lines.map(({ frame }) => frame)).toEqual(files.flat().map((_, index) => index + 1));
  return lines;
}

/** The calls whose messages have each dialogue id. */
function callsById(lines) {
  const calls = new Map();
  for (const { dialogueId, tcap } of lines)
    calls.set(dialogueId, new Set(calls.get(dialogueId)).add((tcap.otid ?? tcap.dtid).slice(4)));
  return calls;
}

test.each([
  ['a file for each direction', directions],
  [
    'two probes',
    [many, many.map((message) => changed(message, { opc: message.opc! + 1, time: message.time! + 2000 }))],
  ],
  [
    'two probes of one association',
    [many, many.map((message) => changed(message, { time: message.time! + 20 }))],
  ],
  ['rotated files in the wrong order', [many.slice(14_000), many.slice(0, 7000), many.slice(7000, 14_000)]],
])('decode prints in the order of the input, and gives a call one id: %s', async (name, files) => {
  const lines = await decoded(...files);
  const calls = callsById(lines);
  expect([...calls.keys()]).toEqual(Array.from({ length: CALLS }, (_, index) => index + 1));
  expect([...calls.values()].filter(({ size }) => size !== 1)).toEqual([]);
  expect(lines.filter(({ duplicate }) => duplicate)).toHaveLength(name.startsWith('two') ? many.length : 0);
  expect(lines.filter(({ inferred }) => inferred)).toEqual([]);
});
