import { execFile } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { describe, expect, it } from 'vitest';
import * as XLSX from 'xlsx';
import type { Run } from '../../../src-shared/run.ts';
import type { RunSettings } from '../../../src-shared/settings.ts';
import type { ShellCommand } from '../../../src-shared/views.ts';
import { instanceFiles, rowsOf, smallHistory, workbook } from '../../e2e/rosters.ts';
import type { TestFile } from '../../e2e/rosters.ts';
import { scratchFolder } from '../../store/scratch.ts';
import { openApp } from '../app.ts';
import { firstMorning } from '../meetings/first-morning.ts';
import { ROSTER } from '../small-assembly.ts';

type App = ReturnType<typeof openApp>;

const BIN = join(import.meta.dirname, '../../../bin/understudy.js');
const [TOWN, TOWN_QUOTAS] = instanceFiles('town-30').map((one) => rowsOf(one));
/** A part of the town, so that each choice is quick. */
const PEOPLE = TOWN.filter(({ status }, at) => status === 'selected' || at % 5 === 0);
const QUOTAS = TOWN_QUOTAS.filter(({ category }) => category === 'gender' || category === 'housing');
const GROUPS = QUOTAS.map(({ category, name, min, max }) => ({ feature: category, value: name, min: +min, max: +max }));
const POOL = PEOPLE.filter(({ status }) => status === 'pool').map(({ id }) => id);

function encoded({ name, buffer }: TestFile) {
  return { name, base64: buffer.toString('base64'), purpose: 'any' as const };
}

/** The town with names, shared addresses, a withdrawal, a known dropout and a risk of the organiser's own. */
async function openTown(app: App, idOf: (id: string) => string | undefined = (id) => id) {
  const dropout = PEOPLE.find(({ status }) => status === 'selected')!.id;
  const people = PEOPLE.map(({ id, status, ...rest }, at) => ({
    ...(idOf(id) && { id: idOf(id)! }),
    name: `Private name ${at}`,
    email: `private${at}@example.org`,
    address: `${at % 60} Private Road`,
    status: id === dropout ? 'dropped' : id === POOL.at(-1) ? 'withdrawn' : status,
    ...rest,
  }));
  const { id: assemblyId } = await app.importFiles([encoded(workbook('Our town’s jury.xlsx', { people, QUOTAS }))]);
  await app.call('people.setHousehold', { assemblyId, columns: ['address'] });
  const { id: personId } = (await app.call('people.list', { assemblyId })).findLast((one) => one.standing === 'panel')!;
  await app.call('dropout.override', { assemblyId, personId, probability: 1 / 3 });
  return assemblyId;
}

const QUICK = { scenarios: 20, testScenarios: 20 };

async function expectRepeatable(app: App, assemblyId: string, settings: Partial<RunSettings>) {
  const run = await app.choose(assemblyId, 4, { ...QUICK, ...settings });
  return expectRepeats(app, assemblyId, run, (await app.call('report.get', { assemblyId })).command);
}

/** Gives the command to a shell, in a folder with the report's files. */
async function expectRepeats(app: App, assemblyId: string, run: Run, command: ShellCommand) {
  const { files } = await app.call('report.get', { assemblyId });
  const cwd = scratchFolder();
  for (const { kind } of files) {
    const { name, base64 } = await app.call('report.file', { assemblyId, kind });
    writeFileSync(join(cwd, name), Buffer.from(base64, 'base64'));
  }
  const script = `understudy() { "$NODE" "$BIN" "$@" --json --jobs 1; }; ${command.posix} || true`;
  const env = { ...process.env, NODE: process.execPath, BIN };
  const again = JSON.parse((await promisify(execFile)('sh', ['-c', script], { cwd, env })).stdout);
  expect(again.problems.filter(({ severity }: { severity: string }) => severity === 'error')).toEqual([]);
  for (const key of ['fingerprint', 'alternates', 'extras', 'panel', 'score'] as const) {
    expect(again[key], key).toEqual(run[key]);
  }
  return { run, again };
}

