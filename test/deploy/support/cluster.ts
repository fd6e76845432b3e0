// A Kubernetes control plane on loopback. It has no node, so its pods stay pending.
import { execFile } from 'node:child_process';
import { generateKeyPairSync, randomUUID } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { scratch } from '../../support/cli.ts';
import { freePorts, startServer } from './programs.ts';

export const CLUSTER_PROGRAMS = ['etcd', 'kube-apiserver', 'kube-controller-manager', 'kubectl'];

/** Starts etcd, the API server and the Job controller. With `env`, kubectl reaches this cluster and no other. */
export async function startCluster() {
  const folder = dirname(scratch('any'));
  const write = (name: string, text: string | Buffer) => {
    writeFileSync(join(folder, name), text);
    return join(folder, name);
  };
  const [clientPort, peerPort, apiPort] = await freePorts(3);
  const [etcd, peer] = [clientPort, peerPort].map((port) => `http://127.0.0.1:${port}`) as [string, string];
  const token = randomUUID();
  const { privateKey } = generateKeyPairSync('ec', { namedCurve: 'P-256' });
  const key = write('accounts.key', privateKey.export({ type: 'sec1', format: 'pem' }));
  const cluster = {
    server: `https://127.0.0.1:${apiPort}`,
    'certificate-authority': join(folder, 'apiserver.crt'),
  };
  const kubeconfig = write(
    'kubeconfig',
    JSON.stringify({
      apiVersion: 'v1',
      kind: 'Config',
      clusters: [{ name: 'test', cluster }],
      users: [{ name: 'test', user: { token } }],
      contexts: [{ name: 'test', context: { cluster: 'test', user: 'test' } }],
      'current-context': 'test',
    }),
  );
  const env = { PATH: process.env.PATH, HOME: folder, KUBECONFIG: kubeconfig };
  const kubectl = async (args: string, input?: object) => {
    const running = promisify(execFile)('kubectl', args.split(' '), { env });
    running.child.stdin!.on('error', () => {}).end(input && JSON.stringify(input));
    return (await running).stdout;
  };

  await startServer('etcd', {
    'data-dir': join(folder, 'etcd'),
    'listen-client-urls': etcd,
    'advertise-client-urls': etcd,
    'listen-peer-urls': peer,
    'initial-advertise-peer-urls': peer,
    'initial-cluster': `default=${peer}`,
  }).until(() => fetch(`${etcd}/health`));
  await startServer('kube-apiserver', {
    'etcd-servers': etcd,
    'bind-address': '127.0.0.1',
    'secure-port': apiPort!,
    // Loopback may be advertised only if it is not published as an endpoint.
    'advertise-address': '127.0.0.1',
    'endpoint-reconciler-type': 'none',
    'cert-dir': folder,
    'token-auth-file': write('tokens.csv', `${token},test,test,system:masters\n`),
    'authorization-mode': 'RBAC',
    'service-account-issuer': cluster.server,
    'service-account-key-file': key,
    'service-account-signing-key-file': key,
    'service-cluster-ip-range': '192.0.2.0/24',
  }).until(() => kubectl('get --raw /readyz'));
  const controller = startServer('kube-controller-manager', {
    kubeconfig,
    controllers: 'job-controller,serviceaccount-controller',
    'leader-elect': false,
    // It serves nothing.
    'secure-port': 0,
  });
  return { env, kubectl, until: controller.until };
}
