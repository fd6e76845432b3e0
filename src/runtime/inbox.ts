// Finds the call of each message that arrives, decodes the message, and gives it to that call.
import { copyOf } from '../base/bytes.ts';
import type { TcapMessage } from '../protocol/tcap/message.ts';
import { MESSAGE_TAGS, TransactionPortion } from '../protocol/tcap/transaction-portion.ts';
import { AuxiliaryCounts } from './auxiliary-counts.ts';
import { type Service, takesContext } from './call.ts';
import type { Calls } from './call-host.ts';
import { CallHost } from './call-host.ts';
import { type ContextRules, decodedOrNothing } from './context-rules.ts';
import { LiveDialogue } from './live-dialogue.ts';
import { type Counts, type EndpointEnvironment, type Route, TOO_MANY_OPEN } from './ports.ts';
import { Refusals } from './refusals.ts';
import { screen } from './screening.ts';
import { ABNORMAL_DIALOGUE, providerRefusal, reasonOfAbort } from './tcap/dialogue-portions.ts';
import { NO_CONTEXT } from './tcap/transaction.ts';

const ABNORMAL_PORTION = 'abnormal dialogue portion';
const LOOPED_BACK = 'our own Begin came back: check the routing of --dpc and the called address';

export class Inbox {
  /** Set to take no new calls. */
  isClosed = false;
  counts: Counts;
  private readonly endpoint: Calls;
  private readonly partition: number;
  private readonly handOver: EndpointEnvironment['handOver'];
  private readonly portion = new TransactionPortion();
  private readonly refusals: Refusals;
  /** Of the last Begin. The next is most likely in the same context. */
  private likely: ContextRules | undefined = undefined;

  constructor(endpoint: Calls, { partition, counts, handOver }: EndpointEnvironment) {
    this.endpoint = endpoint;
    this.handOver = handOver;
    this.partition = partition.index;
    this.counts = counts;
    this.refusals = new Refusals(endpoint, this.portion, this);
  }

  receive(bytes: Uint8Array, start: number, end: number, route: Route): void {
    const { endpoint } = this;
    const { tag, dtid, dtidLength } = this.portion.read(bytes, start, end);
    endpoint.due = endpoint.now;
    endpoint.records?.arriving(bytes, start, end);
    if (tag === MESSAGE_TAGS.begin) this.begin(bytes, start, end, route);
    else if (dtidLength !== 4) this.refusals.stray(route);
    else {
      const dialogue = this.dialogueWith(dtid);
      if (dialogue !== undefined && dialogue.state !== 'idle')
        this.follow(dialogue, bytes, start, end, route);
      else if (!this.passOn(endpoint.ids.partitionOf(dtid), bytes, start, end, route))
        this.refusals.stray(route);
    }
    endpoint.current = undefined;
  }

  /** SCCP could not deliver a message of ours, and gave back as much of it as it could. */
  returned(bytes: Uint8Array, start: number, end: number, cause: string): void {
    const { endpoint } = this;
    const { otid, otidLength } = this.portion.read(bytes, start, end);
    const dialogue = otidLength === 4 ? this.dialogueWith(otid) : undefined;
    if (dialogue === undefined) {
      const partition = otidLength === 4 ? endpoint.ids.partitionOf(otid) : this.partition;
      if (partition === this.partition) this.counts.event(`message returned: ${cause}`);
      else this.handOver?.(partition, { bytes: copyOf(bytes, start, end), returnCause: cause });
      return;
    }
    endpoint.due = endpoint.now;
    dialogue.record?.returned(cause, endpoint.now);
    this.undelivered(dialogue, `returned: ${cause}`);
    endpoint.current = undefined;
  }

  private dialogueWith(id: number): LiveDialogue<CallHost> | undefined {
    const { calls, dialogues } = this.endpoint;
    return calls.at(dialogues.get(id))?.dialogueWith(id);
  }

  private undelivered(dialogue: LiveDialogue<CallHost>, reason: string): void {
    const { host } = dialogue;
    host.hear();
    try {
      // The peer is told if it can be (TS 29.078, 14.1.1.2).
      dialogue.abort(dialogue.rules.abortInformation(false));
      host.lose(dialogue, reason);
      host.settle();
    } catch (error) {
      host.crash(error);
    }
  }

  /** Deals with a Begin of our own, which a wrong route or global title has sent back to us. */
  private isLoopedBack(
    context: string,
    bytes: Uint8Array,
    start: number,
    end: number,
    route: Route,
  ): boolean {
    const { otid, otidLength } = this.portion;
    const { services, ids } = this.endpoint;
    if (otidLength !== 4 || services[0]?.start === undefined) return false;
    const partition = ids.partitionOf(otid);
    if (partition !== this.partition)
      return this.handOver?.(partition, { bytes: copyOf(bytes, start, end), route }) === true;
    const own = this.dialogueWith(otid);
    if (own?.state !== 'initiationSent' || own.context !== context) return false;
    this.counts.received();
    this.undelivered(own, LOOPED_BACK);
    return true;
  }

