// The gsmSCF's side of a subscriber's USSD session (GSM 03.78, 9.7 and 9.8).
import type { USSD_Arg, USSD_Res } from '../../../protocol/map/generated/map-types.ts';
import type { Component, Invoke, TcapMessage } from '../../../protocol/tcap/message.ts';
import type { Dialogue, Host } from '../../../runtime/call.ts';
import type { DelayableCall } from '../../common/delayed-call.ts';
import { digitsOf, USSD_TIMEOUT } from '../../common/map-dialogue.ts';
import { textOf, ussdOf } from '../../common/ussd-text.ts';
import { PARTS_PER_UNIT } from '../accounts.ts';
import { failureIn, refuse, type ScfNode } from '../node.ts';
import { DEFAULT_USSD, type UssdMenu } from '../settings.ts';

const PROMPT = 'unstructuredSS-Request';
const NO_SUCH_OPTION: UssdMenu = { text: 'There is no such option.' };

const menuIn = (menus: UssdMenu['options'], key: string | undefined): UssdMenu | undefined =>
  menus && key !== undefined && Object.hasOwn(menus, key) ? menus[key] : undefined;

export class UssdMenus implements DelayableCall {
  private readonly host: Host;
  private readonly node: ScfNode;
  private readonly dialogue: Dialogue;
  private readonly request: Invoke;
  private readonly dialled: string | undefined;
  private readonly msisdn: string;
  /** What is on the screen. */
  private menu: UssdMenu | undefined = undefined;

  /** Before the argument had an MSISDN, gateways gave it as the `origin` of the dialogue. */
  constructor(host: Host, node: ScfNode, dialogue: Dialogue, request: Invoke, origin: string | undefined) {
    const argument = request.argument as USSD_Arg;
    this.host = host;
    this.node = node;
    this.dialogue = dialogue;
    this.request = { ...request, argument: undefined };
    this.dialled = textOf(argument);
    this.msisdn = digitsOf(argument.msisdn) ?? origin ?? '';
  }

  onArrival(dialogue: Dialogue, { components }: TcapMessage): void {
    if (components.length > 0) dialogue.forget();
  }

  onMessage(dialogue: Dialogue, message: TcapMessage): void {
    this.onArrival(dialogue, message);
    const [component] = message.components;
    if (message.type === 'end') this.left();
    else if (this.menu === undefined) this.begin(dialogue);
    else if (component !== undefined) this.choose(dialogue, this.menu, component);
  }

  onTimeout(dialogue: Dialogue): void {
    dialogue.end();
    this.left();
  }

  onAbort(_dialogue: Dialogue, reason: string): void {
    this.host.fail(reason);
  }

  onStop(): void {
    this.dialogue.end();
    this.host.complete();
  }

  private begin(dialogue: Dialogue): void {
    const { dialled, host, request } = this;
    const menu = menuIn(this.node.settings.ussd ?? DEFAULT_USSD, dialled);
    if (menu) this.show(dialogue, menu);
    else refuse(host, dialogue, request, dialled === undefined ? 'unknownAlphabet' : 'unexpectedDataValue');
  }

  private choose(dialogue: Dialogue, menu: UssdMenu, component: Component): void {
    const failure = failureIn(component);
    if (failure !== undefined) {
      dialogue.end();
      this.host.fail(failure, `in answer to ${PROMPT}`);
      return;
    }
    const reply =
      component.type === 'returnResultLast' ? (component.result as USSD_Res | undefined) : undefined;
    const chosen = menuIn(menu.options, reply && textOf(reply)?.trim());
    if (chosen === undefined) this.host.count('USSD reply is no option');
    this.show(dialogue, chosen ?? NO_SUCH_OPTION);
  }

  private show(dialogue: Dialogue, menu: UssdMenu): void {
    const ussd = ussdOf(menu.text.replace(/\{(balance|msisdn)\}/g, (_, name) => this.placeholderValue(name)));
    this.menu = menu;
    if (menu.options === undefined) {
      dialogue.result(this.request.invokeId, this.request.operation, ussd);
      dialogue.end();
      this.host.complete();
      return;
    }
    dialogue.invoke(PROMPT, ussd);
    // The user's thinking time is not counted as latency.
    dialogue.forget(PROMPT);
    dialogue.expect(undefined, USSD_TIMEOUT);
    dialogue.send();
  }

  private placeholderValue(name: string): string {
    if (name === 'msisdn') return this.msisdn || 'unknown';
    const account = this.node.accountTable?.accountOf(this.msisdn);
    return account ? (account.balance / PARTS_PER_UNIT).toFixed(2) : 'unlimited';
  }

  private left(): void {
    this.host.count('USSD left at a prompt');
    this.host.complete();
  }
}
