#!/usr/bin/env node
// Plain JavaScript that any Node from 20 on can run. Understudy itself needs Node 24 (before 22, the SQLite binding
// crashes the process), so on an older one this starts again under the Node that is installed as an optional dependency.
import { existsSync, readFileSync } from 'node:fs';

const NEEDED_NODE = 24;
const BUILT = new URL('../dist/main/cli.js', import.meta.url);

/**
 * @param {string} message
 * @returns {never}
 */
function fail(message) {
  const problems = [{ severity: 'error', code: 'not-installed', message }];
  if (process.argv.includes('--json')) console.log(JSON.stringify({ problems }));
  else console.error(`Error: ${message}`);
  process.exit(1);
}

/** @returns {never} */
function failForWantOfNode() {
  fail(
    `Understudy’s own Node.js is missing. Use Node.js ${NEEDED_NODE} or later, or install Understudy again with optional packages and scripts allowed.`,
  );
}

/** @returns {Promise<string>} */
async function bundledNode() {
  const [{ createRequire }, { dirname, join }] = await Promise.all([import('node:module'), import('node:path')]);
  try {
    const manifest = createRequire(import.meta.url).resolve('node/package.json');
    return join(dirname(manifest), JSON.parse(readFileSync(manifest, 'utf8')).bin.node);
  } catch {
    failForWantOfNode();
  }
}

/** @returns {Promise<void>} */
async function startAgain() {
  const { spawn } = await import('node:child_process');
  const child = spawn(await bundledNode(), process.argv.slice(1), { stdio: ['inherit', 'inherit', 'inherit', 'ipc'] });
  for (const signal of /** @type {const} */ (['SIGINT', 'SIGTERM', 'SIGHUP'])) {
    // On Windows the console sends Ctrl-C to the child too, and passing it on would kill the child outright.
    process.on(signal, () => process.platform === 'win32' || child.kill(signal));
  }
  child.on('error', failForWantOfNode);
  child.on('exit', (status, signal) => {
    if (signal) process.removeAllListeners(signal).kill(process.pid, signal);
    process.exit(status ?? 1);
  });
}

if (!existsSync(BUILT)) fail('Understudy has not been built. Run “npm ci” in its folder.');

if (parseInt(process.versions.node) < NEEDED_NODE) {
  await startAgain();
} else {
  // The channel closes if the first process is killed outright, and this one must not live on without it.
  process.on('disconnect', () => process.exit(1)).channel?.unref();
  await import(BUILT.href);
}
