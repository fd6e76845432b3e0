import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { planLoad } from '../../src/load/plan/load.ts';
import { planServe } from '../../src/load/plan/serve.ts';
import { configJsonSchema } from '../../src/options/config-schema.ts';
import { RUN_FLAGS } from '../../src/options/generated/run-flags.ts';
import { planWithOptions } from '../../src/options/run-options.ts';
import { linkSettingsOf } from '../../src/transport/link-options.ts';
import { example } from '../interface/record.ts';
import { scratch } from '../support/cli.ts';

/** Plans a run from a config file in a folder of its own. Nothing is sent. */
async function planned(
  yaml: string,
  given = {},
  files: Record<string, string> = {},
  command: 'load' | 'serve' = 'load',
) {
  const config = scratch('test.yaml');
  const folder = dirname(config);
  mkdirSync(join(folder, 'out'));
  for (const [name, text] of Object.entries({ ...files, 'test.yaml': yaml }))
    writeFileSync(join(folder, name), text);
  const notes: string[] = [];
  const note = (text: string) => void notes.push(text);
  const plan = (all) => (command === 'load' ? planLoad : planServe)(all.scenario, all, { note });
  const [spec, options] = await planWithOptions({ config, ...given }, RUN_FLAGS[command], note, plan);
  return { spec, options, notes, folder };
}

async function mistakesIn(...args: Parameters<typeof planned>) {
  const message: string = await planned(...args).then(
    () => '',
    (error) => error.message,
  );
  return [...message.matchAll(/(\w+\.yaml:\d+: .*)$/gm)].map(([, mistake]) => mistake);
}

