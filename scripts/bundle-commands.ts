// Node takes longer to load the 140 modules of `decode` or `stats` one by one than to start, so they are joined in place.
import { buildSync } from 'esbuild';

buildSync({
  entryPoints: ['dist/cli/commands/decode.js', 'dist/cli/commands/stats.js'],
  outdir: 'dist/cli/commands',
  allowOverwrite: true,
  bundle: true,
  format: 'esm',
  platform: 'node',
  packages: 'external',
  // cli/main.js tells errors by their class, so it must meet the same one.
  external: ['./dist/base/errors.js'],
  logLevel: 'warning',
});