  private begin(bytes: Uint8Array, start: number, end: number, route: Route): void {
    const { endpoint } = this;
    let rules = this.likely ?? endpoint.contexts.rulesOf(NO_CONTEXT);
    let message = decodedOrNothing(bytes, start, end, rules.dialect);
    if (message === undefined || this.portion.otidLength === 0) {
      this.refusals.refuse(route, 'badlyFormattedTransactionPortion', 'undecodable message');
      return;
    }
    const abnormal = providerRefusal(message.dialogue);
    if (abnormal !== undefined) {
      this.refusals.refuse(route, abnormal, ABNORMAL_PORTION);
      return;
    }
    const context = message.dialogue?.context ?? NO_CONTEXT;
    const service = this.serviceFor(context, route);
    if (service === undefined) {
      if (!this.isLoopedBack(context, bytes, start, end, route)) this.refusals.refuseContext(context, route);
      return;
    }
    const { dialect } = rules;
    if (context !== rules.context) rules = this.likely = endpoint.contexts.rulesOf(context);
    if (dialect !== rules.dialect) message = decodedOrNothing(bytes, start, end, rules.dialect) ?? message;

    const reference = service.referenceIn?.(message);
    const known = reference === undefined ? undefined : endpoint.calls.at(endpoint.referred.get(reference));
    if (
      reference !== undefined &&
      this.passOn(endpoint.partitionOfReference(reference), bytes, start, end, route)
    )
      return;
    const counts = service.isAuxiliary ? new AuxiliaryCounts(this.counts) : this.counts;
    const isClosed = this.isClosed && !service.isAuxiliary;
    if (known === undefined && (isClosed || endpoint.isFull)) {
      if (isClosed) counts.event('Begin refused while stopping');
      else counts.dropped(TOO_MANY_OPEN);
      this.refusals.refuse(route, 'resourceLimitation');
      return;
    }
    if (known === undefined) endpoint.open++;
    const host =
      known ?? new CallHost(endpoint, service, counts, endpoint.streamOf(this.portion.otid), undefined);
    const dialogue = new LiveDialogue(host, endpoint.freeId(undefined), rules, route, false);
    host.hear();
    host.hold(dialogue);
    host.countStart();
    host.counts.received();
    host.record(dialogue, false, bytes, start, end);
    dialogue.note(message, false);
    dialogue.meetPeer(this.portion);
    try {
      if (known === undefined) host.adopt(service.accept?.(host, dialogue, message));
      deliver(dialogue, message);
      host.settle();
    } catch (error) {
      host.crash(error);
    }
  }

  /** A message in one of our open dialogues. */
  private follow(
    dialogue: LiveDialogue<CallHost>,
    bytes: Uint8Array,
    start: number,
    end: number,
    route: Route,
  ): void {
    const { portion } = this;
    const { host } = dialogue;
    const isFirst = dialogue.state === 'initiationSent';
    if (portion.tag === MESSAGE_TAGS.continue && !isFirst && !dialogue.isFromPeer(portion)) {
      // A second transaction of the peer's has answered the same Begin.
      this.refusals.refuse(route, 'unrecognizedTransactionID', 'second answer to a Begin');
      return;
    }
    const message = host.isStarter
      ? this.answer(dialogue.rules, bytes, start, end)
      : decodedOrNothing(bytes, start, end, dialogue.rules.dialect);
    host.hear();
    host.counts.received();
    if (isFirst) dialogue.route = route;
    host.record(dialogue, false, bytes, start, end);
    dialogue.note(message, false);
    try {
      if (message === undefined || (message.type === 'continue' && portion.otidLength === 0)) {
        this.refusals.abortPeer(route, this.refusals.causeOfGarbage());
        host.lose(dialogue, 'undecodable message');
      } else if (message.type === 'abort')
        host.lose(dialogue, reasonOfAbort(message, dialogue.context), message);
      else {
        if (message.type !== 'continue') dialogue.close();
        else if (isFirst) dialogue.meetPeer(portion);
        const fault = isFirst ? faultInResponse(message, dialogue) : undefined;
        if (fault === undefined) deliver(dialogue, message);
        else {
          if (fault === ABNORMAL_PORTION) this.refusals.abortPeer(route, ABNORMAL_DIALOGUE);
          else dialogue.abort(dialogue.rules.abortInformation(false));
          host.lose(dialogue, fault);
        }
      }
      host.settle();
    } catch (error) {
      host.crash(error);
    }
  }

  private answer(
    { repeats }: ContextRules,
    bytes: Uint8Array,
    start: number,
    end: number,
  ): TcapMessage | undefined {
    try {
      return repeats.decode(bytes, start, end, this.portion);
    } catch {
      return undefined;
    }
  }

  private serviceFor(context: string, route: Route): Service | undefined {
    for (const service of this.endpoint.services) {
      if (!takesContext(service, context)) continue;
      if (service.subsystem === undefined || !route.localSsn || service.subsystem === route.localSsn)
        return service;
    }
    return undefined;
  }

  private passOn(partition: number, bytes: Uint8Array, start: number, end: number, route: Route): boolean {
    if (partition === this.partition) return false;
    this.handOver?.(partition, { bytes: copyOf(bytes, start, end), route });
    return true;
  }
}

function deliver(dialogue: LiveDialogue<CallHost>, message: TcapMessage): void {
  const { host } = dialogue;
  const fault =
    host.isFinished || host.service.verbatim ? undefined : screen(dialogue, message, host.service);
  if (fault === undefined) host.deliver(dialogue, message);
  else {
    dialogue.end();
    host.fail(fault);
  }
}

/** A first answer must accept the very context that the Begin proposed (TS 29.078, 14.1.1.3.1). */
function faultInResponse(
  message: TcapMessage,
  { context, host }: LiveDialogue<CallHost>,
): string | undefined {
  const { type, result, context: named = context } = message.dialogue ?? {};
  const { verbatim } = host.service;
  // Switches put up with this, so only `--check` fails it.
  if (type === undefined && context !== NO_CONTEXT) host.count('first answer with no dialogue response');
  if (type !== undefined && type !== 'response' && !verbatim) return ABNORMAL_PORTION;
  if (result === 'reject-permanent' && !(verbatim && message.type === 'end'))
    return reasonOfAbort(message, context);
  return named === context || verbatim ? undefined : `context changed to ${named}`;
}
