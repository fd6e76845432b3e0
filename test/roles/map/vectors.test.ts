import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { decode, fromHex } from '../../../src/index.ts';
import { STANDARD } from '../../../src/protocol/codec/dialects.ts';
import { answeringServices } from '../../../src/scenario/services.ts';
import { read } from '../../scenario/support.ts';
import { jsonLines } from '../../support/cli.ts';
import { lacksShared, shared } from '../../support/needs.ts';
import { MSISDN, Peer } from './support.ts';

const OPERATIONS = {
  hlr: ['anyTimeInterrogation', 'anyTimeSubscriptionInterrogation', 'anyTimeModification', 'sendRoutingInfo'],
  scf: ['processUnstructuredSS-Request', 'ss-InvocationNotification', 'noteSubscriberDataModified'],
};

/** The random arguments of an operation, about a subscriber whom the HLR knows. */
function argumentsOf(operation: string): object[] {
  return jsonLines(readFileSync(shared('vectors/map.jsonl'), 'utf8'))
    .filter(({ name, components }) => name === operation && components[0].type === 'invoke')
    .map(({ components: [{ argument }] }) => ({
      ...argument,
      ...(argument.subscriberIdentity ? { subscriberIdentity: { msisdn: MSISDN } } : { msisdn: MSISDN }),
    }));
}

/** Each optional request by itself too, since one refusal hides the others. */
function variantsOf(argument: object): object[] {
  const entries = Object.entries(argument);
  const isRequest = ([key]: [string, unknown]) => key.startsWith('modificationRequestFor');
  const rest = entries.filter((entry) => !isRequest(entry));
  return [argument, ...entries.filter(isRequest).map((request) => Object.fromEntries([...rest, request]))];
}

describe.skipIf(lacksShared)("another encoder's random arguments", () => {
  it.each(['hlr', 'scf'] as const)('get a valid result or error from the %s', async (role) => {
    const peer = new Peer(await answeringServices(await read('traffic: [{ case: MO }]'), STANDARD, { role }));
    for (const operation of OPERATIONS[role]) {
      const all = argumentsOf(operation).flatMap(variantsOf);
      expect(all.length).toBeGreaterThan(0);
      for (const argument of all) {
        expect(peer.begin(operation, argument).components[0].type).toMatch(/^return/);
        expect(decode(peer.messages.at(-1)!.bytes).warnings).toBeUndefined();
      }
    }
    expect(peer.totals.failures).toEqual({});
  });
});

it.each([
  ['hlr', '0.4.0.0.1.0.29.3', '47'],
  ['scf', '0.4.0.0.1.0.19.2', '3b'],
] as const)('the %s rejects a request with no argument', async (role, context, opcode) => {
  const peer = new Peer(await answeringServices(await read('traffic: [{ case: MO }]'), STANDARD, { role }));
  peer.open(context);
  peer.exchange();
  peer.dialogue.sendEncoded('continue', fromHex(`6c08a1060201010201${opcode}`));
  peer.network.run();
  const answers = peer.messages
    .filter(({ from }) => from === 1)
    .map(({ bytes }) => decode(bytes, { context }));
  expect(answers.flatMap(({ tcap }) => tcap.components)).toMatchObject([{ type: 'reject' }]);
  expect(Object.keys(peer.totals.failures).join()).not.toContain('error in the service');
});
