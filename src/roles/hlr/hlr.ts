// The HLR that a gsmSCF asks about its subscribers.
import { type Draw, drawFrom } from '../../base/spread.ts';
import type * as MAP from '../../protocol/map/generated/map-types.ts';
import type { Invoke, TcapMessage } from '../../protocol/tcap/message.ts';
import { tbcdString } from '../../protocol/values/addresses.ts';
import type { Call, Dialogue, Host, Service } from '../../runtime/call.ts';
import { type DelayableCall, DelayedCall } from '../common/delayed-call.ts';
import { destinationIn, digitsOf, MAP_CONTEXTS, USSD_TIMEOUT } from '../common/map-dialogue.ts';
import { textOf, ussdOf } from '../common/ussd-text.ts';
import { failureIn } from '../scf/node.ts';
import { subscriptionInfoOf } from './interrogation.ts';
import { modify } from './modification.ts';
import type { FindSubscriber, HlrSettings, Subscriber } from './plan.ts';
import { routingInfoOf } from './routing.ts';
import { subscriberInfoOf } from './subscriber-info.ts';
import { Refusal, type Subject } from './subscription.ts';
import { SubscriptionStore } from './subscription-store.ts';

/** One worker's HLR. */
export class Hlr implements Service {
  readonly contexts: readonly string[] = [
    MAP_CONTEXTS.anyTimeInfoEnquiry,
    MAP_CONTEXTS.anyTimeInfoHandling,
    MAP_CONTEXTS.locationInfoRetrieval,
    MAP_CONTEXTS.networkUnstructuredSs,
  ];
  readonly subsystem: number | undefined;
  readonly isAuxiliary: boolean;
  readonly settings: HlrSettings;
  readonly find: FindSubscriber;
  readonly subscriptions: SubscriptionStore;
  private readonly delay: Draw<number> | undefined;

  /** Where it shares a link, it takes only what is addressed to its own subsystem. */
  constructor(settings: HlrSettings, find: FindSubscriber, memory: SharedArrayBuffer, sharesLink = false) {
    this.subsystem = sharesLink ? settings.subsystems.hlr : undefined;
    this.isAuxiliary = sharesLink;
    this.settings = settings;
    this.find = find;
    this.subscriptions = new SubscriptionStore(memory);
    this.delay = settings.delay && drawFrom(settings.delay);
  }

  accept(host: Host, dialogue: Dialogue, begin: TcapMessage): Call {
    const call = new HlrDialogue(host, this, dialogue, destinationIn(begin));
    return this.delay ? new DelayedCall(host, call, this.delay) : call;
  }
}

/** One dialogue. The HLR ends it with its answers, except in USSD, which the gsmSCF ends (TS 29.002, 22.10). */
class HlrDialogue implements DelayableCall {
  private readonly host: Host;
  private readonly hlr: Hlr;
  private readonly destination: string | undefined;
  /** Of a USSD session, once it has reached the phone. */
  private prompts: number | undefined = undefined;
  private isStopping = false;
  private readonly dialogue: Dialogue;

  constructor(host: Host, hlr: Hlr, dialogue: Dialogue, destination: string | undefined) {
    this.host = host;
    this.dialogue = dialogue;
    this.hlr = hlr;
    this.destination = destination;
  }

  onArrival(dialogue: Dialogue): void {
    dialogue.forget();
  }

  onMessage(dialogue: Dialogue, message: TcapMessage): void {
    this.onArrival(dialogue);
    if (message.type === 'end' && this.prompts === undefined && !message.components.some(failureIn)) {
      this.host.fail('ended with no request');
      return;
    }
    let isOver = false;
    for (const component of message.components) {
      const failure = failureIn(component);
      if (failure !== undefined) this.host.fail(failure);
      if (component.type !== 'invoke') continue;
      if (!this.answer(dialogue, component) || this.prompts === undefined || this.isStopping) isOver = true;
    }
    if (isOver || message.type === 'end') {
      dialogue.end();
      this.host.complete();
      return;
    }
    // A Begin may hold only the dialogue portion, where a long request would not fit beside it.
    if (message.type === 'begin' || dialogue.hasQueued) dialogue.send();
    dialogue.expect(undefined, this.prompts === undefined ? undefined : USSD_TIMEOUT);
  }

