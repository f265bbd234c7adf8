// `npm test`: Vitest, then Playwright, then one line with the counts from both runners' own reports.
// With --require-browser, finding no browser is a failure instead of a reason to skip the end-to-end tests.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { findChromium } from './find-chromium.ts';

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
const NONE: Counts = { passed: 0, failed: 0, skipped: 0 };

function run<Report>(script: string, words: string[], report: string, count: (report: Report) => Counts): Counts {
  const { status } = spawnSync(process.execPath, [join(root, 'node_modules', script), ...words], {
    cwd: root,
    stdio: 'inherit',
    env: { ...process.env, PLAYWRIGHT_JSON_OUTPUT_FILE: report },
  });
  const counts = existsSync(report) ? count(JSON.parse(readFileSync(report, 'utf8'))) : NONE;
  // A runner can fail with no test to blame, as when a file does not load. That counts as one failure.
  return status === 0 ? counts : { ...counts, failed: Math.max(1, counts.failed) };
}

function runVitest(): Counts {
  const report = join(reports, 'vitest.json');
  const words = ['run', '--reporter=default', '--reporter=json', `--outputFile.json=${report}`];
  return run<VitestReport>('vitest/vitest.mjs', words, report, ({ numPassedTests, numFailedTests, numTotalTests }) => ({
    passed: numPassedTests,
    failed: numFailedTests,
    skipped: numTotalTests - numPassedTests - numFailedTests,
  }));
}

function runPlaywright(): Counts {
  if (!findChromium()) {
    console.error('\nThe end-to-end tests were not run: no Chromium, Chrome or Edge was found.');
    console.error('Install one, or set CHROMIUM_PATH to its program.');
    return { ...NONE, failed: Number(process.argv.includes('--require-browser')) };
  }
  const report = join(reports, 'playwright.json');
  return run<PlaywrightReport>('@playwright/test/cli.js', ['test', '--reporter=list,json'], report, ({ stats }) => ({
    passed: stats.expected,
    failed: stats.unexpected + stats.flaky,
    skipped: stats.skipped,
  }));
}

const runs = [runVitest(), runPlaywright()];
rmSync(reports, { recursive: true });
const total = (kind: keyof Counts): number => runs.reduce((sum, counts) => sum + counts[kind], 0);
if (total('skipped') > 0) console.log(`\nSkipped tests: ${total('skipped')}`);
console.log(`\n${total('passed')} passed, ${total('failed')} failed`);
process.exitCode = total('failed') > 0 ? 1 : 0;
