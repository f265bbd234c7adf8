// `npm test`: Vitest and Playwright side by side, then one line with the counts from both runners' own reports.
// With --strict, lint and the type checks run too, and each that fails counts as a failure. So does finding no browser.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { constants, getPriority, setPriority, tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { findChromium } from './find-chromium.ts';
import { runStaticChecks } from './static-checks.ts';
import type { Check } from './static-checks.ts';

interface Counts {
  passed: number;
  failed: number;
  skipped: number;
}

interface VitestReport {
  numPassedTests: number;
  numFailedTests: number;
  numTotalTests: number;
}

interface PlaywrightReport {
  stats: Record<'expected' | 'unexpected' | 'flaky' | 'skipped', number>;
}

const root = join(import.meta.dirname, '..');
const reports = mkdtempSync(join(tmpdir(), 'understudy-reports-'));
const isStrict = process.argv.includes('--strict');
/** A runner ends with its failures. They are said again at the very end, or the other runner's output would bury them. */
const endsOfFailed: string[] = [];
const LAST_LINES = 60;
const NONE: Counts = { passed: 0, failed: 0, skipped: 0 };

async function run<Report>(
  script: string,
  words: string[],
  report: string,
  count: (report: Report) => Counts,
): Promise<Counts> {
  const runner = spawn(process.execPath, [join(root, 'node_modules', script), ...words], {
    cwd: root,
    stdio: ['ignore', 'pipe', 'pipe'],
    // The tests start Node hundreds of times, and the cache spares each start its compiling.
    env: { ...process.env, PLAYWRIGHT_JSON_OUTPUT_FILE: report, NODE_COMPILE_CACHE: join(reports, 'compiled') },
  });
  const lines: string[] = [];
  // Whole lines, so that those of the two runners do not run into each other.
  for (const stream of [runner.stdout, runner.stderr])
    createInterface(stream).on('line', (line) => {
      lines.push(line);
      console.log(line);
    });
  const [status] = await once(runner, 'close');
  if (status !== 0) endsOfFailed.push(lines.slice(-LAST_LINES).join('\n'));
  const counts = existsSync(report) ? count(JSON.parse(readFileSync(report, 'utf8'))) : NONE;
  // A runner can fail with no test to blame, as when a file does not load. That counts as one failure.
  return status === 0 ? counts : { ...counts, failed: Math.max(1, counts.failed) };
}

function runVitest(): Promise<Counts> {
  const report = join(reports, 'vitest.json');
  const words = ['run', '--reporter=default', '--reporter=json', `--outputFile.json=${report}`];
  return run<VitestReport>('vitest/vitest.mjs', words, report, ({ numPassedTests, numFailedTests, numTotalTests }) => ({
    passed: numPassedTests,
    failed: numFailedTests,
    skipped: numTotalTests - numPassedTests - numFailedTests,
  }));
}

async function runPlaywright(): Promise<Counts> {
  if (!findChromium()) {
    console.error('\nThe end-to-end tests were not run: no Chromium, Chrome or Edge was found.');
    console.error('Install one, or set CHROMIUM_PATH to its program.');
    return { ...NONE, failed: Number(isStrict) };
  }
  const report = join(reports, 'playwright.json');
  return run<PlaywrightReport>('@playwright/test/cli.js', ['test', '--reporter=list,json'], report, ({ stats }) => ({
    passed: stats.expected,
    failed: stats.unexpected + stats.flaky,
    skipped: stats.skipped,
  }));
}

function showCheck({ name, passed, output }: Check): Counts {
  console.log(`\nnpm run ${name}: ${passed ? 'clean' : 'FAILED'}`);
  if (!passed) console.log(output);
  return { ...NONE, failed: Number(!passed) };
}

// The app's background work runs at this priority, and would starve among tests that had a higher one.
setPriority(Math.max(getPriority(), constants.priority.PRIORITY_BELOW_NORMAL));
const checks = isStrict ? runStaticChecks() : [];
// Each runner spends much of its time waiting, which the other can use.
const runs = [...(await Promise.all([runVitest(), runPlaywright()])), ...(await checks).map(showCheck)];
rmSync(reports, { recursive: true });
for (const end of endsOfFailed) console.log(`\nFrom a runner that failed:\n${end}`);
const total = (kind: keyof Counts): number => runs.reduce((sum, counts) => sum + counts[kind], 0);
if (total('skipped') > 0) console.log(`\nSkipped tests: ${total('skipped')}`);
console.log(`\n${total('passed')} passed, ${total('failed')} failed`);
process.exitCode = total('failed') > 0 ? 1 : 0;
