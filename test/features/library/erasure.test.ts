import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { rewriter } from '../../../src-main/features/library/erasure/rewriting.ts';
import { personalIdTest } from '../../../src-main/sheets/people/pseudonyms.ts';
import { listBackups } from '../../../src-main/store/backups/backup-files.ts';
import { LIBRARY_FILE } from '../../../src-main/store/folder.ts';
import { openStore } from '../../../src-main/store/store.ts';
import type { PastRecord } from '../../../src-shared/history.ts';
import { msg } from '../../../src-shared/language/message.ts';
import { quoteAll } from '../../../src-shared/language/phrases.ts';
import { warning } from '../../../src-shared/problems/problem.ts';
import { ROUTES } from '../../../src-shared/routes/index.ts';
import { filesHolding, query, ruin } from '../../store/files.ts';
import { file, openApp } from '../app.ts';
import { pastPanel } from '../past-assembly.ts';
import { QUOTAS } from '../small-assembly.ts';

type App = ReturnType<typeof openApp>;

const three = (n: number) => String(n).padStart(3, '0');
const email = (n: number) => `secret${three(n)}@example.org`;
const reference = (n: number) => `V${three(n)}`;
/** Every personal detail of person n, and of nobody else, matches this. */
const secretsOf = (n: number) => new RegExp(`secret ?${three(n)}`, 'i');
const HOUSEMATES: Record<number, number> = { 4: 0, 6: 5, 7: 5 };

/** Synthetic. 0 to 3 are the panel; 4 lives with 0, and 5 to 7 live together. Long notes spill over SQLite's pages. */
function roster(idOf: (n: number) => string, { size = 60, without = -1 } = {}) {
  const rows = Array.from({ length: size }, (_, n) => {
    const secret = `Secret ${three(n)}`;
    const address = `"${n in HOUSEMATES || n === 0 || n === 5 ? `Shared ${HOUSEMATES[n] ?? n}` : secret} Road"`;
    const groups = [n % 4 < 2 ? 'Female' : 'Male', n % 2 ? 'Old' : 'Young'];
    const notes = `${secret} notes `.repeat(n % 10 === 1 ? 400 : 3);
    return [
      idOf(n),
      `${secret} Name`,
      address,
      ...groups,
      notes,
      `"Yes, ${secret}"`,
      n < 4 ? 'selected' : 'pool',
    ].join();
  });
  const lines = ['id,name,address,gender,age,notes,eligible,status', ...rows.filter((_, n) => n !== without)];
  return file('roster.csv', lines.join('\n'));
}

async function finished(idOf: (n: number) => string, app = openApp(), size = 60) {
  const { id: assemblyId } = await app.importFiles([roster(idOf, { size }), file('quotas.csv', QUOTAS)]);
  await app.call('people.setHousehold', { assemblyId, columns: ['address'] });
  await app.call('dropout.override', { assemblyId, personId: idOf(1), probability: 0.6 });
  const run = await app.choose(assemblyId, 4);
  const { call } = await app.call('attendance.mark', { assemblyId, personId: idOf(1), mark: 'dropped' });
  await app.call('attendance.mark', { assemblyId, personId: call[0], mark: 'seated' });
  await app.call('attendance.mark', { assemblyId, personId: idOf(2), mark: 'dropped' });
  await app.call('library.backUp', {});
  return { ...app, assemblyId, run };
}

/** All that an erasure must leave as it is, with people given by their rows. */
async function meaning({ call }: App, assemblyId: string) {
  const people = await call('people.list', { assemblyId });
  const rows = (ids: string[]) => ids.map((id) => people.findIndex((person) => person.id === id)).sort();
  const { panel, pool, groups, steps, run, expectedDropouts } = await call('assemblies.get', { assemblyId });
  const day = await call('attendance.get', { assemblyId });
  return {
    counts: [panel, pool, groups, expectedDropouts, day.groups, day.vacant, run?.score],
    states: Object.values(steps).map(({ state }) => state),
    risks: people.map(({ probability }) => probability),
    chosen: rows(run?.alternates ?? []),
    toCall: rows(day.call),
    marks: [day.panel.map(({ dropped }) => dropped), day.alternates.map(({ state }) => state)],
  };
}

