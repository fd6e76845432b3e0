// The digits that a user keys, and how a prompt or a mid-call event collects them.
import { KEYPAD_DIGITS } from '../../protocol/values/digits.ts';

/** How long a user takes over one digit. */
export const KEYING_TIME = 500;

export interface DigitRules {
  minimum: number;
  maximum: number;
  start: string;
  end: string;
  cancel: string;
}

type DigitStrings = Partial<Record<'startDigit' | 'endOfReplyDigit' | 'cancelDigit', Uint8Array>>;

/** The strings hold one digit in each octet (TS 29.078 5.1, CollectedDigits and MidCallControlInfo). */
export function digitRules(minimum: number, maximum: number, strings: DigitStrings): DigitRules {
  const keysOf = (octets: Uint8Array = new Uint8Array()): string =>
    Array.from(octets, (octet) => KEYPAD_DIGITS.read(Uint8Array.of(octet), 0, true)).join('');
  return {
    minimum,
    maximum,
    start: keysOf(strings.startDigit),
    end: keysOf(strings.endOfReplyDigit),
    cancel: keysOf(strings.cancelDigit),
  };
}

/** The valid digits, with the start and end strings, and whether it took a timer to end the input (11.25.1.1). */
export function collect(keys: string, rules: DigitRules): { digits: string; timedOut: boolean } {
  const { start, end, cancel, maximum } = rules;
  let digits = '';
  let hasStarted = start === '';
  for (const key of keys) {
    digits += key;
    if (cancel !== '' && digits.endsWith(cancel)) {
      digits = '';
      hasStarted = start === '';
    } else if (!hasStarted && digits.endsWith(start)) {
      digits = start;
      hasStarted = true;
    }
    const hasEnded = end !== '' && digits.slice(start.length).endsWith(end);
    if (hasStarted && (hasEnded || digits.length >= maximum)) return { digits, timedOut: false };
  }
  return { digits: hasStarted ? digits : '', timedOut: true };
}

const DEFAULT_LENGTH = 4;

/** What one user keys at each prompt in turn. */
export class Keypad {
  private readonly answers: readonly string[];
  private turn = 0;

  constructor(answers: readonly string[] = []) {
    this.answers = answers;
  }

  /** With no answers given, the user keys one that the rules accept. */
  next({ minimum, maximum, start, end, cancel }: DigitRules): string {
    const given = this.answers[Math.min(this.turn++, this.answers.length - 1)];
    if (given !== undefined) return given;
    const plainDigits = [...'1234567890'].filter((key) => !(end + cancel).includes(key)).join('');
    return start.padEnd(Math.max(minimum, Math.min(DEFAULT_LENGTH, maximum)), plainDigits) + end;
  }
}