  onTimeout(): void {
    this.host.fail('timeout', this.prompts === undefined ? 'no request came' : 'USSD was never ended');
  }

  onAbort(_dialogue: Dialogue, reason: string): void {
    this.host.fail(reason);
  }

  /** The user releases a USSD session. Any other dialogue ends with the answer to its request. */
  onStop(): void {
    this.isStopping = true;
    if (this.prompts !== undefined) this.dialogue.end();
  }

  /** Returns whether the answer was a result. */
  private answer(dialogue: Dialogue, { invokeId, operation = '', argument }: Invoke): boolean {
    try {
      dialogue.result(invokeId, operation, this.resultOf(operation, argument as never));
      this.host.count(`HLR answered ${operation}`);
      return true;
    } catch (refusal) {
      if (!(refusal instanceof Refusal)) throw refusal;
      dialogue.error(invokeId, refusal.error, refusal.parameter);
      this.host.count(`HLR refused ${operation}: ${refusal.error}`);
      return false;
    }
  }

  private resultOf(operation: string, argument: never): unknown {
    switch (operation) {
      case 'anyTimeInterrogation': {
        const { subscriberIdentity, requestedInfo }: MAP.AnyTimeInterrogationArg = argument;
        return { subscriberInfo: subscriberInfoOf(this.subjectOf(subscriberIdentity), requestedInfo) };
      }
      case 'anyTimeSubscriptionInterrogation': {
        const { subscriberIdentity, requestedSubscriptionInfo }: MAP.AnyTimeSubscriptionInterrogationArg =
          argument;
        return subscriptionInfoOf(this.subjectOf(subscriberIdentity), requestedSubscriptionInfo);
      }
      case 'anyTimeModification':
        return this.modify(argument);
      case 'sendRoutingInfo': {
        const { msisdn }: MAP.SendRoutingInfoArg = argument;
        return routingInfoOf(this.subjectOf({ msisdn }), argument);
      }
      case 'unstructuredSS-Request':
        return this.prompt(argument);
      case 'unstructuredSS-Notify':
        return this.display(argument);
      default:
        throw new Refusal('unexpectedDataValue');
    }
  }

  private subjectOf({ imsi, msisdn }: MAP.SubscriberIdentity): Subject {
    const { find, subscriptions, settings } = this.hlr;
    const subscriber = find({ imsi: imsi && tbcdString.read(imsi)?.digits, msisdn: digitsOf(msisdn) });
    if (subscriber === undefined) throw new Refusal('unknownSubscriber');
    const isAbsent = this.host.random.chance(settings.absent);
    return { hlr: settings, subscriber, subscription: subscriptions.read(subscriber.imsi), isAbsent };
  }

  private modify(argument: MAP.AnyTimeModificationArg): unknown {
    const subject = this.subjectOf(argument.subscriberIdentity);
    let result: unknown;
    const isKept = this.hlr.subscriptions.change(subject.subscriber.imsi, (subscription) => {
      result = modify({ ...subject, subscription }, argument);
    });
    if (!isKept) this.host.count('HLR had no room to keep a modification');
    return result;
  }

  /** USSD has no error for an unknown subscriber. */
  private display(ussd: MAP.USSD_Arg): undefined {
    if (this.prompts === undefined) {
      if (this.destination === undefined && ussd.msisdn === undefined) throw new Refusal('dataMissing');
      if (this.addressee(ussd) === undefined) throw new Refusal('unexpectedDataValue');
      if (this.host.random.chance(this.hlr.settings.absent)) throw new Refusal('absentSubscriber');
    }
    if (textOf(ussd) === undefined) throw new Refusal('unknownAlphabet');
    this.prompts ??= 0;
  }

  private prompt(ussd: MAP.USSD_Arg): MAP.USSD_Res | undefined {
    this.display(ussd);
    const { ussdReplies } = this.hlr.settings;
    const reply = ussdReplies[this.prompts!++] ?? ussdReplies.at(-1);
    return reply === undefined ? undefined : ussdOf(reply);
  }

  private addressee({ msisdn }: MAP.USSD_Arg): Subscriber | undefined {
    const { find } = this.hlr;
    const { destination } = this;
    return find({ imsi: destination }) ?? find({ msisdn: destination }) ?? find({ msisdn: digitsOf(msisdn) });
  }
}