function addStudy(folder: string, assemblyId: string, result: unknown, kind = 'any', settings = {}) {
  const store = openStore(folder);
  const study = { settings, result, version: '0.1.0', fingerprint: 'abc', createdAt: new Date().toISOString() };
  store.transaction(() => store.studies.add(assemblyId, kind, study));
  store.close();
}

describe.each([
  ['reference numbers', reference],
  ['e-mail addresses', email],
])('with %s as ids, erasing', (_, idOf) => {
  it.each([
    [1, 'a dropout with a risk of their own'],
    [4, 'a panelist’s housemate'],
    [0, 'a panelist with a housemate'],
    [5, 'one of a household in the pool'],
  ])('person %i, %s, leaves no byte of them and changes no result', async (n) => {
    const app = await finished(idOf);
    const { call, folder, assemblyId } = app;
    addStudy(folder, assemblyId, { chances: { [idOf(n)]: 0.5 }, note: `“Secret ${three(n)} Name” was drawn.` });
    const before = await meaning(app, assemblyId);
    expect(filesHolding(folder, secretsOf(n)).length).toBeGreaterThan(2);

    await call('erasure.erase', { assemblyId, personId: idOf(n) });
    expect(filesHolding(folder, secretsOf(n))).toEqual([]);
    expect(filesHolding(folder, secretsOf(9))).toHaveLength(2);
    expect(await meaning(app, assemblyId)).toEqual(before);
    expect(before.states).not.toContain('stale');
  });

  it('everyone leaves no byte of anyone, and the seed still gives the same people, from an export too', async () => {
    const app = await finished(idOf);
    const { call, folder, assemblyId } = app;
    const run = await app.choose(assemblyId, 4);
    const before = await meaning(app, assemblyId);
    const { findings } = await call('history.addAssembly', { assemblyId });

    const erased = await call('erasure.erase', { assemblyId, personId: null });
    expect(filesHolding(folder, /secret|Shared \d|roster\.csv/i)).toEqual([]);
    expect(await meaning(app, assemblyId)).toEqual(before);
    expect(erased.run!.fingerprint === run.fingerprint).toBe(idOf === reference);
    expect((await call('history.addAssembly', { assemblyId })).findings).toEqual(findings);

    const workbook = await call('exports.assembly', { assemblyId, kind: 'workbook' });
    const again = await app.importFiles([{ ...workbook, purpose: 'any' }]);
    for (const id of [assemblyId, again.id]) {
      const { alternates, fingerprint } = erased.run!;
      expect(await app.choose(id, 4)).toMatchObject({ alternates, fingerprint });
    }
  });
});

