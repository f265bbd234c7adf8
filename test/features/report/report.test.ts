import { execFile } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import Database from 'better-sqlite3';
import { describe, expect, it } from 'vitest';
import type { Run } from '../../../src-shared/run.ts';
import type { RunSettings } from '../../../src-shared/settings.ts';
import type { EncodedFile, ShellCommand } from '../../../src-shared/views.ts';
import { instanceFiles, rowsOf, smallHistory, workbook } from '../../e2e/rosters.ts';
import type { TestFile } from '../../e2e/rosters.ts';
import { scratchFolder } from '../../store/scratch.ts';
import { openApp } from '../app.ts';
import { firstMorning } from '../meetings/first-morning.ts';
import { ROSTER, withColumn } from '../small-assembly.ts';
import * as XLSX from 'xlsx';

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

async function expectRepeatable(app: App, assemblyId: string, settings: Partial<RunSettings>, language?: string) {
  const run = await app.choose(assemblyId, 4, { ...QUICK, ...settings });
  return expectRepeats(app, assemblyId, run, (await app.call('report.get', { assemblyId })).command, language);
}

/** Gives the command to a shell, in a folder with these files. */
async function runIn(files: EncodedFile[], command: ShellCommand) {
  const cwd = scratchFolder();
  for (const { name, base64 } of files) writeFileSync(join(cwd, name), Buffer.from(base64, 'base64'));
  const script = `understudy() { "$NODE" "$BIN" "$@" --json --jobs 1; }; ${command.posix} || true`;
  const env = { ...process.env, NODE: process.execPath, BIN };
  const again = JSON.parse((await promisify(execFile)('sh', ['-c', script], { cwd, env })).stdout);
  expect(again.problems.filter(({ severity }: { severity: string }) => severity === 'error')).toEqual([]);
  return again;
}

function cellsOf({ base64 }: EncodedFile) {
  return Object.values(XLSX.read(base64).Sheets)
    .map((sheet) => XLSX.utils.sheet_to_csv(sheet))
    .join();
}

/** The organiser's ids for a file's stand-ins, by the exported key. */
async function whoIsWho({ call }: Pick<App, 'call'>, assemblyId: string, file: string) {
  const { Sheets } = XLSX.read((await call('exports.standIns', { assemblyId })).base64);
  const rows = XLSX.utils.sheet_to_json<Record<string, string>>(Sheets.Key).filter(({ File }) => File === file);
  return (ids?: string[]) => ids?.map((id) => String(rows.find((row) => row['Stand-in'] === id)?.Id)).sort();
}

async function expectRepeats(app: App, assemblyId: string, run: Run, command: ShellCommand, language?: string) {
  const report = await app.call('report.get', { assemblyId });
  const files = await Promise.all(
    report.files.map(({ kind }) => app.call('report.file', { assemblyId, kind, ...{ language } })),
  );
  const again = await runIn(files, command);
  const own = report.standIns ? await whoIsWho(app, assemblyId, files[0].name) : (ids?: string[]) => ids;
  for (const key of ['alternates', 'extras', 'panel'] as const)
    expect(own(again[key]), key).toEqual(run[key]?.toSorted());
  expect(again.score).toEqual(run.score);
  expect(again.fingerprint).toBe(report.fingerprint);
  expect(report.fingerprint === run.fingerprint).toBe(!report.standIns);
  return { run, again, report, sent: cellsOf(files[0]) + command.posix + command.powershell };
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
    const { run, again } = await expectRepeatable(
      app,
      await openTown(app),
      settings,
      settings.plan === 'extra' ? 'en-XA' : undefined,
    );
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
    // A series that everyone is in names nobody, and so needs no stand-ins.
    const odd = (id: string) => `-, "north" O'Neill $HOME * =${id.replace(/\D/g, '')}`;
    const assemblyId = await openTown(app, odd);
    const keep = POOL.slice(20, 22).map(odd);
    const exclude = [POOL[22], POOL.at(-1)!].map(odd);
    const { run, report } = await expectRepeatable(app, assemblyId, { method: 'quota', keep, exclude });
    expect(report.standIns).toBe(false);
    expect(run.alternates).toEqual(expect.arrayContaining(keep));
  });

  /** Their order is neither that of the rows nor that of any number in them. */
  const named = (id: string) =>
    `${[...id]
      .reverse()
      .map((sign) => 'mzakeBfrtÉ'[+sign] ?? sign)
      .join('')}.secret75`;

  it('has stand-ins for personal ids, and gives the same people after a correction and each erasure', async () => {
    const app = openApp();
    const assemblyId = await openTown(app, named);
    const rulings = { keep: [named(POOL[20])], exclude: [POOL[21], POOL.at(-1)!].map(named) };
    const first = await expectRepeatable(app, assemblyId, { ...rulings, alternatesDropOut: true });
    expect(first.report).toMatchObject({ personalIds: true, standIns: true, needsVersion: null });
    expect(first.sent).not.toMatch(/secret|private/i);

    const asSent = async () => {
      const { command, fingerprint } = await app.call('report.get', { assemblyId });
      return (
        cellsOf(await app.call('report.file', { assemblyId, kind: 'workbook' })) +
        command.posix +
        command.powershell +
        fingerprint
      );
    };
    const before = await asSent();
    await app.call('erasure.erase', {
      assemblyId,
      personId: first.run.alternates.find((id) => id !== rulings.keep[0])!,
    });
    expect(await asSent()).toBe(before);
    const member = (await app.call('people.list', { assemblyId })).findLast(({ standing }) => standing === 'panel')!;
    await app.call('dropout.override', { assemblyId, personId: member.id, probability: 0.9 });
    for (const personId of [member.id, rulings.keep[0], null])
      await app.call('erasure.erase', { assemblyId, personId });
    const { run, steps } = await app.call('assemblies.get', { assemblyId });
    expect(steps.alternates.state).toBe('stale');
    const last = await expectRepeats(app, assemblyId, run!, (await app.call('report.get', { assemblyId })).command);
    expect(last.again.alternates).toEqual(first.again.alternates);
  });

  it('repeats a draw and a refill with stand-ins, after an erasure too', async () => {
    const roster = ROSTER.replace(/^([PAB]\d),/gm, (_, id) => `${named(id)},`);
    const { call, assemblyId } = await firstMorning(roster, null);
    const settled = (kind: 'draw' | 'refill') =>
      expect
        .poll(async () => (await call(`${kind}.get`, { assemblyId })).status, { timeout: 50_000, interval: 20 })
        .toEqual({ state: 'idle' });
    await call('draw.start', { assemblyId, settings: { size: 4, seed: 3 } });
    await settled('draw');
    await call('draw.adopt', { assemblyId });
    const which = { assemblyId, which: 'adopted' } as const;
    const before = (await call('draw.record', which))!;
    for (const personId of before.result.lot!.panel.slice(0, 2))
      await call('attendance.mark', { assemblyId, personId, mark: 'dropped' });
    await call('refill.start', { assemblyId, settings: { seed: 4 } });
    await settled('refill');
    await call('erasure.erase', { assemblyId, personId: named('B1') });

    const [record, [round]] = [(await call('draw.record', which))!, await call('refill.rounds', { assemblyId })];
    expect(record.standInFingerprint).toBe(before.standInFingerprint);
    for (const [{ repeat, result, standInFingerprint }, file] of [
      [record, await call('draw.file', which)],
      [round, await call('refill.file', { assemblyId, round: 1 })],
    ] as const) {
      expect(cellsOf(file)).not.toMatch(/secret/);
      const again = await runIn([file], repeat!.command);
      const seated = [...result.lot!.panel, ...(result.staying ?? []).map(({ id }) => id)];
      expect((await whoIsWho({ call }, assemblyId, file.name))(again.panel)).toEqual(seated.sort());
      expect(again.fingerprint).toBe(standInFingerprint);
    }
  });
});

