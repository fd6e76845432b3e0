// Messages written by hand, as hex, with only the lengths worked out.
import { decode, fromHex, toJson } from '../../../src/index.ts';

export const CONTEXTS = {
  1: '04000001003200',
  2: '04000001003201',
  3: '04000001150304',
  4: '04000001170304',
};

/** An element with the shortest length. */
export function el(identifier: string, ...contents: string[]) {
  const body = contents.join('').replaceAll(' ', '');
  const length = body.length / 2;
  const octets = length.toString(16).padStart(length > 0xffff ? 6 : length > 0xff ? 4 : 2, '0');
  return identifier + (length > 127 ? `8${octets.length / 2}` : '') + octets + body;
}

export function invoke(opcode: number, argument = '', invokeId = '01') {
  return el('a1', el('02', invokeId), el('02', opcode.toString(16).padStart(2, '0')), argument);
}

export function dialogue(pdu: string) {
  return el('6b', el('28', el('06', '00118605010101'), el('a0', pdu)));
}

export function request(context: string, more = '') {
  return dialogue(el('60', '80020780', el('a1', el('06', context)), more));
}

export function begin(context: string, ...components: string[]) {
  return el('62', el('48', '01'), request(context), el('6c', ...components));
}

/** A message that names no context. */
export function end(...components: string[]) {
  return el('64', el('49', '01'), el('6c', ...components));
}

export function initialDP(...fields: string[]) {
  return begin(CONTEXTS[4], invoke(0, el('30', ...fields)));
}

/** As `decode --raw --format json` shows it. */
export function read(hex: string, options = {}) {
  return toJson(decode(fromHex(hex), options), { raw: true, ...options });
}

export function argumentOf(hex: string, options = {}) {
  return read(hex, options).tcap.components[0].argument;
}

export function errorOf(work: () => unknown) {
  try {
    work();
  } catch (error) {
    return error;
  }
  throw new Error('nothing was thrown');
}