describe.skipIf(process.platform === 'win32')('the report’s command', () => {
  const men = GROUPS.filter(({ value }) => value === 'Male').map((group) => ({ ...group, min: 0, max: 1 }));
  const looser = GROUPS.map((group) => ({ ...group, max: group.max + 2 }));

  it.each<Partial<RunSettings>>([
    { equalOdds: true, tailWeight: 0.3, alternatesDropOut: true, lottery: 0.1, seed: Number.MAX_SAFE_INTEGER },
    { method: 'exact', loss: 'binary', scenarios: 3, timeLimit: 200, alternateRate: 0.25 },
    { plan: 'extra', extraQuotas: men },
    { plan: 'panel-and-alternates', size: 32, drawQuotas: looser, alternateRate: 0.2 },
  ])('repeats a choice made with settings %#', async (settings) => {
    const app = openApp();
    const { run, again } = await expectRepeatable(app, await openTown(app), settings);
    expect(again.settings).toMatchObject(run.settings);
  });

  it('repeats the lottery that drew the others, after two have been replaced', async () => {
    const app = openApp();
    const assemblyId = await openTown(app);
    const lotteries = async () => (await app.call('report.get', { assemblyId })).earlierLotteries;
    const settings = { ...QUICK, lottery: 0.1 };
    const drawn = await app.choose(assemblyId, 4, settings);
    expect(await lotteries()).toEqual([]);
    const [first, second, ...keep] = drawn.alternates;
    const refilled = await app.choose(assemblyId, 4, { ...settings, keep: [second, ...keep], exclude: [first] });
    await app.choose(assemblyId, 4, {
      ...QUICK,
      keep: refilled.alternates.filter((id) => id !== second),
      exclude: [first, second],
    });
    const found = await lotteries();
    expect(found).toMatchObject([
      { run: drawn, drew: 2 },
      { run: refilled, drew: 1 },
    ]);
    await expectRepeats(app, assemblyId, drawn, found[0].command!);
    await app.choose(assemblyId, 4, QUICK);
    expect(await lotteries()).toEqual([]);
  });

  it('leaves out the settings that a plan ignores', async () => {
    const app = openApp();
    await expectRepeatable(app, await openTown(app), { plan: 'panel', size: 30, alternateRate: 0.2, extraQuotas: men });
  });

  it('repeats a choice from estimated risks and a roster without ids', async () => {
    const app = openApp();
    const assemblyId = await openTown(app, () => undefined);
    const drafts = await app.call('history.open', { files: smallHistory().map(encoded) });
    await app.call('history.commit', { drafts: drafts.map(({ draftId }, at) => ({ draftId, name: `Past ${at}` })) });
    await app.call('dropout.set', { assemblyId, source: { kind: 'history' } });
    const { again } = await expectRepeatable(app, assemblyId, {
      method: 'greedy',
      effort: 'thorough',
      tailWeight: 0.5,
    });
    expect(again.settings.effort).toBe('thorough');
  });

  it('carries ids with commas, quotes and a shell’s own signs as they are', async () => {
    const app = openApp();
    const odd = ['-7, "north"', "O'Neill $HOME *", '007', '=1+1'];
    const assemblyId = await openTown(app, (id) => odd[POOL.indexOf(id) - 20] ?? id);
    const { run } = await expectRepeatable(app, assemblyId, {
      method: 'quota',
      keep: odd.slice(0, 2),
      exclude: [...odd.slice(2), POOL.at(-1)!],
    });
    expect(run.alternates).toEqual(expect.arrayContaining(odd.slice(0, 2)));
  });
});

describe('the report’s workbook', () => {
  it('has no name, contact detail or address in any cell', async () => {
    const app = openApp();
    const assemblyId = await openTown(app);
    await app.choose(assemblyId, 2, { method: 'greedy', testScenarios: 10 });
    const { base64 } = await app.call('report.file', { assemblyId, kind: 'workbook' });
    const cells = Object.values(XLSX.read(base64).Sheets).map((sheet) => XLSX.utils.sheet_to_csv(sheet));
    expect(cells.join()).toContain(POOL[0]);
    expect(cells.join()).not.toMatch(/private/i);
    expect(await app.call('report.get', { assemblyId })).toMatchObject({ personalIds: false });
  });

  it('outlasts the marks, and a correction too', async () => {
    const { call, mark, refusal, assemblyId } = await firstMorning();
    await mark('P1', 'dropped');
    expect(await refusal('report.file', { assemblyId, kind: 'workbook' })).toEqual([]);
    await call('dropout.set', { assemblyId, source: { kind: 'rate', rate: 0.3 } });
    expect(await refusal('report.file', { assemblyId, kind: 'workbook' })).toEqual([]);
    expect(await call('report.get', { assemblyId })).toMatchObject({ input: null, repeatable: true });
  });

  it('comes with a warning where the ids are themselves personal', async () => {
    const { call, assemblyId } = await firstMorning(ROSTER.replace(/^([PAB]\d),/gm, '$1@example.org,'));
    expect(await call('report.get', { assemblyId })).toMatchObject({ personalIds: true });
  });
});