describe('a config file', () => {
  it('holds a scenario in place, and says that a peer does not play its gsmSCF', async () => {
    const yaml = 'calls: 5\nscenario:\n  traffic: [case: MT]\n  scf: { delay: 7ms }\n';
    const { spec } = await planned(yaml);
    expect(spec.own.scenario.traffic).toMatchObject([{ case: 'MT' }]);
    expect(spec.notes).toEqual([]);
    const withPeer = await planned(yaml, { target: 'tcp://127.0.0.1:2905' });
    expect(withPeer.spec.notes).toEqual([expect.stringContaining("does not play the scenario's scf")]);
    expect((await planned(yaml, { scenario: 'sms' })).spec.subject).toBe('sms');
  });

  it("gives the lines of that scenario's mistakes, and of its keys in the wrong place", async () => {
    expect(await mistakesIn('scf: {}\nscenario:\n  trafic: []\n  phases: [9]\n')).toEqual(
      expect.arrayContaining([
        'test.yaml:1: scf: this is a key of a scenario: indent it under scenario:',
        expect.stringMatching(/^test.yaml:3: scenario.trafic: unknown key .*traffic/),
        expect.stringMatching(/^test.yaml:4: scenario.phases/),
      ]),
    );
  });

  it('holds the whole test, with paths counted from its folder', async () => {
    const yaml = `scenario: mine.yaml\nsubscribers: people.csv\nrate: 0.36Mbhca\nduration: 1m\ncheck: true
threshold: [failed<1%, initialDP.p99<20ms]\njson: out/run.json\ncsv: "-"\nphase: 3\ntarget: tcp://127.0.0.1:2905`;
    const files = { 'mine.yaml': 'traffic: [case: MT]', 'people.csv': 'msisdn\n447700900123\n' };
    const { spec, options, folder } = await planned(yaml, {}, files);
    expect(spec).toMatchObject({
      inputs: [join(folder, 'mine.yaml'), join(folder, 'people.csv')],
      pace: { stages: [{ from: 100, milliseconds: 60_000 }] },
      link: { targets: [{ port: 2905 }] },
      codec: { phase: 3 },
    });
    expect(options).toMatchObject({
      json: join(folder, 'out/run.json'),
      csv: '-',
      check: true,
      threshold: ['failed<1%', 'initialDP.p99<20ms'],
    });
  });

  it('takes a built-in name and a range as they are', async () => {
    const { options } = await planned('scenario: sms\nsubscribers: 4477009001xx');
    expect(options).toMatchObject({ scenario: 'sms', subscribers: '4477009001xx' });
  });

  it('loses to a flag, and wins over a default', async () => {
    const yaml =
      'scenario: gone.yaml\nrate: 5\nthreshold: failed<1%\ncheck: true\nopc: 7\nlisten: tcp://127.0.0.1:0';
    const given = {
      scenario: 'sms',
      rate: 9,
      threshold: 'p99<1s',
      check: false,
      opc: 8,
      target: 'tcp://127.0.0.1:2905',
    };
    const { spec, options } = await planned(yaml, given);
    expect(options).toMatchObject({ scenario: 'sms', rate: '9', threshold: ['p99<1s'] });
    expect(options).toHaveProperty('check', false);
    expect(spec.link).toMatchObject({ listen: undefined, local: { pointCode: 8 } });
    expect((await planned('as: hlr', {}, {}, 'serve')).spec.own.kind).toBe('hlr');
  });

  it('gives way, with a note, to a flag that cannot stand beside one of its keys', async () => {
    const { spec, notes } = await planned('stage: [1s@5, 1s@0]', { rate: 7 });
    expect(spec.pace).toMatchObject({ stages: [{ from: 7 }] });
    expect(notes).toEqual([expect.stringMatching(/^--rate takes the place of stage in /)]);
  });

  it('may be a link file', async () => {
    const link = example('link.yaml');
    expect((await planned(readFileSync(link, 'utf8'))).spec.link).toEqual(
      await linkSettingsOf({ link }, 'calling'),
    );
    const { spec } = await planned(
      'dpc: 5\nlinks: [{ target: "tcp://127.0.0.1:1", dpc: 6 }, { target: "tcp://127.0.0.1:2" }]',
    );
    expect(spec.link.links!.map(({ remote }) => remote.pointCode)).toEqual([6, 5]);
  });

  it('wins over a link file that it names, and loses to one that a flag names', async () => {
    const lab = 'target: tcp://127.0.0.1:1\nopc: 1\ndpc: 2';
    const ends = ({ spec: { link } }) => [link.targets[0].port, link.local.pointCode, link.remote.pointCode];
    expect(ends(await planned('link: lab.yaml\nopc: 3', {}, { 'lab.yaml': lab }))).toEqual([1, 3, 2]);
    const link = scratch('lab.yaml');
    writeFileSync(link, lab);
    expect(ends(await planned('target: tcp://127.0.0.1:9\nopc: 3', { link }))).toEqual([1, 1, 2]);
  });

  it('has all its mistakes told at once, with those of the files that it names', async () => {
    const yaml = `scenario: s.yaml\nlink: l.yaml\nrate: fast\ntreshold:\n  - failed<1%\n  - initalDP.p99<1s\nworkers: 0
check: yes\njson: nowhere/run.json\nopc: x\ndelay: 5\nsubscribers: people.csv\ntimeout:\nconfig: other.yaml`;
    const mistakes = await mistakesIn(yaml, {}, { 's.yaml': 'traffic: [weigth: 1]', 'l.yaml': 'dpc: y' });
    expect(mistakes).toEqual(
      [
        'test.yaml:3: rate: "fast" is not',
        'test.yaml:4: treshold: unknown key (did you mean threshold?)',
        'test.yaml:6: threshold[1]: "initalDP.p99<1s": unknown operation',
        'test.yaml:7: workers: "0" is not',
        'test.yaml:8: check: expected true or false',
        'test.yaml:9: json: there is no folder',
        'test.yaml:10: opc: ',
        'test.yaml:11: delay: "5" is not a duration',
        'test.yaml:12: subscribers: there is no file',
        'test.yaml:13: timeout: expected text, found nothing',
        'test.yaml:14: config: unknown key',
        'l.yaml:1: dpc: ',
        's.yaml:1: traffic[0].weigth: unknown key',
      ].map((start) => expect.stringContaining(start)),
    );
  });

  it.each([
    ['rate: 5\nstage: 1s@5', 'test.yaml:2: stage: cannot be used with rate'],
    ['duration: 1s\nwarmup: 2s', 'test.yaml:2: warmup: is a part of the run'],
    ['scenario: prepayd', '(did you mean prepaid?)'],
    ['- rate: 5', 'test.yaml:1: expected keys and values'],
  ])('is refused for %j', async (yaml, mistake) => {
    expect(await mistakesIn(yaml)).toEqual([expect.stringContaining(mistake)]);
  });

  it.each(['load', 'replay', 'serve'] as const)(
    'has a key in the schema of %s for each option',
    (command) => {
      const { properties, additionalProperties } = JSON.parse(configJsonSchema(command, RUN_FLAGS[command]));
      const names = RUN_FLAGS[command].map(({ name }) => name).filter((name) => name !== 'config');
      expect([Object.keys(properties), additionalProperties]).toEqual([[...names, 'links'], false]);
      expect(properties.phase.enum).toContain(3);
    },
  );
});
