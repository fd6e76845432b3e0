import type {
  CancelArg,
  EstablishTemporaryConnectionArg,
  PlayAnnouncementArg,
  PromptAndCollectUserInformationArg,
  ResetTimerArg,
} from '../../protocol/cap/generated/phase4-types.ts';
import type { Invoke, TcapMessage } from '../../protocol/tcap/message.ts';
import { genericDigits, genericNumber } from '../../protocol/values/isup-numbers.ts';
import type { Host } from '../../runtime/call.ts';
import { ENDED_WITH, obeyInvokes, Refusal, wrongState } from '../common/instructions.ts';
import { type Resource, SRF_CAPABILITIES } from './resource.ts';

const REQUEST = 'assistRequestInstructions';

/** Only an assisting gsmSSF is ever in Waiting_for_Instructions: a gsmSRF is connected from the start. */
type State = 'Waiting_for_Instructions' | 'Connected';

interface Operation {
  in?: State;
  obey(assist: Assist, argument: never, invokeId: number): void;
}

/** TS 23.078 4.6.3 and 4.6.5. What the dialogue's context lacks, TCAP has already rejected. */
const OPERATIONS: Readonly<Record<string, Operation>> = {
  activityTest: { obey: ({ resource }, _none, id) => resource.dialogue.result(id) },
  connectToResource: { in: 'Waiting_for_Instructions', obey: (assist) => assist.enter('Connected') },
  disconnectForwardConnection: { in: 'Connected', obey: ({ resource }) => resource.disconnect() },
  playAnnouncement: {
    in: 'Connected',
    obey: ({ resource, host }, argument: PlayAnnouncementArg, id) => resource.play(id, argument, host.now),
  },
  promptAndCollectUserInformation: {
    in: 'Connected',
    obey: ({ resource, host }, argument: PromptAndCollectUserInformationArg, id) =>
      resource.prompt(id, argument, host.now),
  },
  cancel: {
    obey: ({ resource, host }, argument: CancelArg) => {
      const id = argument.invokeID ?? argument.callSegmentToCancel?.invokeID;
      if (id === undefined) throw new Refusal('missingParameter');
      resource.cancel(id, host.now);
    },
  },
  resetTimer: { obey: (assist, { timervalue }: ResetTimerArg) => assist.resetTimer(1000 * timervalue) },
};

/** The dialogue of a gsmSRF, or of an assisting gsmSSF and its gsmSRF, at the far end of a temporary connection. */
export class Assist {
  readonly host: Host;
  readonly resource: Resource;
  /** Tssf or Tsrf in real milliseconds, once ResetTimer has set it. */
  timeout: number | undefined = undefined;
  private state: State;
  private awaitsInstruction = false;

  constructor(host: Host, resource: Resource, role: 'srf' | 'ssf') {
    this.host = host;
    this.resource = resource;
    this.state = role === 'srf' ? 'Connected' : 'Waiting_for_Instructions';
  }

  /** TS 29.078 11.4 */
  requestInstructions(connection: EstablishTemporaryConnectionArg): void {
    const { dialogue } = this.resource;
    dialogue.invoke(REQUEST, {
      correlationID: correlationOf(connection),
      iPSSPCapabilities: SRF_CAPABILITIES,
    });
    dialogue.expect(REQUEST);
    this.awaitsInstruction = true;
    dialogue.send();
  }

  enter(state: State): void {
    this.state = state;
  }

  resetTimer(timeout: number): void {
    this.timeout = timeout;
    this.resource.dialogue.extend(timeout);
  }

  /** Returns the failure reason, if the message gives one. */
  receive(message: TcapMessage): string | undefined {
    const { dialogue } = this.resource;
    const failure = obeyInvokes(this.host, dialogue, message, this);
    if (message.type !== 'end') return failure;
    dialogue.answered();
    return failure ?? (this.awaitsInstruction ? ENDED_WITH.noInstruction : undefined);
  }

  obey({ operation = '', argument, invokeId }: Invoke): void {
    const entry = OPERATIONS[operation];
    if (!entry || this.resource.isOver || (entry.in ?? this.state) !== this.state) throw wrongState();
    entry.obey(this, argument as never, invokeId);
    if (!entry.in) return;
    this.awaitsInstruction = false;
    this.resource.dialogue.answered(REQUEST);
  }

  /** Sends what is queued: in an End, once the gsmSRF has disconnected (14.1.3.1.1). */
  flush(): void {
    const { resource } = this;
    const { dialogue } = resource;
    if (!dialogue.isOpen && resource.dueAt === Infinity) resource.disconnect();
    if (resource.isOver) {
      dialogue.forget();
      if (dialogue.canSend) dialogue.end();
      else dialogue.endPrearranged();
    } else if (dialogue.hasQueued) dialogue.send();
  }
}

/**
 * The correlation id travels as generic digits and comes back as a generic number (5.1, Digits). Where it is
 * embedded in the routing address, its format is operator-specific, so the whole address comes back.
 */
function correlationOf({
  correlationID,
  assistingSSPIPRoutingAddress,
}: EstablishTemporaryConnectionArg): Uint8Array {
  if (!correlationID) return assistingSSPIPRoutingAddress;
  const digits = genericDigits.read(correlationID)?.digits;
  const fits = digits !== undefined && /^[\da-f*#]{0,26}$/.test(digits);
  return fits ? genericNumber.write({ digits, nature: 'unknown' }) : correlationID;
}
