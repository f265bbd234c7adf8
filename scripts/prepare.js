// npm's `prepare`: builds after an install, and before packing. Plain JavaScript, as `npm pack` in a fresh clone runs it
// on the system's Node with nothing installed.
import { existsSync } from 'node:fs';
import { requireNode } from './require-node.js';

const hasBuildTools = existsSync(new URL('../node_modules/vite', import.meta.url));

if (hasBuildTools || process.env.UNDERSTUDY_INSTALLING) {
  requireNode();
  await import('./build.ts');
} else if (process.env.npm_config_global === 'true' && process.env._PACOTE_NO_PREPARE_) {
  // npm has linked the command to a clone that it is about to delete, so building would only hide the failure.
  console.error('npm cannot build a package from git during a global install. Do it in two steps:');
  console.error('  npm pack <the same git URL>\n  npm install --global <the file that it names>');
  process.exit(1);
} else {
  // The install comes back here to build. Should it bring no tools, it must fail and not start another.
  process.env.UNDERSTUDY_INSTALLING = '1';
  await import('./set-up.js');
}
