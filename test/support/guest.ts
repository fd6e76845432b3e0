// A kernel with SCTP for machines that have none: User-Mode Linux, on the host's files, with only its own loopback.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const GUEST_PROGRAMS = ['linux.uml', 'insmod', 'ip', 'gcc'];

const BOOT = `
mount -t proc proc /proc
modules=$(echo /usr/lib/uml/modules/*)
for module in $(sed -n 's|^\\(.*/sctp.ko\\):|\\1|p' $modules/modules.dep | tr ' ' '\\n' | tac); do insmod $modules/$module; done
ip link set lo up
# Without this, listen() fails for want of a hash module.
echo none > /proc/sys/net/sctp/cookie_hmac_alg
`;

/** Compiles a C file for LD_PRELOAD. */
export function buildLibrary(source: URL, path: string) {
  execFileSync('gcc', ['-shared', '-fPIC', '-O2', '-o', path, fileURLToPath(source)]);
}

/** Runs a bash script in a guest, in `folder`, and gives what it printed. Throws unless it ends with status 0. */
export async function runInGuest(folder: string, script: string, seconds = 400) {
  const path = `${dirname(process.execPath)}:/usr/sbin:/usr/bin:/sbin:/bin`;
  const init = `#!/bin/bash\nexport PATH='${path}'\n${BOOT}\ncd '${folder}'
bash script.sh > script.log 2>&1; echo $? > status; sync; echo o > /proc/sysrq-trigger; sleep 60\n`;
  writeFileSync(join(folder, 'script.sh'), script);
  writeFileSync(join(folder, 'init'), init, { mode: 0o755 });
  const options = ['mem=2G', 'rootfstype=hostfs', 'rw', `init=${folder}/init`, `uml_dir=${folder}`];
  const padding = join(folder, 'xsave.so');
  buildLibrary(new URL('guest-xsave.c', import.meta.url), padding);
  const guest = spawn('linux.uml', [...options, 'con=null', 'con0=null,fd:1', 'quiet'], {
    detached: true,
    env: { ...process.env, LD_PRELOAD: padding },
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  let boot = '';
  for (const stream of [guest.stdout, guest.stderr]) {
    stream.on('data', (text) => {
      boot += text;
    });
  }
  const timer = setTimeout(() => process.kill(-guest.pid!, 'SIGKILL'), seconds * 1000);
  await once(guest, 'exit').finally(() => clearTimeout(timer));
  const read = (name: string) =>
    existsSync(join(folder, name)) ? readFileSync(join(folder, name), 'utf8') : '';
  if (read('status') !== '0\n')
    throw new Error(`The guest failed.\n${read('script.log')}\n${boot.slice(-2000)}`);
  return read('script.log');
}
