// A prepaid gsmSCF that shares no code with capwire: M3UA, SCCP and BER are all done by hand here.
import { once } from 'node:events';
import { type AddressInfo, createServer, type Socket } from 'node:net';
import { onTestFinished } from 'vitest';
import { m3ua, udt } from '../transport/ends.ts';

export function tlv(tag: string, ...parts: string[]) {
  const length = parts.join('').length / 2;
  return `${tag}${length > 127 ? '81' : ''}${length.toString(16).padStart(2, '0')}${parts.join('')}`;
}

const armed = (event: string, mode: string, leg: string) =>
  tlv('30', tlv('80', event), tlv('81', mode), tlv('a2', tlv('80', leg)));

/** Opcodes and arguments, as phases 2 to 4 all have them. */
export const ORDERS = {
  arm: `020117${tlv('30', tlv('a0', armed('07', '01', '02'), armed('09', '00', '01'), armed('09', '00', '02')))}`,
  armNoAnswer: `020117${tlv('30', tlv('a0', armed('06', '00', '02')))}`,
  armNotices: `020117${tlv('30', tlv('a0', armed('09', '01', '01'), armed('09', '01', '02')))}`,
  grant: `020123${tlv('30', tlv('80', tlv('a0', '80020258')), tlv('a2', '800101'))}`,
  continue: '02011f',
  release: '02011604028090',
  activityTest: '020137',
  resetTimer: '020121300381013c',
};
type Order = keyof typeof ORDERS;

export interface Manner {
  /** The messages that answer an InitialDP. */
  opening?: Order[][];
  /** The last of those messages is an End. */
  endsOpening?: boolean;
  /** An End with these answers the report of a call that goes on. */
  endsAtReport?: Order[];
  /** What follows a disconnect: an End with releaseCall, or silence, which is a prearranged end. */
  closing?: 'release' | 'silence';
  /** Milliseconds to hold an answer for. */
  delay?: () => number;
  /** Whether to answer on the association after the one that asked. */
  crosses?: boolean;
  /** The TCAP messages to send in place of the `normal` answers to one of the switch's. */
  instead?: (heard: { tcap: string; id: string; begins: number }, normal: string[]) => string[];
  /** An M3UA message that follows ASP Active Ack. */
  onActive?: string;
}

export async function foreignScf(manner: Manner = {}) {
  const { opening = [['arm', 'grant', 'continue']], delay, crosses, instead, onActive = '' } = manner;
  const { endsOpening, endsAtReport, closing } = manner;
  const active: Socket[] = [];
  const invokeIds = new Map<string, number>();
  const seen = {
    begins: [] as { id: string; hex: string; time: number }[],
    aborts: 0,
    ends: 0,
    disconnects: 0,
    held: [] as number[],
  };

  function answersTo(tcap: Buffer): string[] {
    const portions = childrenOf(childrenOf(tcap)[0]!.value);
    const part = (tag: number) => portions.find((portion) => portion.tag === tag)?.value ?? Buffer.alloc(0);
    const id = part(0x48).toString('hex');
    const components = (orders: Order[]) => {
      const invokes = orders.map((order) => {
        invokeIds.set(id, (invokeIds.get(id) ?? 40) + 1);
        return tlv('a1', tlv('02', invokeIds.get(id)!.toString(16)), ORDERS[order]);
      });
      return orders.length > 0 ? tlv('6c', ...invokes) : '';
    };
    const ids = tlv('48', id.slice(2)) + tlv('49', id);
    const end = (rest: string) => tlv('64', tlv('49', id), rest);
    if (tcap[0] === 0x67) seen.aborts++;
    if (tcap[0] === 0x64) seen.ends++;
    if (tcap[0] === 0x62) {
      seen.begins.push({ id, hex: tcap.toString('hex'), time: performance.now() });
      const context = /a1090607.{14}/.exec(part(0x6b).toString('hex'))![0];
      const response = tlv('61', context, 'a203020100a305a103020100');
      const accepted = tlv('6b', tlv('28', '060700118605010101', tlv('a0', response)));
      return opening.map((orders, at) => {
        const rest = (at === 0 ? accepted : '') + components(orders);
        return endsOpening && at === opening.length - 1 ? end(rest) : tlv('65', ids, rest);
      });
    }
    const reports = part(0x6c).toString('hex');
    if (tcap[0] !== 0x65) return [];
    if (/02011830..800109/.test(reports)) {
      seen.disconnects++;
      return closing === 'silence' ? [] : [end(components(['release']))];
    }
    if (!/02012404/.test(reports)) return [];
    return [endsAtReport ? end(components(endsAtReport)) : tlv('65', ids, components(['grant']))];
  }

  function take(socket: Socket, message: Buffer) {
    const kind = message.toString('hex', 2, 4);
    if (kind === '0401') active.push(socket);
    const ack = { '0301': '0304', '0302': '0305', '0401': '0403', '0402': '0404' }[kind];
    if (ack) socket.write(Buffer.from(m3ua(ack) + (kind === '0401' ? onActive : ''), 'hex'));
    if (kind !== '0101') return;
    const data = message.subarray(message.indexOf('0210', 8, 'hex') + 4);
    const [called, calling, tcap] = [14, 15, 16].map((pointer) => {
      const at = pointer + data[pointer]!;
      return data.subarray(at + 1, at + 1 + data[at]!);
    });
    const label = data.toString('hex', 4, 8) + data.toString('hex', 0, 4) + data.toString('hex', 8, 12);
    const addresses = { called: calling!.toString('hex'), calling: called!.toString('hex') };
    const normal = answersTo(tcap!);
    const id = childrenOf(childrenOf(tcap!)[0]!.value)[0]!.value.toString('hex');
    const chosen =
      instead?.({ tcap: tcap!.toString('hex'), id, begins: seen.begins.length }, normal) ?? normal;
    const answers = chosen.map((hex) => m3ua('0101', ['0210', label + udt(hex, addresses)]));
    if (answers.length === 0) return;
    const came = performance.now();
    const due = came + (delay?.() ?? 0);
    (function send() {
      if (performance.now() < due) return void setTimeout(send, due - performance.now());
      const way = crosses ? active[(active.indexOf(socket) + 1) % active.length]! : socket;
      way.write(Buffer.from(answers.join(''), 'hex'));
      seen.held.push(performance.now() - came);
    })();
  }

  const server = createServer({ noDelay: true }, (socket) => {
    let held = Buffer.alloc(0);
    socket.on('error', () => {});
    socket.on('data', (chunk: Buffer) => {
      held = Buffer.concat([held, chunk]);
      for (
        ;
        held.length >= 8 && held.length >= held.readUint32BE(4);
        held = held.subarray(held.readUint32BE(4))
      )
        take(socket, held.subarray(0, held.readUint32BE(4)));
    });
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  function die() {
    server.close();
    for (const socket of active) socket.destroy();
  }
  return { target: ['--target', `tcp://127.0.0.1:${(server.address() as AddressInfo).port}`], seen, die };
}

function childrenOf(bytes: Buffer) {
  const children: { tag: number; value: Buffer }[] = [];
  for (let at = 0; at < bytes.length; ) {
    const start = at + (bytes[at + 1] === 0x81 ? 3 : 2);
    children.push({ tag: bytes[at]!, value: bytes.subarray(start, start + bytes[start - 1]!) });
    at = start + bytes[start - 1]!;
  }
  return children;
}
