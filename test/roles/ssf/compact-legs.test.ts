import { expect, it, vi } from 'vitest';
import { CompactLegs } from '../../../src/roles/ssf/compact-legs.ts';
import { SsfCall } from '../../../src/roles/ssf/ssf-call.ts';
import { arm, askInformation, CONTINUE, grant } from './orders.ts';
import { EVERY_TRIGGER, triggered } from './rig.ts';

/** The requests at the end ask for times that were noted before the call was packed. */
function messagesOfEveryCase(): Uint8Array[] {
  return EVERY_TRIGGER.filter(({ phase, trigger }) => phase > 1 && /^(coll|term)/.test(trigger)).flatMap(
    (given) => {
      const side = given.trigger === 'collectedInfo' ? 'o' : 't';
      const call = triggered({ ...given, talk: 90_000 });
      call.send(arm(`${side}Answer`, `${side}Disconnect(1)?`, `${side}Disconnect(2)`), grant(60), CONTINUE);
      call.wait(65_000).send(grant(60)).wait(30_000).send(askInformation(2), CONTINUE).rest();
      expect(call.totals.completed).toBe(1);
      return call.sent.map(({ bytes }) => bytes);
    },
  );
}

it('a call that is packed while it rests sends the same as one that is not', () => {
  const pack = vi.spyOn(CompactLegs.prototype, 'pack');
  const packed = messagesOfEveryCase();
  expect(pack).toHaveBeenCalled();
  vi.spyOn(SsfCall.prototype, 'onRest').mockImplementation(() => {});
  expect(packed).toEqual(messagesOfEveryCase());
});
