// Prepaid calls whose gsmSCF does not repeat itself: its grants and invoke ids depend on a service key drawn for each.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const KEYS = Array.from({ length: 64 }, (_, key) => key);

/** `talk` is as in a scenario. The grants are within 16 seconds of `grantSeconds`. */
export async function withVariedGrants<Result>(
  talk: string,
  grantSeconds: number,
  use: (scenario: string) => Promise<Result>,
): Promise<Result> {
  const traffic = KEYS.map((serviceKey) => ({ case: 'MO', serviceKey, ring: '2s..8s', talk }));
  const services = KEYS.map((key) => ({
    serviceKeys: key,
    prepaid: { grant: `${grantSeconds - 16 + key / 2}s` },
    callInformation: key % 2 === 1,
  }));
  const folder = mkdtempSync(join(tmpdir(), 'capwire-bench-'));
  const path = join(folder, 'varied-grants.yaml');
  writeFileSync(path, JSON.stringify({ traffic, scf: { activityTest: '1h', services } }));
  try {
    return await use(path);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