describe('erasing', () => {
  it('reaches every kind of study, run and step, which all stay readable and up to date', async () => {
    const app = await finished(email, openApp(), 12);
    const { call, folder, assemblyId } = app;
    const send = (name: string, more = {}) => call(name as 'draw.get', { assemblyId, ...more });
    await call('attendance.widen', { assemblyId, way: 'fromPool', on: true });
    // Each kind takes from these what it knows. One that needs more is refused, and so cannot be overlooked here.
    const settings = {
      ...{ size: 4, budget: 2, seed: 1, scenarios: 30, testScenarios: 30, repeats: 2, lottery: 0.1 },
      ...{ aim: { seatsShort: 1, share: 0.5 }, keep: [email(8)], exclude: [email(9)], own: [email(10), email(11)] },
    };
    Object.assign(settings, {
      alternates: [email(8), email(10)],
      run: (await call('assemblies.get', { assemblyId })).run!.createdAt,
    });
    // A replay is of a past assembly, which has no ids.
    const kinds = Object.keys(ROUTES).flatMap((name) => /^(?!alternates|replay)(.+)\.start$/.exec(name)?.[1] ?? []);
    expect(kinds).toContain('draw');
    // A certificate is of the latest run, so it goes before the next.
    kinds.sort((a, b) => Number(b === 'certificate') - Number(a === 'certificate'));
    const waiting = { timeout: 50_000, interval: 20 };
    for (const kind of kinds) {
      await send(`${kind}.start`, { settings });
      await expect.poll(async () => (await send(`${kind}.get`)).status, waiting).toEqual({ state: 'idle' });
    }
    await send('alternates.start', { settings: { ...settings, size: undefined } });
    await expect.poll(() => send('alternates.status'), waiting).toEqual({ state: 'idle' });
    const before = await meaning(app, assemblyId);
    const { log } = await call('attendance.get', { assemblyId });

    for (const personId of [email(8), email(9), email(10), null]) {
      await call('erasure.erase', { assemblyId, personId });
      expect(filesHolding(folder, new RegExp(personId ?? 'secret', 'i'))).toEqual([]);
      for (const kind of kinds) expect((await send(`${kind}.get`)).latest?.stale, kind).toBe(false);
    }
    expect(await meaning(app, assemblyId)).toEqual(before);
    expect((await call('attendance.get', { assemblyId })).log).toHaveLength(log.length);
    expect(query(join(folder, LIBRARY_FILE), "SELECT 1 FROM attendance WHERE person_id = ''")).toHaveLength(1);
    for (const name of ['report.get', 'attendance.callSheet', 'attendance.export']) await send(name);
    const copy = await call('saved.open', { file: await call('saved.assembly', { assemblyId }) });
    expect(await meaning(app, copy.assemblyId!)).toEqual(before);
  });

  it('can leave the person out of the pool, and never takes a panelist’s seat', async () => {
    const { call, assemblyId } = await finished(email);
    for (const n of [9, 3]) await call('erasure.erase', { assemblyId, personId: email(n), leaving: true });
    expect(await call('assemblies.get', { assemblyId })).toMatchObject({ panel: 4, sitting: 3, pool: 54, leftOut: 2 });
  });

  it('is not outrun by work that began before a newer roster lost someone', async () => {
    const app = await finished(email);
    const { call, folder, assemblyId } = app;
    const { draftId } = await call('imports.open', { files: [roster(email, { without: 9 })], assemblyId });
    await call('draw.start', { assemblyId, settings: { size: 4 } });
    await call('imports.commit', { draftId });
    await expect.poll(async () => (await call('draw.get', { assemblyId })).status.state).not.toBe('running');
    await call('erasure.erase', { assemblyId, personId: null });
    expect(filesHolding(folder, /secret/i)).toEqual([]);
  });

  it('reaches those whom a newer roster has lost, and leaves a stale run stale', async () => {
    const app = await finished(email);
    const { call, folder, assemblyId } = app;
    addStudy(folder, assemblyId, { [email(59)]: [{ who: email(58) }] });
    await app.importFiles([roster(email, { size: 8, without: 1 })], assemblyId);
    const { id: copy } = await call('assemblies.duplicate', { assemblyId });
    await call('assemblies.delete', { assemblyId });
    const view = await call('erasure.erase', { assemblyId: copy, personId: null });
    expect(filesHolding(folder, /secret/i)).toEqual([]);
    expect(view.steps.alternates.state).toBe('stale');
  });

  it('keeps a household together while its members are erased one by one', async () => {
    const app = await finished(email);
    const { assemblyId, call, folder } = app;
    for (const n of [6, 0, 5, 4, 7]) await call('erasure.erase', { assemblyId, personId: email(n) });
    expect(filesHolding(folder, /Shared \d/)).toEqual([]);
    await app.choose(assemblyId, 60);
    const { chosen } = await meaning(app, assemblyId);
    expect(chosen.filter((n) => n >= 4 && n <= 7)).toEqual([expect.toBeOneOf([5, 6, 7])]);
  });

  it('keeps risks that come from the history', async () => {
    const app = await finished(email);
    const { assemblyId, call } = app;
    const [{ draftId }] = await call('history.open', { files: [file('past.csv', pastPanel())] });
    await call('history.commit', { drafts: [{ draftId, name: 'Past' }] });
    await call('dropout.set', { assemblyId, source: { kind: 'history' } });
    await app.choose(assemblyId, 4);
    const before = await meaning(app, assemblyId);
    await call('erasure.erase', { assemblyId, personId: null });
    expect(await meaning(app, assemblyId)).toEqual(before);
  });

  it('reaches copies of the assembly, libraries that were set aside, and open imports', async () => {
    const app = await finished(reference);
    const { call, folder, assemblyId } = app;
    await call('assemblies.duplicate', { assemblyId });
    await call('library.backUp', {});
    ruin(folder, 'people_by_standing');
    await app.refusal('assemblies.list', {});
    await call('library.recover', { backupId: listBackups(folder)[0].id });
    const { draftId } = await call('imports.open', { files: [roster(reference)] });

    const who = { assemblyId, personId: reference(9) };
    expect(await call('erasure.preview', who)).toEqual({
      people: 1,
      erased: ['name', 'address', 'notes'],
      kept: ['gender', 'age', 'eligible', 'status'],
      replacesIds: false,
      elsewhere: ['Roster (copy)'],
      setAside: 1,
    });
    await call('erasure.erase', { ...who, elsewhere: true });
    expect(filesHolding(folder, secretsOf(9))).toEqual([]);
    expect(await app.refusal('imports.commit', { draftId })).toEqual(['not-found']);
  });

  it('outlasts a newer roster that still lists the person, or else warns', async () => {
    for (const [idOf, message] of [
      [reference, 'stay so'],
      [email, 'come back'],
    ] as const) {
      const { call, folder, assemblyId } = await finished(idOf);
      await call('erasure.erase', { assemblyId, personId: idOf(9) });
      const { draftId, problems } = await call('imports.open', { files: [roster(idOf)], assemblyId });
      expect(problems.find(({ code }) => code === 'erased-before')?.message).toContain(message);
      await call('imports.commit', { draftId });
      expect(filesHolding(folder, secretsOf(9)).length === 0).toBe(idOf === reference);
    }
  });

  it('keeps another process from storing work that still names the person', async () => {
    const { call, folder, assemblyId, run } = await finished(email);
    const other = openStore(folder);
    onTestFinished(() => other.close());
    await call('erasure.erase', { assemblyId, personId: null });
    expect(() => other.transaction(() => other.runs.add(assemblyId, run))).toThrow('altered from elsewhere');
    expect(filesHolding(folder, /secret/i)).toEqual([]);
  });

  it('says so if a backup cannot be deleted, and finishes at the next start', async () => {
    const app = await finished(email);
    const { folder, assemblyId } = app;
    // A folder under a backup's name, which like a locked file refuses to go.
    const obstacle = join(folder, 'backups', '00000_2020-01-01T00-00-00Z.sqlite');
    mkdirSync(obstacle);
    writeFileSync(join(obstacle, 'inside'), '');
    expect(await app.refusal('erasure.erase', { assemblyId, personId: null })).toEqual(['erasure-unfinished']);
    expect((await app.call('library.status', {})).problems).toMatchObject([{ code: 'erasure-unfinished' }]);
    app.close();
    rmSync(obstacle, { recursive: true });
    expect(filesHolding(folder, /secret/i)).not.toEqual([]);
    openApp(folder);
    expect(filesHolding(folder, /secret/i)).toEqual([]);
  });

  it('needs to be told whom, and deletes no backup otherwise', async () => {
    const { refusal, folder, assemblyId } = await finished(email);
    const backups = listBackups(folder);
    expect(await refusal('erasure.erase', { assemblyId })).toEqual(['wrong-call']);
    expect(await refusal('erasure.erase', { assemblyId, personId: 'nobody' })).toEqual(['no-such-person']);
    expect(listBackups(folder)).toEqual(backups);
  });

  it('can go with deleting an assembly', async () => {
    const { call, folder, assemblyId } = await finished(email);
    await call('assemblies.delete', { assemblyId, fromBackups: true });
    expect(filesHolding(folder, /secret/i)).toEqual([]);
  });
});

