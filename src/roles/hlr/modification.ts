// Any-time modification (TS 29.002, 8.11.4). Each request changes the subscription, and is answered with the outcome.

import type { BitString } from '../../asn1/ber/values.ts';
import { toHex } from '../../base/hex.ts';
import type * as MAP from '../../protocol/map/generated/map-types.ts';
import { csiOf, isCsi } from './csi.ts';
import {
  barringOf,
  barringsIn,
  forwardingOf,
  forwardingsIn,
  type OtherService,
  operatorBarringOf,
  otherServicesOf,
  Refusal,
  type ServiceState,
  type Subject,
  type Subscription,
} from './subscription.ts';

type Result = MAP.AnyTimeModificationRes;

interface Request {
  'ss-Status'?: Uint8Array | undefined;
  modifyNotificationToCSE?: MAP.ModificationInstruction | undefined;
}

/** Bits of an SS-Status. */
const [ACTIVE, REGISTERED] = [1, 2];
const LONGEST_FORWARDED_TO = 15;

/** Applies the status and the notification flag, which all kinds of request share. */
function change(
  subscription: Subscription,
  name: Exclude<keyof Subscription, 'password' | 'wrongPasswords'>,
  { 'ss-Status': status, modifyNotificationToCSE: notification }: Request,
): ServiceState {
  subscription[name] ??= {};
  const item = subscription[name];
  if (status) item.active = (status[0]! & ACTIVE) !== 0;
  if (notification !== undefined) item.notifies = notification === 'activate';
  return item;
}

/** A number registers the service, and a status that is neither registered nor active erases it (TS 23.082). */
function changeForwarding({ subscription }: Subject, request: MAP.ModificationRequestFor_CF_Info): Result {
  const { 'ss-Code': code, 'ss-Status': status, forwardedToNumber: number } = request;
  const services = forwardingsIn(code);
  if (services.length === 0) throw new Refusal('illegalSS-Operation');
  if (number && number.length > LONGEST_FORWARDED_TO) throw new Refusal('unexpectedDataValue');
  for (const service of services) {
    const item = change(subscription, service, request);
    if (number) {
      item.to = toHex(number);
      item.subaddress = request.forwardedToSubaddress && toHex(request.forwardedToSubaddress);
      if (!status) item.active = true;
    } else if (status && (status[0]! & (ACTIVE | REGISTERED)) === 0) item.to = item.subaddress = undefined;
    if (item.active && item.to === undefined) throw new Refusal('ss-ErrorStatus');
    if (service === 'cfnry') item.noReplyTime = request.noReplyConditionTime ?? item.noReplyTime;
  }
  const data = forwardingOf(subscription, services, request.basicService);
  return { 'ss-InfoFor-CSE': { 'forwardingInfoFor-CSE': { 'ss-Code': code, ...data } } };
}

function changeBarring({ subscription }: Subject, request: MAP.ModificationRequestFor_CB_Info): Result {
  const { 'ss-Code': code, 'ss-Status': status } = request;
  const services = barringsIn(code);
  // A group of barring programmes can only be deactivated (TS 23.088).
  if (services.length === 0 || (services.length > 1 && status && status[0]! & ACTIVE))
    throw new Refusal('illegalSS-Operation');
  for (const service of services) change(subscription, service, request);
  subscription.password = request.password ?? subscription.password;
  subscription.wrongPasswords = request.wrongPasswordAttemptsCounter ?? subscription.wrongPasswords;
  const data = barringOf(subscription, services, request.basicService);
  return { 'ss-InfoFor-CSE': { 'callBarringInfoFor-CSE': { 'ss-Code': code, ...data } } };
}

/** The additional CSI, if there is one, overrides the mandatory one (TS 29.002, 17.7.1). */
function changeCsi({ hlr, subscription }: Subject, request: MAP.ModificationRequestFor_CSI): Result {
  const csi =
    request['additionalRequestedCAMEL-SubscriptionInfo'] ?? request['requestedCamel-SubscriptionInfo'];
  if (!isCsi(csi)) throw new Refusal('unexpectedDataValue');
  const item = change(subscription, csi, request);
  if (request['modifyCSI-State'] !== undefined) item.active = request['modifyCSI-State'] === 'activate';
  return { 'camel-SubscriptionInfo': csiOf(csi, hlr, subscription) };
}

function changeOperatorBarring(
  { subscription }: Subject,
  request: MAP.ModificationRequestFor_ODB_data,
): Result {
  const item = change(subscription, 'odb', request);
  const kept = ({ value, length }: BitString): [string, number] => [toHex(value), length];
  const data = request['odb-data'];
  if (data) {
    item.general = kept(data['odb-GeneralData']);
    item.hplmn = data['odb-HPLMN-Data'] && kept(data['odb-HPLMN-Data']);
  }
  return { 'odb-Info': operatorBarringOf(subscription) };
}

function changeOtherServices({ subscription }: Subject, argument: MAP.AnyTimeModificationArg): Result {
  const requests = {
    cw: argument['modificationRequestFor-CW-Data'],
    hold: argument['modificationRequestFor-HOLD-Data'],
    clip: argument['modificationRequestFor-CLIP-Data'],
    clir: argument['modificationRequestFor-CLIR-Data'],
    ect: argument['modificationRequestFor-ECT-Data'],
  };
  for (const [name, request] of Object.entries(requests))
    if (request) change(subscription, name as OtherService, request);
  const { clip, clir } = subscription;
  if (clip) clip.option = requests.clip?.overrideCategory ?? clip.option;
  if (clir) clir.option = requests.clir?.cliRestrictionOption ?? clir.option;
  return otherServicesOf(subscription, requests);
}

export function modify(subject: Subject, argument: MAP.AnyTimeModificationArg): Result {
  const {
    'modificationRequestFor-CF-Info': forwarding,
    'modificationRequestFor-CB-Info': barring,
    'modificationRequestFor-CSI': csi,
    'modificationRequestFor-ODB-data': operatorBarring,
  } = argument;
  return {
    ...(barring && changeBarring(subject, barring)),
    ...(forwarding && changeForwarding(subject, forwarding)),
    ...(csi && changeCsi(subject, csi)),
    ...(operatorBarring && changeOperatorBarring(subject, operatorBarring)),
    ...changeOtherServices(subject, argument),
  };
}
