// The figures follow TS 29.078 13.3.1.1, for a context of 100 s that carries 1000 octets a second.
import { describe, expect, it } from 'vitest';
import { order } from '../ssf/orders.ts';
import { arm, CONNECT, cancel, GprsRig, go, octets, release, seconds } from './rig.ts';

describe('the reports of a PDP context', () => {
  it('count volume and time from the acknowledgement, each with its own grants', () => {
    const gprs = new GprsRig().answer(octets(40_000), seconds(60), arm('disconnect'), go());
    expect([
      gprs.acknowledge(octets(40_000)),
      gprs.acknowledge(seconds(60)),
      gprs.acknowledge(octets(40_000)),
      gprs.acknowledge(),
    ]).toEqual([
      '40s begin: used 40000 octets',
      '60s begin: used 60 s',
      '80s begin: used 80000 octets',
      '100s begin: used 100000 octets ended, used 100 s ended, disconnect',
    ]);
    expect([gprs.rest(), gprs.totals.completed]).toEqual([['100s end'], 1]);
  });

  it('do not count the wait at the establishment', () => {
    const gprs = new GprsRig({ trigger: 'pdp-ContextEstablishment' }).answer(seconds(30));
    expect(gprs.wait(4_000).send(CONNECT).acknowledge()).toBe('34s begin: used 30 s');
  });

  it('are split at a tariff switch, and give the part before it once', () => {
    const gprs = new GprsRig().answer(octets(40_000, { switchIn: 50 }), seconds(200), go());
    expect([gprs.acknowledge(octets(40_000)), gprs.acknowledge(octets(40_000)), gprs.acknowledge()]).toEqual([
      '40s begin: used 40000 octets',
      '80s begin: used 50000|30000 octets',
      '100s begin: used |50000 octets ended, used 50|50 s ended, entityReleasedGPRS',
    ]);
  });

  it('measure a second tariff from the first switch', () => {
    const gprs = new GprsRig().answer(seconds(30, { switchIn: 10 }), go());
    expect([gprs.acknowledge(seconds(30, { switchIn: 15 })), gprs.acknowledge()]).toEqual([
      '30s begin: used 10|20 s',
      '60s begin: used 35|15 s',
    ]);
  });

  it('take the tariff switch from the advice of charge too', () => {
    const aOCGPRS = { aOCInitial: {}, aOCSubsequent: { 'cAI-GSM0224': {}, tariffSwitchInterval: 10 } };
    const advise = order('sendChargingInformationGPRS', {
      sCIGPRSBillingChargingCharacteristics: { aOCGPRS },
    });
    expect(new GprsRig().answer(seconds(30), advise, go()).acknowledge()).toBe('30s begin: used 10|20 s');
  });

  it('are made at a change in the quality of service, which they then name', () => {
    const gprs = new GprsRig({ contexts: [{ qosChanges: [25_000] }] }).answer(octets(60_000), go());
    expect(gprs.acknowledge(octets(60_000))).toBe('25s begin: used 25000 octets');
    expect(gprs.last('applyChargingReportGPRS').qualityOfService).toHaveProperty('negotiated-QoS');
    expect(gprs.acknowledge()).toBe('85s begin: used 85000 octets');
    expect(gprs.last('applyChargingReportGPRS')).not.toHaveProperty('qualityOfService');
  });

  it('roll over beyond 32 bits', () => {
    const gprs = new GprsRig({ contexts: [{ volume: 5e9 }] }).answer(octets(4e9), go());
    gprs.acknowledge(octets(4e9));
    gprs.acknowledge();
    expect(gprs.last('applyChargingReportGPRS')).toMatchObject({
      chargingResult: { transferredVolume: { volumeIfNoTariffSwitch: 705_032_704 } },
      chargingRollOver: { transferredVolumeRollOver: { 'rO-VolumeIfNoTariffSwitch': 1 } },
    });
  });

  it('lose nothing to a slow gsmSCF', () => {
    const gprs = new GprsRig().answer(seconds(30), go());
    gprs.next();
    gprs.next();
    gprs.wait(4_000).act(1, (dialogue) => dialogue.result(1));
    expect(gprs.sendOn(1, seconds(30)).acknowledge()).toBe('60s begin: used 60 s');
  });

  it('are sent at a release, and dropped at a cancel', () => {
    const running = () => new GprsRig().answer(octets(90_000), arm('disconnect?'), go()).wait(7_000);
    expect(running().interject(release())).toEqual(['7s continue: used 7000 octets ended']);
    const cancelled = running();
    expect([cancelled.interject(cancel()), cancelled.totals.completed]).toEqual([['7s end'], 1]);
  });
});

it('a session is charged by time, and each of its contexts by volume', () => {
  const gprs = new GprsRig({
    trigger: 'attach',
    duration: 60_000,
    contexts: [{ duration: 20_000 }, { start: 40_000 }],
  });
  gprs.answer(arm('pdp-ContextEstablishmentAcknowledgement?', 'disconnect', 'detached'), seconds(600), go());
  expect([
    gprs.acknowledge(octets(1e6, { id: 1 }), go(1)),
    gprs.acknowledge(),
    gprs.acknowledge(octets(1e6, { id: 2 }), go(2)),
    gprs.acknowledge(),
    gprs.acknowledge(),
  ]).toEqual([
    '10s begin: pdp-ContextEstablishmentAcknowledgement(1)?',
    '30s begin: used(1) 100000 octets ended, disconnect(1)',
    '40s begin: pdp-ContextEstablishmentAcknowledgement(2)?',
    '60s begin: used(2) 20000 octets ended, disconnect(2)',
    '60s begin: used 60 s ended, detached',
  ]);
});

it.each([
  ['a second grant', [seconds(9), seconds(9)], 'taskRefused'],
  ['volume for a session', [octets(9)], 'unexpectedDataValue'],
  ['a context that does not exist', [octets(9, { id: 1 })], 'unknownPDPID'],
  ['ConnectGPRS at the attach', [CONNECT], 'unexpectedComponentSequence'],
])('refuses %s', (_what, orders, error) => {
  expect(new GprsRig({ trigger: 'attach' }).answer(...orders).next()).toBe(`0s continue: error ${error}`);
});

it('refuses a second tariff switch while the first is to come', () => {
  const gprs = new GprsRig().answer(seconds(9, { switchIn: 5 }), octets(9, { switchIn: 6 }));
  expect(gprs.next()).toBe('0s continue: error taskRefused');
});
