import { describe, expect, it } from 'vitest';
import * as scf from './orders.ts';
import { arm, askInformation, CONNECT, CONTINUE, event, grant, leg, order, RELEASE } from './orders.ts';
import { triggered } from './rig.ts';

function permutations<T>(items: T[]): T[][] {
  if (items.length < 2) return [items];
  return items.flatMap((item, at) => permutations(items.toSpliced(at, 1)).map((rest) => [item, ...rest]));
}

describe("the shape of the gsmSCF's answer", () => {
  const requests = [arm('oAnswer'), arm('oDisconnect(1)?'), grant(200), askInformation()];
  const expected = [
    '5s continue: oAnswer(2)',
    '155s continue: charged 1500 ended, information(2), oDisconnect(1)?',
  ];

  it.each([CONTINUE, CONNECT])('may be any order in one message, with $operation', (resumption) => {
    for (const orders of permutations([...requests, resumption])) {
      const call = triggered().send(...orders);
      expect([call.next(), call.next()]).toEqual(expected);
      expect(call.end(RELEASE).totals).toMatchObject({ completed: 1, failed: 0 });
    }
  });

  it('may be a message for each operation, in any order, after an empty one', () => {
    for (const orders of permutations(requests)) {
      const call = triggered().send();
      for (const each of [...orders, CONTINUE]) call.send(each);
      expect([call.next(), call.next()]).toEqual(expected);
    }
  });

  it('may bring the grant after the Continue', () => {
    const call = triggered().send(arm('oDisconnect(1)'), CONTINUE).wait(100).send(grant(200));
    expect(call.rest()).toEqual(['155s end: charged 1500 ended, oDisconnect(1)']);
  });

  it('may add a Continue to a new grant', () => {
    const call = triggered().send(grant(100), CONTINUE);
    call.next();
    expect(call.send(grant(100), CONTINUE).rest()).toEqual(['155s end: charged 1500 ended']);
  });

  it('is timed to the instruction that lets the call go on', () => {
    const call = triggered().wait(10).send(grant(200)).wait(20).send(CONTINUE);
    expect(call.totals.latency.initialDP).toEqual([30]);
  });
});

describe('Tssf', () => {
  it.each([
    ['releaseCall', 'defaultRelease'],
    ['continueCall', 'defaultContinue'],
  ] as const)('leaves an unanswered call to its default handling, %s', (defaultCallHandling, counter) => {
    const call = triggered({ defaultCallHandling });
    // There is no transaction id to send an Abort to.
    expect(call.rest()).toEqual([]);
    expect(call.totals).toMatchObject({ failures: { timeout: 1 }, counters: { [counter]: 1 } });
  });

  it('restarts at each instruction, but not at an activity test', () => {
    const call = triggered().wait(4_000).send(grant(60)).wait(4_000).send(scf.ACTIVITY_TEST);
    expect(call.rest()).toEqual(['8s continue: result', '9s abort: application-timer-expired']);
  });

  it('takes the value of a ResetTimer, until the next request', () => {
    const call = triggered().send(scf.resetTimer(30)).wait(29_000).send(arm('oAnswer?'), CONTINUE);
    expect(call.rest()).toEqual(['34s continue: oAnswer(2)?', '39s abort: application-timer-expired']);
  });

  it('aborts with no reason in phase 1, which has none', () => {
    expect(triggered({ phase: 1 }).send(arm('oAnswer')).rest()).toEqual(['5s abort']);
  });
});

describe('the end of a dialogue', () => {
  it.each([CONTINUE, CONNECT, RELEASE])("may be the gsmSCF's End with $operation", (last) => {
    const call = triggered().end(last);
    expect(call.rest()).toEqual([]);
    expect(call.totals).toMatchObject({ completed: 1, failed: 0 });
  });

  it('is an empty End when nothing is left to report, or nothing if that is prearranged', () => {
    expect(triggered().send(CONTINUE).rest()).toEqual(['0s end']);
    const call = triggered({ switch: { end: 'prearranged' } }).send(CONTINUE);
    expect(call.rest()).toEqual([]);
    expect(call.totals.completed).toBe(1);
  });

  it('may be an empty End after the last report', () => {
    const call = triggered().send(arm('oDisconnect(1)?'), CONTINUE);
    call.next();
    expect(call.end().totals).toMatchObject({ completed: 1, failed: 0 });
  });

  it('is a failure where the call is left with no instruction', () => {
    expect(triggered().end(arm('oAnswer')).totals.failures).toEqual({ 'ended with no instruction': 1 });
  });

  it('is a failure with an error, and an Abort if that came in a Continue', () => {
    const call = triggered()
      .act(0, (dialogue) => dialogue.error(1, 'missingCustomerRecord'))
      .send();
    expect(call.rest()).toEqual(['0s abort: abnormal-processing']);
    expect(call.totals.failures).toEqual({ 'error: missingCustomerRecord': 1 });
  });

  it("leaves the call to its default handling after the gsmSCF's Abort", () => {
    const call = triggered().act(0, (dialogue) => dialogue.abort());
    expect(call.totals).toMatchObject({ failed: 1, counters: { defaultRelease: 1 } });
  });
});

