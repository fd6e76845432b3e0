// Follows docs/deploying.md on a real control plane. There is no node, so the test does the kubelet's part.
import { execFile } from 'node:child_process';
import { readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { expect, it, onTestFinished } from 'vitest';
import { capwire, jsonLines, pathWithCapwire, scratch } from '../support/cli.ts';
import { Running } from '../support/running.ts';
import { CLUSTER_PROGRAMS, startCluster } from './support/cluster.ts';
import { containerOf, type Pod } from './support/kubelet.ts';
import { lacksCondaPrograms, ROOT } from './support/programs.ts';

const MANUAL = readFileSync(join(ROOT, 'docs/deploying.md'), 'utf8');
const LEVEL = 'pod-security.kubernetes.io/enforce=restricted';
const run = promisify(execFile);

/** `kubectl logs` asks a kubelet, so here it prints what `runPod` kept. All else is the real kubectl's. */
const LOGS =
  'kubectl() { if [ "$1" = logs ]; then cat "$(basename "$2").log"; else command kubectl "$@"; fi; }';

/** Runs the manual's block that holds these words. */
function follow(words: string, cwd: string, env: NodeJS.ProcessEnv) {
  const blocks = MANUAL.split(/^```.*\n/m).filter((text, at) => at % 2 === 1 && text.includes(words));
  expect(blocks).toHaveLength(1);
  return run('bash', ['-ec', `${LOGS}\n${blocks[0]}`], { cwd, env });
}

async function runPod(pod: Pod, settings: Record<string, string>, folder: string) {
  const { command, variables, terminationMessagePath } = containerOf(pod, { capwire: settings });
  const path = join(folder, pod.metadata.name);
  const [program, ...args] = command.map((word) => word.replace(terminationMessagePath, `${path}.message`));
  const running = run(program!, args, { env: { PATH: pathWithCapwire(), ...variables } });
  onTestFinished(() => void running.child.kill('SIGKILL'));
  const { stdout, stderr } = await running.catch((error) => error);
  // A pod's log holds both streams.
  writeFileSync(`${path}.log`, stdout + stderr);
  return { code: running.child.exitCode, message: readFileSync(`${path}.message`, 'utf8') };
}

/** A shard refuses a start that has passed, so on a slow machine the run is repeated with more time to come up. */
async function runAgainstServe(pods: Pod[], folder: string, seconds = 4) {
  const capture = scratch('target.pcap');
  const target = new Running(
    ['serve', '--listen', 'tcp://127.0.0.1:0', '--pcap', capture],
    scratch('scf.json'),
  );
  onTestFinished(() => void target.child.kill('SIGKILL'));
  const settings = {
    TARGET: await target.address(),
    RATE: '150',
    DURATION: '2s',
    START_AT: `${Math.ceil(Date.now() / 1000) + seconds}`,
  };
  const endings = await Promise.all(pods.map((pod) => runPod(pod, settings, folder)));
  const served = await target.stop();
  const wasLate = endings.some(({ message }) => /--start-at: \d+ has passed/.test(message));
  return wasLate && seconds < 60 ? runAgainstServe(pods, folder, 3 * seconds) : { endings, served, capture };
}

it.skipIf(lacksCondaPrograms(...CLUSTER_PROGRAMS))(
  "the Job's pods are admitted at the restricted level, and their commands make one load",
  { timeout: 600_000 },
  async () => {
    const folder = dirname(scratch('any'));
    symlinkSync(join(ROOT, 'deploy'), join(folder, 'deploy'));
    const { kubectl, until, ...cluster } = await startCluster();
    const env = { ...cluster.env, PATH: pathWithCapwire() };
    const get = async (what: string) => JSON.parse(await kubectl(`get ${what} -o json`));
    await kubectl('create namespace lab');
    await kubectl(`label namespace lab ${LEVEL} ${LEVEL.replace('enforce', 'warn')}`);
    await kubectl('config set-context --current --namespace lab');
    await until(() => get('serviceaccount default'));

    const created = await follow('kubectl apply', folder, env);
    expect(created.stderr).toBe('');
    expect(MANUAL).toContain(created.stdout);

    // The level is enforced on pods, not on Jobs.
    const { template, completions } = (await get('job capwire')).spec;
    const admit = (spec: object) =>
      kubectl('create --dry-run=server -f -', {
        apiVersion: 'v1',
        kind: 'Pod',
        metadata: { name: 'a' },
        spec,
      });
    await admit(template.spec);
    await expect(admit({ ...template.spec, securityContext: {} })).rejects.toThrow(
      /violates PodSecurity "restricted:latest".*runAsNonRoot/,
    );
    const pods = await until<Pod[]>(async () => {
      const { items } = await get('pods');
      expect(items).toHaveLength(completions);
      return items;
    });

    expect((await get('configmap capwire')).data).toEqual({
      TARGET: expect.any(String),
      RATE: expect.any(String),
      DURATION: expect.any(String),
      START_AT: expect.stringMatching(/^\d+$/),
    });
    const { endings, served, capture } = await runAgainstServe(pods, folder);
    for (const ending of endings)
      expect(ending).toEqual({ code: 0, message: expect.stringContaining('100 of 100 dialogues completed') });

    const { stdout } = await follow('kubectl logs', folder, env);
    const whole = JSON.parse(readFileSync(join(folder, 'whole.json'), 'utf8'));
    expect(stdout).toContain('PASSED');
    expect(whole).toMatchObject({
      passed: true,
      shards: { indexes: [0, 1, 2], count: 3 },
      dialogues: { planned: 300, completed: 300 },
      latency: { initialDP: { count: 300 } },
      messages: { sent: served.messages.received, received: served.messages.sent },
    });

    // An STP can send an answer back only to an address that one shard alone has.
    const seen = jsonLines((await capwire(['decode', capture, '--format', 'json'])).stdout);
    const begins = seen.filter(({ tcap }) => tcap.type === 'begin');
    expect(new Set(begins.map(({ opc }) => opc)).size).toBe(3);
    expect(new Set(begins.map(({ calling }) => JSON.stringify(calling))).size).toBe(3);

    await follow('kubectl delete', folder, env);
    expect((await get('jobs,configmaps')).items).toEqual([]);
  },
);
