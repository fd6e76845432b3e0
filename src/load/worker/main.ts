// A worker's one task: to run one partition of a node's calls until it is told to close.
import { on } from 'node:events';
import { InputError, LinkError } from '../../base/errors.ts';
import type { Job, WorkerCommand, WorkerEvent } from '../job.ts';
import { Driver } from './driver.ts';
import { rolesOf } from './roles.ts';
import { warmUp } from './warm-up.ts';

export default async function work(job: Job): Promise<void> {
  const tell = (event: WorkerEvent): void => job.port.postMessage(event);
  const refuse = (error: unknown): undefined => {
    if (!(error instanceof InputError || error instanceof LinkError)) throw error;
    tell({ type: 'opened', refusal: { byLink: error instanceof LinkError, message: error.message } });
  };
  const roles = await rolesOf(job, tell).catch(refuse);
  const driver = roles && new Driver(job, roles, tell);
  if (roles && !job.isBuiltIn) await warmUp(roles.sides, job, roles);
  void driver?.link.open().then((address) => tell({ type: 'opened', address }), refuse);
  if (roles && job.isBuiltIn) await warmUp(roles.sides, job, roles);
  for await (const [command] of on(job.port, 'message') as AsyncIterable<[WorkerCommand]>) {
    if (command.type === 'close') break;
    driver?.obey(command);
  }
  await driver?.close();
  tell({ type: 'closed' });
}