describe('an instruction that cannot be obeyed', () => {
  const SEQUENCE = 'unexpectedComponentSequence';
  const STATES = {
    waiting: () => triggered().send(),
    monitoring: () => triggered().send(arm('oDisconnect(1)'), grant(60), CONTINUE).wait(10_000),
    interaction: () => triggered().send(scf.TO_RESOURCE),
  };

  it.each([
    ['monitoring', CONNECT, SEQUENCE],
    ['monitoring', scf.resumeLeg(2), SEQUENCE],
    ['monitoring', scf.TO_RESOURCE, SEQUENCE],
    ['monitoring', scf.TO_ASSIST, SEQUENCE],
    ['monitoring', scf.resetTimer(5), SEQUENCE],
    ['monitoring', askInformation(), SEQUENCE],
    ['monitoring', arm('oDisconnect(2)?'), SEQUENCE],
    ['monitoring', grant(60), 'taskRefused'],
    ['waiting', scf.play(), SEQUENCE],
    ['waiting', scf.prompt({ maximumNbOfDigits: 4 }), SEQUENCE],
    ['waiting', scf.FROM_RESOURCE, SEQUENCE],
    ['waiting', order('collectInformation', {}), SEQUENCE],
    ['waiting', scf.split(2, 2), SEQUENCE],
    ['waiting', scf.tone({ callSegmentID: 1 }), SEQUENCE],
    ['waiting', scf.resumeSegment(9), 'unknownCSID'],
    ['waiting', scf.furnish(3), 'unknownLegID'],
    ['waiting', scf.advise(3), 'unknownLegID'],
    ['waiting', scf.disconnect(3), 'unknownLegID'],
    ['waiting', grant(60, {}, { legID: leg(3) }), 'unknownLegID'],
    ['waiting', arm('oDisconnect'), 'missingParameter'],
    ['waiting', arm('tAnswer'), 'unexpectedDataValue'],
    ['waiting', arm('oAbandon(2)'), 'unexpectedDataValue'],
    ['waiting', arm(event('oAnswer', { automaticRearm: null })), 'unexpectedParameter'],
    ['waiting', scf.callParty(2, 2), 'unexpectedDataValue'],
    ['waiting', order('cancel', { invokeID: 1 }), 'cancelFailed'],
    ['interaction', CONNECT, SEQUENCE],
    ['interaction', scf.TO_RESOURCE, SEQUENCE],
    ['interaction', scf.split(1, 2), 'taskRefused'],
    ['interaction', scf.prompt({ minimumNbOfDigits: 5, maximumNbOfDigits: 4 }), 'unexpectedDataValue'],
  ] as const)('%# in %s: $1.operation gets its error', (state, instruction, error) => {
    expect(STATES[state]().send(instruction).next()).toMatch(new RegExp(`s continue: error ${error}$`));
  });

  it('changes nothing, and the rest of its message is discarded', () => {
    const call = triggered().send(arm('oAnswer', 'tAnswer'), CONTINUE);
    expect(call.next()).toBe('0s continue: error unexpectedDataValue');
    expect(call.send(CONTINUE).rest()).toEqual(['0s end']);
    expect(call.totals.counters).toEqual({
      continued: 1,
      'refused requestReportBCSMEvent: unexpectedDataValue': 1,
    });
  });
});

describe('a call in which something was refused', () => {
  const running = () => triggered().send(arm('oDisconnect(1)'), CONTINUE);

  it.each([
    [CONNECT, 'refused connect: unexpectedComponentSequence'],
    [order('initialDP', { serviceKey: 1 }), 'component rejected: unrecognizedOperation'],
  ])('runs to its end, and then fails: $operation', (instruction, reason) => {
    const call = running().send(instruction);
    expect(call.rest().at(-1)).toBe('155s end: oDisconnect(1)');
    expect([call.totals.completed, call.totals.failures]).toEqual([0, { [reason]: 1 }]);
  });

  it('completes if the instruction may have crossed a report', () => {
    const call = running().send(order('cancel', { invokeID: 9 }));
    call.rest();
    expect(call.totals).toMatchObject({ completed: 1, counters: { 'refused cancel: cancelFailed': 1 } });
  });

  it('names the refusal when it times out for want of what was discarded', () => {
    const call = triggered().send(arm('tAnswer'), CONTINUE);
    call.rest();
    expect(call.totals.details).toEqual({
      'refused requestReportBCSMEvent: unexpectedDataValue': 'then no answer',
    });
  });
});