describe('erasing a form’s answers', () => {
  const BANDS = 'feature,value,min,max\nAge,18-49,0,8\nAge,50+,0,8\n';
  const OTHERS = 'gender,Female,0,8\ngender,Male,0,8\nRegion,North,0,8\nRegion,South,0,8\n';
  /** Ages with a half, which no count or position in the library has. */
  const age = (n: number) => `${31 + 2 * n}.5`;
  const postcode = (n: number) => `ZZ${n + 10} 9QQ`;
  const traces = (n: number) =>
    new RegExp([`"${age(n)}"`, postcode(n), `19${50 + n}-02-03`, `0770090${1000 + n}`, `Hobby ${n}x`].join('|'));

  async function signedUp(quotas: string) {
    const app = openApp();
    const rows = Array.from({ length: 16 }, (_, n) => {
      const details = [age(n), `19${50 + n}-02-03`, postcode(n), `0770090${1000 + n}`, n % 4 < 2 ? 'Coeliac' : 'Vegan'];
      return [reference(n), n % 2 ? 'Male' : 'Female', ...details, n < 8 ? 'selected' : 'pool'].join();
    });
    const { id: assemblyId } = await app.importFiles([
      file('roster.csv', ['id,gender,Age,Date of birth,Postcode,phone,Meal,status', ...rows].join('\n')),
      file('quotas.csv', quotas),
      file(
        'lookup.csv',
        ['Postcode,Region', ...rows.map((_, n) => `${postcode(n)},${n % 3 ? 'North' : 'South'}`)].join('\n'),
      ),
    ]);
    await app.choose(assemblyId, 2);
    for (const [n, note] of [
      [1, 'Hobby 1x'],
      [2, 'Lives with the one on 07700901001'],
      [3, 'Hobby 3x'],
    ] as const)
      await app.call('attendance.answer', {
        assemblyId,
        personId: reference(n),
        answer: n === 3 ? 'turned-down' : 'confirmed',
        note,
      });
    await app.call('history.addAssembly', { assemblyId });
    await app.call('library.backUp', {});
    const copy = (): PastRecord =>
      JSON.parse(
        query<{ record: string }>(join(app.folder, LIBRARY_FILE), 'SELECT record FROM past_assemblies')[0].record,
      );
    const left = async (pattern: RegExp) => {
      const saved = [await app.call('saved.assembly', { assemblyId }), await app.call('saved.history', {})];
      return [...filesHolding(app.folder, pattern), ...saved.filter(({ base64 }) => pattern.test(atob(base64)))];
    };
    return { ...app, assemblyId, copy, left };
  }

  it('takes from the history what the preview calls erased, of one person and then of all', async () => {
    const { call, folder, assemblyId, copy, left } = await signedUp(`feature,value,min,max\n${OTHERS}`);
    await call('history.match', { remember: [{ feature: 'Meal', value: 'Coeliac', as: 'Other' }] });
    const [{ id: pastId }] = (await call('history.get', {})).assemblies;
    addStudy(folder, assemblyId, { value: 'Vegan' }, 'replay', { pastId });
    const before = copy();
    expect(before.features).toEqual(['gender', 'Age', 'Region', 'Meal']);
    const { erased } = await call('erasure.preview', { assemblyId, personId: null });
    expect(erased).toEqual(['Age', 'Date of birth', 'Postcode', 'phone', 'Meal']);

    await call('erasure.erase', { assemblyId, personId: reference(1) });
    expect(await left(traces(1))).toEqual([]);
    expect(copy()).toEqual({
      ...before,
      panel: before.panel.with(1, { ...before.panel[1], values: ['Male', '', 'North', ''] }),
    });

    await call('erasure.erase', { assemblyId, personId: null });
    for (let n = 0; n < 16; n++) expect(await left(traces(n))).toEqual([]);
    expect(await left(/Coeliac|Vegan|Lives with/)).toEqual([]);
    const groupsOnly = (members: { values: string[] }[]) =>
      members.map((one) => ({ ...one, values: [one.values[0], one.values[2]] }));
    const { panel, pool, declined, quotas } = before;
    expect(copy()).toEqual({
      features: ['gender', 'Region'],
      quotas,
      panel: groupsOnly(panel),
      pool: groupsOnly(pool),
      declined: groupsOnly(declined!),
    });
  });

  it('leaves the history the bands, though its copy is from before there were any', async () => {
    const { call, assemblyId, copy, left, importFiles } = await signedUp(`feature,value,min,max\n${OTHERS}`);
    await importFiles([file('quotas.csv', BANDS + OTHERS)], assemblyId);
    await call('erasure.erase', { assemblyId, personId: null });
    expect(await left(/"\d\d\.5"/)).toEqual([]);
    expect(copy().features).toEqual(['gender', 'Age', 'Region']);
    expect(copy().pool.map(({ values }) => values[1])).toEqual(['18-49', '18-49', ...Array(6).fill('50+')]);
  });

  it('does not call erased the groups that a stored run was made on', async () => {
    const { call, assemblyId } = await signedUp(BANDS + OTHERS);
    const { groups } = await call('assemblies.get', { assemblyId });
    await call('quotas.set', { assemblyId, groups: groups.filter(({ feature }) => feature !== 'gender') });
    expect((await call('erasure.preview', { assemblyId, personId: null })).kept).toContain('gender');
  });
});

