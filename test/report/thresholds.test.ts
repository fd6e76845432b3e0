import { describe, expect, it } from 'vitest';
import { Recorder } from '../../src/load/measurement/recorder.ts';
import { NOTHING } from '../../src/load/measurement/snapshot.ts';
import { parseThresholds } from '../../src/report/thresholds/parse.ts';
import { EarlyStop, judge } from '../../src/report/thresholds/threshold.ts';

/** 1,000 calls answered after 1 to 1,000 microseconds; 10 fail; 250 more are dropped. */
function measured() {
  const counts = new Recorder();
  for (let call = 1; call <= 1000; call++) {
    counts.started();
    counts.written('initialDP', 0, 0.001);
    counts.answered('initialDP', 0, 0.001, call / 1000);
    if (call > 10) counts.completed();
    else counts.failed(call > 3 ? 'abort: congestion' : 'timeout');
  }
  counts.dropped('link down', 250);
  counts.event('answered', 950);
  counts.event('released', 30);
  counts.event('released: cause 31', 30);
  counts.event('context refused: 1.2.3', 2);
  counts.event('context refused: 1.2.4', 3);
  return counts.take();
}

describe('a threshold', () => {
  it.each([
    ['initialDP.p99<1ms', 0.99, true],
    ['initialDP.p99 < 990us', 0.99, false],
    ['initialDP.p99<=990us', 0.99, true],
    ['p99.9<1s', 0.999, true],
    ['initialDP.p999<1s', 0.999, true],
    ['latency.initialDP.p(75)>1ms', 0.75, false],
    ['p100<1s', 1, true],
    ['min>0', 0.001, true],
    ['initialDP.mean<1ms', 0.5005, true],
    ['serviceTime.max<1ms', 0.999, true],
    ['lag.p50<1ms', 0.001, true],
    ['failed<1%', 1, false],
    ['failed<=10', 10, true],
    ['failures.abort==0', 7, false],
    ['failures.timeout<0.5%', 0.3, true],
    ['dropped<10%', 20, false],
    ['rate>=99', 99, true],
    ['rate>95%', 79.2, false],
    ['rate>99', 99, false],
    ['rate==99', 99, true],
    ['failed==9', 10, false],
    ['completed>=99%', 79.2, false],
    ['completed>=990', 990, true],
    ['events.answered>=95%', 95, true],
    ['events.answered>95%', 95, false],
    ['events.Released==0', 30, false],
    ['events.released: cause 31<=30', 30, true],
    ['events.released: cause 3==0', 0, true],
    ['events.context refused==0', 5, false],
    ['connect.p99<1s', undefined, false],
  ])('%s measures %s', (rule, value, passed) => {
    expect(judge(parseThresholds([rule])[0]!, measured(), 10)).toMatchObject({ value, passed });
  });

  it.each([
    ['initialDP.p80<1s', 1, true],
    ['initialDP.p81<1h', Infinity, false],
    ['serviceTime.p99<1h', Infinity, false],
    ['mean<1h', Infinity, false],
    ['max<1h', Infinity, false],
    ['min<1s', 0.001, true],
    ['lag.max<1s', 0.001, true],
  ])('%s measures %s when one request in five is never answered', (rule, value, passed) => {
    const lossy = { ...measured(), unanswered: new Map([['initialDP', 250]]) };
    expect(judge(parseThresholds([rule])[0]!, lossy, 10)).toMatchObject({ value, passed });
  });

  it('is missed if its counter may be among those that had no room', () => {
    const crowded = { ...measured(), events: new Map([['other', 1]]) };
    expect(judge(parseThresholds(['events.busy==0'])[0]!, crowded, 10).passed).toBe(false);
  });

  it.each([
    ['initialDP.p99', 'write a figure, a comparison and a limit'],
    ['initialDP.p99<20', 'add a unit'],
    ['initalDP.p99<20ms', 'did you mean initialDP?'],
    ['faild<1%', 'did you mean failed?'],
    ['p101<1s', 'unknown figure'],
    ['failed<0.01', 'a share of them (0.5%)'],
    ['rate>5ms', 'not a rate'],
  ])('%s is refused', (rule, complaint) => {
    expect(() => parseThresholds([rule], ['initialDP'])).toThrow(complaint);
  });

  it('has all its mistakes reported at once', () => {
    expect(() => parseThresholds(['a<1', 'failed<1', 'b<1'])).toThrow(/"a<1".*\n.*"b<1"/);
  });
});

describe('stopping early', () => {
  const readings = (rule: string, ...snapshots: (typeof NOTHING)[]) => {
    const watch = new EarlyStop(parseThresholds([rule]));
    return snapshots.map((snapshot) => watch.breached(snapshot) !== undefined);
  };
  const bad = measured();

  it('is at once for what cannot recover', () => {
    expect(readings('failed<5', NOTHING, bad)).toEqual([false, true]);
    expect(readings('max<500us', bad)).toEqual([true]);
  });

  it('waits three readings for what can', () => {
    expect(readings('p99<500us', bad, bad, bad)).toEqual([false, false, true]);
    expect(readings('p99<500us', NOTHING, NOTHING, NOTHING)).not.toContain(true);
  });
});