describe('the report’s workbook', () => {
  it('has no name, contact detail or address in any cell', async () => {
    const app = openApp();
    const assemblyId = await openTown(app);
    await app.choose(assemblyId, 2, { method: 'greedy', testScenarios: 10 });
    const cells = cellsOf(await app.call('report.file', { assemblyId, kind: 'workbook' }));
    expect(cells).toContain(POOL[0]);
    expect(cells).not.toMatch(/private/i);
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

  it('says which version repeats an older run, and that none does once that version has erased an id', async () => {
    const { call, refusal, folder, assemblyId } = await firstMorning(ROSTER.replace('B4,', 'b@example.org,'), 2);
    const alter = (sql: string) => new Database(join(folder, 'library.sqlite')).exec(sql).close();
    alter("UPDATE runs SET version = '0.1.0'");
    await call('erasure.erase', { assemblyId, personId: 'b@example.org' });
    expect(await call('report.get', { assemblyId })).toMatchObject({ needsVersion: '0.1.0', repeatable: true });
    expect(cellsOf(await call('report.file', { assemblyId, kind: 'workbook' }))).toContain('Only Understudy 0.1.0');
    alter('DELETE FROM studies');
    expect(await call('report.get', { assemblyId })).toMatchObject({ repeatable: false });
    expect(await refusal('report.file', { assemblyId, kind: 'workbook' })).toEqual(['out-of-date']);
  });

  it('comes with a warning where the ids are themselves personal', async () => {
    const { call, assemblyId } = await firstMorning(ROSTER.replace(/^([PAB]\d),/gm, '$1@example.org,'));
    expect(await call('report.get', { assemblyId })).toMatchObject({ personalIds: true });
  });
});

it('cuts what is too long for Excel, marks the cut, and warns, in the app and on the command line', async () => {
  const texts: Record<string, string> = { P1: 'x'.repeat(32_767), P2: 'x'.repeat(32_768), P3: '😀'.repeat(20_000) };
  texts.P4 = `x${texts.P3}`;
  const roster = withColumn(ROSTER, 'story', (id) => texts[id] ?? '');
  const { call, assemblyId } = await firstMorning(roster);
  const book = await call('exports.assembly', { assemblyId, kind: 'workbook' });
  const [whole, ...cut] = XLSX.utils.sheet_to_json<{ story: string }>(XLSX.read(book.base64).Sheets.Panel);
  expect(whole.story).toBe(texts.P1);
  for (const { story } of cut) {
    expect(story.length).toBeLessThanOrEqual(32_767);
    expect(story).toMatch(/^[x😀]{16000,}… \[cut: too long for Excel\]$/u);
  }
  const warned = { severity: 'warning', code: 'cell-cut', column: 'story' };
  expect(book.problems).toMatchObject([3, 4, 5].map((row) => ({ ...warned, sheet: 'Panel', row })));
  expect((await call('attendance.export', { assemblyId })).problems).toMatchObject([warned, warned, warned]);
  const list = await call('exports.assembly', { assemblyId, kind: 'selected-csv' });
  expect(Buffer.from(list.base64, 'base64').toString()).toContain(texts.P4);

  const cwd = scratchFolder();
  writeFileSync(join(cwd, 'roster.csv'), roster);
  const words = 'select roster.csv --features gender --alternates 1 --method greedy --jobs 1 --out a.xlsx --json';
  const { stdout } = await promisify(execFile)(process.execPath, [BIN, ...words.split(' ')], { cwd });
  expect(JSON.parse(stdout).problems).toContainEqual(expect.objectContaining({ ...warned, rows: [3, 4, 5] }));
});
