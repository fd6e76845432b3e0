import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { lacksCondaPrograms, ROOT } from './support/programs.ts';

function actionlint(input: string) {
  const { status, stdout, stderr } = spawnSync('actionlint', ['-'], { input, encoding: 'utf8' });
  return { status, output: stdout + stderr };
}

it.skipIf(lacksCondaPrograms('actionlint'))('actionlint passes the workflow, but not a misspelt one', () => {
  const workflow = readFileSync(join(ROOT, '.github/workflows/ci.yml'), 'utf8');
  expect(actionlint(workflow)).toEqual({ status: 0, output: '' });
  expect(actionlint(workflow.replace('runs-on', 'run-on')).status).toBe(1);
});