it('tells ids that identify from reference numbers', () => {
  const leeds = Array.from({ length: 20 }, (_, n) => `Leeds-${n}`);
  const plain = ['17', '007', 'V017', 'p_3', '17-2', 'erased-04'];
  const personal = [
    'a@example.org',
    'Test Person',
    '07700900123',
    '07700 900123',
    'AB123456C',
    'tester84',
    'firstname.surname75',
    '1980-02-01',
  ];
  const ids = [...leeds, ...plain, ...personal];
  expect(ids.filter(personalIdTest(ids))).toEqual(personal);
});

it('replaces an id wherever it stands for the person, and nowhere else', () => {
  const words = new Map(Object.entries({ max: 'erased-1', Young: 'erased-2' }));
  const rewrite = rewriter(words, new Set(['max', 'Young', 'other']));
  const groups = [{ feature: 'age', value: 'Young', min: 0, max: 1 }];
  expect(
    rewrite({ groups, sets: [['max', 'other']], by: { max: 1, other: 2 }, text: '“max” is at the maximum' }),
  ).toEqual({
    groups,
    sets: [['erased-1', 'other']],
    by: { 'erased-1': 1, other: 2 },
    text: '“erased-1” is at the maximum',
  });
});

it('finds people in any parameter of a message, even where a long id was cut short', () => {
  const long = `${'secret'.repeat(11)}@example.org`;
  const words = new Map([
    [long, 'erased-1'],
    ['Ann Secret', 'erased-2'],
  ]);
  const problem = warning(
    'named-twice',
    msg('{value} and {ids}.', { value: 'Ann Secret', ids: quoteAll([long, 'B2']) }),
  );
  expect(rewriter(words, new Set([long, 'B2']))(problem)).toEqual(
    warning('named-twice', msg('{value} and {ids}.', { value: 'erased-2', ids: quoteAll(['erased-1', 'B2']) })),
  );
});
