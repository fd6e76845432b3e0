import { encodeM3ua, LABEL_LENGTH, M3UA, TAG } from '../protocol/ss7/m3ua.ts';
import { padded, writeUint16, writeUint32 } from '../protocol/ss7/parameters.ts';
import { SEND_BATCH, SEND_CAPACITY } from './channel.ts';
import type { Route } from './route.ts';

/** The M3UA messages of one write. A TCAP message is encoded in its final place, behind its lower layers. */
export class SendBuffer {
  bytes: Uint8Array = new Uint8Array(SEND_CAPACITY);
  length = 0;
  /** A DATA message up to the value of its protocol data. */
  private prefix: Uint8Array = new Uint8Array();
  private contexts: readonly number[] = [];

  get isFull(): boolean {
    return this.length >= SEND_BATCH;
  }

  /** DATA has one routing context (RFC 4666, 3.3.1): its route's if that is among these, or else the first. */
  address(networkAppearance: number | undefined, contexts: readonly number[]): void {
    this.contexts = contexts;
    this.prefix = encodeM3ua(M3UA.DATA, [
      [TAG.networkAppearance, networkAppearance],
      [TAG.routingContext, contexts[0]],
      [TAG.protocolData, []],
    ]);
  }

  /** Where the user data of the next message goes. */
  dataAt(route: Route): number {
    return this.length + this.prefix.length + route.head.length;
  }

  /** Puts the lower layers around the user data from `dataAt` to `end`, which must fit the route's room. */
  wrap(route: Route, sls: number, end: number): void {
    const { bytes } = this;
    const start = this.dataAt(route);
    bytes.set(route.head, start - route.head.length);
    if (route.type === 'LUDT') {
      bytes[start - 2] = end - start;
      bytes[start - 1] = (end - start) >> 8;
    } else bytes[start - 1] = end - start;
    this.finish(route, sls, end);
  }

  /** Adds a DATA message with the route's label and an SCCP message that was encoded elsewhere. */
  addSccp(route: Route, sls: number, sccp: Uint8Array): void {
    const labelAt = this.length + this.prefix.length;
    this.bytes.set(route.head.subarray(0, LABEL_LENGTH), labelAt);
    this.bytes.set(sccp, labelAt + LABEL_LENGTH);
    this.finish(route, sls, labelAt + LABEL_LENGTH + sccp.length);
  }

  add(message: Uint8Array): void {
    this.bytes.set(message, this.length);
    this.length += message.length;
  }

  /** `isReusable` is false if the bytes now belong to someone else. */
  clear(isReusable: boolean): void {
    if (!isReusable) this.bytes = new Uint8Array(SEND_CAPACITY);
    this.length = 0;
  }

  private finish({ context }: Route, sls: number, end: number): void {
    const { bytes, length: start } = this;
    const labelAt = start + this.prefix.length;
    const length = padded(end - start);
    bytes.set(this.prefix, start);
    writeUint16(bytes, start + 6, length);
    if (context !== undefined && this.contexts.includes(context)) writeUint32(bytes, labelAt - 8, context);
    writeUint16(bytes, labelAt - 2, end - labelAt + 4);
    bytes[labelAt + LABEL_LENGTH - 1] = sls;
    for (let at = end; at < start + length; at++) bytes[at] = 0;
    this.length = start + length;
  }
}
