// npm's `prepare`: builds dist/. It is JavaScript because it may start before any dependency is installed.
//
// To prepare a git URL, npm clones it, runs `npm install` in the clone, and packs it; both steps call this script.
// Under `npm install -g` that inner install inherits the global flag (npm 10 and 11), so it puts no compiler in
// the clone. Without --install-links it also makes the global package a link to the clone, which npm then deletes.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';

const { npm_config_global, npm_config_location, npm_config_install_links, _PACOTE_NO_PREPARE_ } = process.env;
const isGlobal = npm_config_global === 'true' || npm_config_location === 'global';
const isInnerInstall = _PACOTE_NO_PREPARE_ !== undefined && !existsSync('node_modules/typescript');

function run(command) {
  process.exitCode = spawnSync(command, { shell: true, stdio: 'inherit' }).status ?? 1;
}

if (!isGlobal || !isInnerInstall) {
  run('npm run build');
} else if (npm_config_install_links === 'true') {
  run('npm ci --global=false --location=project --prefix . --include=dev --ignore-scripts --no-audit');
} else {
  console.error('To install capwire globally from a git URL, run: npm install -g --install-links URL');
  process.exitCode = 1;
}
