// What can be known of the packed app without Electron: its files are run under Node, and shown in Chromium.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, globSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { tmpdir } from 'node:os';
import { join, relative } from 'node:path';
import { createInterface } from 'node:readline';
import { FuseV1Options, getCurrentFuseWire } from '@electron/fuses';
import { chromium } from '@playwright/test';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { callsTo } from '../../scripts/browser-calls.ts';
import { findChromium } from '../../scripts/find-chromium.ts';
import { checkContentPolicy, runExample, showExample } from '../../src-main/hosts/smoke-steps.ts';
import { pack, ROOT } from './pack.ts';

const folder = mkdtempSync(join(tmpdir(), 'understudy é '));
let packed: Awaited<ReturnType<typeof pack>>;
let files: string[];

const read = (file: string) => readFileSync(join(packed.app, file), 'utf8');
const packageOf = (path: string) => /.*node_modules\/((?:@[^/]+\/)?[^/]+)\//.exec(path)?.[1] ?? [];

beforeAll(async () => {
  packed = await pack(folder);
  files = readdirSync(packed.app, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map(({ parentPath, name }) => relative(packed.app, join(parentPath, name)).replaceAll('\\', '/'));
}, 180_000);
afterAll(() => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));

describe('the packed app', () => {
  it('holds the build, SQLite and HiGHS, and no sources, tests or second Node', () => {
    expect(new Set(files.flatMap(packageOf))).toEqual(new Set(['better-sqlite3', 'highs']));
    expect(files.filter((file) => !/^(dist|node_modules)\//.test(file))).toEqual(['package.json']);
    expect(files.filter((file) => /\.(ts|svelte|map|c|h|[ch]pp)$/.test(file))).toEqual([]);
    const { main } = JSON.parse(read('package.json'));
    expect(files).toEqual(expect.arrayContaining([main, 'dist/preload/preload.cjs', 'dist/icon.png']));
  });

  it('has the SQLite binary of each system outside the archive, for its own chip only', () => {
    const binaries = readdirSync(join(packed.resources, 'app.asar.unpacked/node_modules/better-sqlite3/prebuilds'));
    expect(binaries.sort()).toEqual(['darwin', 'linux', 'win32'].map((system) => `${system}-${process.arch}.node`));
  });

  it('imports no package that is missing, and only Electron in its sandboxed preload', () => {
    const scripts = files.filter((file) => file.startsWith('dist/main/')).map(read);
    const imports = scripts.flatMap((script) => [...script.matchAll(/(?:^import [^"\n]*|\bimport\()"([^".][^"]*)"/gm)]);
    const packages = imports.map(([, name]) => name).filter((name) => !isBuiltin(name));
    expect(new Set(packages)).toEqual(new Set(['better-sqlite3', 'electron', 'highs']));
    expect(read('dist/preload/preload.cjs').match(/\b(require\(.*?\)|import\b|Buffer\b)/g)).toEqual([
      'require("electron")',
    ]);
  });

  it('gets the fuses that keep it from running other code, here set in the stand-in', async () => {
    const wire = await getCurrentFuseWire(packed.program);
    const [off, on] = ['0', '1'].map((digit) => digit.charCodeAt(0));
    expect(wire).toMatchObject({
      [FuseV1Options.RunAsNode]: off,
      [FuseV1Options.EnableNodeOptionsEnvironmentVariable]: off,
      [FuseV1Options.EnableNodeCliInspectArguments]: off,
      [FuseV1Options.GrantFileProtocolExtraPrivileges]: off,
      [FuseV1Options.EnableEmbeddedAsarIntegrityValidation]: on,
      [FuseV1Options.OnlyLoadAppFromAsar]: on,
    });
  });

  it('comes with its licence, and a notice for every package that the sources import', () => {
    expect(existsSync(join(packed.resources, 'LICENSE'))).toBe(true);
    const notices = readFileSync(join(packed.resources, 'THIRD-PARTY-NOTICES.txt'), 'utf8');
    const sources = globSync('src-*/**/*.{ts,svelte}', { cwd: ROOT }).map((file) =>
      readFileSync(join(ROOT, file), 'utf8'),
    );
    const imports = sources.flatMap((text) => [
      ...text.matchAll(/(?:\bfrom |\bimport\(|^import )'((?:@[\w-]+\/)?[\w-]+)['/]/gm),
    ]);
    const imported = new Set(imports.map(([, name]) => name));
    expect([...imported]).toEqual(expect.arrayContaining(['xlsx', 'highs', 'svelte', '@fontsource-variable/inter']));
    // No module is imported from these two: one is built into d3-array, the other into the search's kernel.
    for (const name of [...imported, 'internmap', 'assemblyscript']) {
      const manifest = JSON.parse(readFileSync(join(ROOT, 'node_modules', name, 'package.json'), 'utf8'));
      expect(notices).toContain(`\n${manifest.name} ${manifest.version}`);
    }
    expect(notices).toMatch(/^SQLite 3\.\d+/m);
    expect(notices).toContain('SIL OPEN FONT LICENSE');
  });

  it('takes the smoke test’s steps in its browser host, with its own solver, WebAssembly, SQLite and screens', async ({
    skip,
  }) => {
    const words = ['--browser', '--no-open', '--data-dir', join(folder, 'data')];
    const host = spawn(process.execPath, [join(packed.app, 'dist/main/cli.js'), ...words], { cwd: folder });
    const ended = once(host, 'exit');
    onTestFinished(async () => {
      host.kill();
      await ended;
    });
    const [address] = await once(createInterface(host.stdout), 'line');
    const assemblyId = await runExample(callsTo(address));

    const executablePath = findChromium();
    if (!executablePath) return skip('The packed screens were not shown: no Chromium, Chrome or Edge was found.');
    const browser = await chromium.launch({ executablePath });
    onTestFinished(() => browser.close());
    const page = await browser.newPage();
    const faults: string[] = [];
    page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
    page.on('pageerror', ({ message }) => faults.push(message));
    await page.goto(address);
    await showExample(assemblyId, (script) => page.evaluate(script));
    expect(faults).toEqual([]);
    await checkContentPolicy((script) => page.evaluate(script));
    await page.goto('data:text/html,A page with no policy');
    await expect(checkContentPolicy((script) => page.evaluate(script))).rejects.toThrow('not in force');
  }, 180_000);
});
