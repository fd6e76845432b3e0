import { expect, test } from 'vitest';
import { Random } from '../../src/base/random.ts';
import { TimerWheel } from '../../src/runtime/timer-wheel.ts';

test.each([10, 20_000])('each timer of up to %i slots comes up once, as soon as it is due', (slots) => {
  const [wheel, set, random] = [new TimerWheel(), new Map<number, number>(), new Random(slots)];
  for (let turn = 0, now = 0; turn < 200; turn++) {
    for (let change = 0; change < 200; change++) {
      const slot = 1 + random.below(slots);
      if (random.chance(0.2)) {
        wheel.remove(slot);
        set.delete(slot);
      } else {
        const due = now + random.exponential(random.chance(0.5) ? 500 : 500_000);
        wheel.wakeBy(slot, due);
        set.set(slot, Math.min(due, set.get(slot) ?? Infinity));
      }
    }
    expect(wheel.nextDue).toBeLessThanOrEqual(Math.min(...set.values()));
    now += random.exponential(turn % 10 === 0 ? 5000 : 100);
    const due = [...set.keys()].filter((slot) => set.get(slot)! <= now);
    expect(wheel.takeDue(now, Infinity).sort()).toEqual(due.sort());
    for (const slot of due) set.delete(slot);
  }
  expect(wheel.slots().sort()).toEqual([...set.keys()].sort());
});
