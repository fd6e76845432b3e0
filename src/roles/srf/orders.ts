// An announcement or a prompt, computed on arrival: how long it takes and how it ends.
import type {
  CollectedDigits,
  InformationToSend,
  PlayAnnouncementArg,
  PromptAndCollectUserInformationArg,
} from '../../protocol/cap/generated/phase4-types.ts';
import { Refusal } from '../common/instructions.ts';
import { collect, digitRules, KEYING_TIME, type Keypad } from './keypad.ts';

export interface Order {
  invokeId: number;
  /** Infinity for one that plays until it is stopped. */
  duration: number;
  reportsStart: boolean;
  /** With a report, with nothing, with `improperCallerResponse`, or with what was collected. */
  ending: 'report' | 'silent' | 'improper' | { digits: string };
  disconnects: boolean;
}

/** Our values for the timers that TS 29.078 11.25.1.1 leaves to the gsmSRF, in seconds. */
const FIRST_DIGIT_TIMEOUT = 10;
const INTER_DIGIT_TIMEOUT = 5;

/** TS 29.078 11.23 */
export function announcement(invokeId: number, argument: PlayAnnouncementArg, messageTime: number): Order {
  return {
    invokeId,
    duration: playingTime(argument.informationToSend, messageTime),
    reportsStart: argument.requestAnnouncementStartedNotification === true,
    ending: argument.requestAnnouncementCompleteNotification === false ? 'silent' : 'report',
    disconnects: argument.disconnectFromIPForbidden === false,
  };
}

/** TS 29.078 11.25. `help` and `repeatPrompt` give the user one more try. */
export function prompt(
  invokeId: number,
  argument: PromptAndCollectUserInformationArg,
  messageTime: number,
  keypad: Keypad,
): Order {
  const wanted = argument.collectedInfo.collectedDigits;
  if (!wanted) throw new Refusal('unexpectedDataValue');
  const played = argument.informationToSend ? playingTime(argument.informationToSend, messageTime) : 0;
  // The user cuts an endless prompt short.
  const heard = played === Infinity ? messageTime : played;
  const first = input(wanted, keypad);
  const retries =
    first.ending === 'improper' && (wanted.errorTreatment ?? 'stdErrorAndInfo') !== 'stdErrorAndInfo';
  const second = retries ? input(wanted, keypad) : undefined;
  const { ending } = second ?? first;
  return {
    invokeId,
    duration: heard + first.duration + (second ? heard + second.duration : 0),
    reportsStart: argument.requestAnnouncementStartedNotification === true,
    ending,
    // After an error the gsmSRF waits for the next order (10.1.4.2).
    disconnects: argument.disconnectFromIPForbidden === false && ending !== 'improper',
  };
}

function input(wanted: CollectedDigits, keypad: Keypad): Pick<Order, 'duration' | 'ending'> {
  const rules = digitRules(wanted.minimumNbOfDigits ?? 1, wanted.maximumNbOfDigits, wanted);
  if (rules.minimum > rules.maximum) throw new Refusal('unexpectedDataValue');
  const keys = keypad.next(rules);
  const { digits, timedOut } = collect(keys, rules);
  const timeout =
    digits === ''
      ? (wanted.firstDigitTimeOut ?? FIRST_DIGIT_TIMEOUT)
      : (wanted.interDigitTimeOut ?? INTER_DIGIT_TIMEOUT);
  return {
    duration: keys.length * KEYING_TIME + (timedOut ? 1000 * timeout : 0),
    ending: digits.length < rules.minimum ? 'improper' : { digits },
  };
}

/** Until the repetitions or the duration run out, whichever is first (11.23.2.1). A duration of 0 never does. */
function playingTime({ tone, inbandInfo }: InformationToSend, messageTime: number): number {
  const seconds = (tone ?? inbandInfo)?.duration;
  const limit = seconds === undefined ? undefined : 1000 * seconds || Infinity;
  if (!inbandInfo) return limit ?? messageTime;
  const { messageID, numberOfRepetitions, interval = 0 } = inbandInfo;
  if (numberOfRepetitions === undefined && limit !== undefined) return limit;
  const once = messageTime * (messageID.elementaryMessageIDs?.length ?? 1);
  const times = numberOfRepetitions ?? 1;
  return Math.min(times * once + (times - 1) * 1000 * interval, limit ?? Infinity);
}
