// `--smoke-test`: the app tries itself on a scratch library, and exits with 0 or 1. The test lives in the app because
// the fuses of a packed build let no outside tool attach to it.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { inspect } from 'node:util';
import { app, BrowserWindow } from 'electron';
import type { WebContents } from 'electron';
import type { Call } from '../../../src-shared/routes/index.ts';
import { checkContentPolicy, runExample, showExample, SMOKE_TEST_PASSED } from '../smoke-steps.ts';
import { isThePage } from './addresses.ts';
import { PDF_OPTIONS } from './pdf.ts';
import { SOLVER_NAME } from './utility-processes.ts';

const TIME_LIMIT_MILLISECONDS = 120_000;
/** Time for a request that wrongly got out to arrive. */
const ARRIVAL_MILLISECONDS = 1000;

/** Tries each way out towards a server of the test's own, on this computer, which must hear nothing. */
async function checkConfinement(page: WebContents): Promise<void> {
  let connections = 0;
  const server = createServer((_request, response) => response.end()).on('connection', () => connections++);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const address = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
  assert.equal(await page.executeJavaScript('typeof require'), 'undefined', 'The page can reach Node.');
  assert.equal(await page.executeJavaScript('Notification.requestPermission()'), 'denied', 'A permission was given.');
  await assert.rejects(page.session.fetch(address), 'A request was answered.');
  await page.executeJavaScript(`open('${address}'); location.assign('${address}');`, true);
  await pause(ARRIVAL_MILLISECONDS);
  assert.ok(isThePage(page.getURL()), 'The window left its page.');
  assert.equal(BrowserWindow.getAllWindows().length, 1, 'Another window was opened.');
  assert.equal(connections, 0, 'A connection was made.');
  server.close();
}

async function tryEverything(window: BrowserWindow | undefined, faults: string[]): Promise<void> {
  assert.ok(window, 'No window was opened.');
  const page = window.webContents;
  const call: Call = (name, request) =>
    page.executeJavaScript(`window.understudy.call(...${JSON.stringify([name, request])})`);
  await showExample(await runExample(call), (script) => page.executeJavaScript(script));
  const solvers = app.getAppMetrics().filter(({ name }) => name === SOLVER_NAME);
  assert.ok(solvers.length > 0, 'No utility process did the work.');
  assert.equal((await page.printToPDF(PDF_OPTIONS)).toString('latin1', 0, 5), '%PDF-', 'No PDF was printed.');
  assert.deepEqual(faults, [], 'The page reported errors.');
  await checkContentPolicy((script) => page.executeJavaScript(script));
  await checkConfinement(page);
}

function clearAway(folder: string): void {
  try {
    rmSync(folder, { recursive: true });
  } catch {
    // Windows lets no open file be deleted. What is left is synthetic, and in the temporary folder.
  }
}

/** `start` is the app's ordinary start, which is called at once, before the app is ready. */
export function smokeTest(start: (folder: string) => Promise<BrowserWindow | undefined>): void {
  const folder = mkdtempSync(join(tmpdir(), 'understudy smoke é '));
  const end = (status: number, verdict: string): void => {
    app.once('quit', () => clearAway(folder));
    process.stdout.write(`${verdict}\n`, () => app.exit(status));
  };
  const fail = (cause: unknown): void => end(1, `The smoke test failed: ${inspect(cause)}`);
  // Electron would show a box, and wait for somebody to close it.
  process.on('uncaughtException', fail);
  setTimeout(() => fail('It ran out of time.'), TIME_LIMIT_MILLISECONDS);

  const faults: string[] = [];
  app.on('web-contents-created', (_event, page) => {
    page.on('console-message', ({ level, message }) => level === 'error' && faults.push(message));
    page.on('preload-error', (_event, _path, thrown) => fail(thrown));
    page.on('render-process-gone', (_event, details) => fail(details));
  });
  start(folder)
    .then((window) => tryEverything(window, faults))
    .then(() => end(0, SMOKE_TEST_PASSED), fail);
}
