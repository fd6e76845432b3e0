// The bytes are written by hand from Q.773, and from TS 29.078 for the user information.
import { expect, test } from 'vitest';
import { encode, fromHex, fromJson, toHex } from '../../../src/index.ts';
import { peek } from '../../../src/protocol/tcap/peek.ts';
import { CONTEXTS, dialogue, el, end, invoke, read, request } from './ber.ts';

const external = (id, value) => el('be', el('28', el('06', id), el('a0', value)));
const ending = (component) => ({ type: 'end', dtid: '01', components: [component] });
const VERSION = { value: '80', length: 1 };
const CONTINUE = { type: 'invoke', invokeId: 1, opcode: 31, operation: 'continue' };

test.each([
  [
    'a Continue',
    el('65', '48020a0b', '490101', el('6c', invoke(31))),
    { type: 'continue', otid: '0a0b', dtid: '01', components: [CONTINUE] },
  ],
  [
    'a Unidirectional',
    el(
      '61',
      el('6b', el('28', el('06', '00118605010201'), el('a0', el('60', el('a1', el('06', CONTEXTS[4])))))),
      el('6c', invoke(31)),
    ),
    {
      type: 'unidirectional',
      dialogue: { type: 'unidirectional', context: '0.4.0.0.1.23.3.4' },
      components: [CONTINUE],
    },
  ],
  [
    'a P-Abort',
    el('67', '490101', '4a0101'),
    { type: 'abort', dtid: '01', pAbortCause: 'unrecognizedTransactionID', components: [] },
  ],
  [
    'a U-Abort with the reason of CAP',
    el('67', '490101', dialogue(el('64', '800100', external('04000001010202', '0a0102')))),
    {
      type: 'abort',
      dtid: '01',
      dialogue: {
        type: 'abort',
        abortSource: 'dialogue-service-user',
        userInformation: [{ id: '0.4.0.0.1.1.2.2', name: 'abortReason', value: 'application-timer-expired' }],
      },
      components: [],
    },
  ],
  [
    'a refused context',
    el(
      '67',
      '490101',
      dialogue(el('61', '80020780', el('a1', el('06', CONTEXTS[2])), 'a203020101', 'a305a103020102')),
    ),
    {
      type: 'abort',
      dtid: '01',
      dialogue: {
        type: 'response',
        protocolVersion: VERSION,
        context: '0.4.0.0.1.0.50.1',
        result: 'reject-permanent',
        diagnostic: { 'dialogue-service-user': 'application-context-name-not-supported' },
      },
      components: [],
    },
  ],
  [
    'a Begin with a GPRS reference number',
    el('62', '480101', request('04000001150332', external('04000001010502', el('30', el('a1', '020105'))))),
    {
      type: 'begin',
      otid: '01',
      dialogue: {
        type: 'request',
        protocolVersion: VERSION,
        context: '0.4.0.0.1.21.3.50',
        userInformation: [
          { id: '0.4.0.0.1.1.5.2', name: 'gprsReferenceNumber', value: { originationReference: 5 } },
        ],
      },
      components: [],
    },
  ],
  ['a linked invoke', end(el('a1', '020101 800109 02011f')), ending({ ...CONTINUE, linkedId: 9 })],
  ['an empty result', end('a203020101'), ending({ type: 'returnResultLast', invokeId: 1 })],
  [
    'a result that is not the last',
    end(el('a7', '020101', el('30', '020130', '80020021'))),
    ending({
      type: 'returnResultNotLast',
      invokeId: 1,
      opcode: 48,
      operation: 'promptAndCollectUserInformation',
      result: { digitsResponse: '0021' },
    }),
  ],
  [
    'an error',
    end(el('a3', '020101 02010c 0a0101')),
    ending({
      type: 'returnError',
      invokeId: 1,
      errorCode: 12,
      error: 'taskRefused',
      parameter: 'unobtainable',
    }),
  ],
  [
    'a reject',
    end(el('a4', '020101 810102')),
    ending({ type: 'reject', invokeId: 1, problem: { invokeProblem: 'mistypedParameter' } }),
  ],
  [
    'a reject with no id',
    end(el('a4', '0500 800100')),
    ending({ type: 'reject', invokeId: null, problem: { generalProblem: 'unrecognizedComponent' } }),
  ],
])('%s', (_, hex, tcap) => {
  expect(read(hex, { phase: 4, strict: true }).tcap).toEqual(tcap);
  expect(toHex(encode(fromJson({ tcap })))).toBe(hex);
  const id = (text) => (text === undefined ? -1 : Number.parseInt(text, 16));
  expect(peek(fromHex(hex), 0, hex.length / 2)).toMatchObject({
    type: tcap.type,
    otid: id(tcap.otid),
    dtid: id(tcap.dtid),
    context: tcap.dialogue?.context,
  });
});
