import { decodeTcap } from '../../protocol/tcap/decode.ts';
import type { Dialect } from '../../protocol/tcap/dialect.ts';
import type { TcapMessage } from '../../protocol/tcap/message.ts';
import type { Subsystems } from '../call.ts';
import type { Route } from '../ports.ts';

export interface VirtualRoute extends Route {
  readonly to: number;
  readonly context: string;
  readonly subsystems: Subsystems | undefined;
}

/** A message on a virtual network. */
export class TappedMessage {
  /** When it was sent, in milliseconds since the network began. */
  readonly time: number;
  /** Indexes of nodes. */
  readonly from: number;
  readonly to: number;
  readonly context: string;
  /** As the sender sees them, where the dialogue was opened with any. */
  readonly subsystems: Subsystems | undefined;
  readonly bytes: Uint8Array;
  private readonly dialect: Dialect;
  private decoded: TcapMessage | undefined = undefined;

  constructor(time: number, from: number, route: VirtualRoute, bytes: Uint8Array, dialect: Dialect) {
    this.time = time;
    this.from = from;
    this.to = route.to;
    this.context = route.context;
    this.subsystems = route.subsystems;
    this.bytes = bytes;
    this.dialect = dialect;
  }

  get tcap(): TcapMessage {
    this.decoded ??= decodeTcap(this.bytes, 0, this.bytes.length, this.dialect);
    return this.decoded;
  }
}
