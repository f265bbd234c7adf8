// Installs and builds, so that one command works in a fresh clone. Plain JavaScript with no dependencies, as it runs
// on the system's Node before anything is installed.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { requireNode } from './require-node.js';

const root = join(dirname(fileURLToPath(import.meta.url)), '..');

/**
 * @param {string} path
 * @returns {{ packages: Record<string, { version?: string, optional?: boolean }> }}
 */
function readLock(path) {
  return JSON.parse(readFileSync(join(root, path), 'utf8'));
}

/**
 * Compares the lock file with npm's own record of what it has installed, which it writes last.
 * @returns {boolean}
 */
function isInstalled() {
  const record = 'node_modules/.package-lock.json';
  if (!existsSync(join(root, record))) return false;
  const installed = readLock(record).packages;
  return Object.entries(readLock('package-lock.json').packages).every(
    ([path, { version, optional }]) =>
      path === '' || (optional && !installed[path]) || installed[path]?.version === version,
  );
}

/**
 * Everything goes to standard error, which leaves standard output to the command that follows.
 * @param {string[]} words
 * @returns {void}
 */
function npm(words) {
  // On Windows `npm` is a batch file, which only a shell can start; its script can be started anywhere.
  const script = process.env.npm_execpath;
  if (!script) {
    console.error('Run this through npm, as in “npm start” or “npm test”.');
    process.exit(2);
  }
  // The Node that runs npm, and not the one in node_modules, which an install may replace.
  const node = process.env.npm_node_execpath ?? process.execPath;
  const { status } = spawnSync(node, [script, ...words], { cwd: root, stdio: ['ignore', 2, 2] });
  if (status !== 0) {
    console.error(`“npm ${words.join(' ')}” failed. Put right what it says above, and try again.`);
    process.exit(status ?? 1);
  }
}

if (isInstalled()) {
  requireNode();
  npm(['run', '--silent', 'build']);
} else {
  console.error('Installing Understudy’s packages. This takes a minute or so, and is needed only once.');
  // Either one builds too, through `prepare`. `ci` starts by deleting node_modules, whose Node may be running this.
  const command = process.execPath.startsWith(join(root, 'node_modules')) ? ['install', '--no-save'] : ['ci'];
  // The options of the npm that runs this, such as `pack --dry-run`, are inherited unless they are overruled.
  npm([...command, '--include=dev', '--global=false', '--dry-run=false', '--no-audit', '--no-fund']);
}
