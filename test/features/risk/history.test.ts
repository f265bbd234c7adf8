import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import * as XLSX from 'xlsx';
import { LIBRARY_FILE } from '../../../src-main/store/folder.ts';
import { file, openApp } from '../app.ts';
import { pastPanel } from '../past-assembly.ts';
import { QUOTAS, reversed, ROSTER, withColumn } from '../small-assembly.ts';

type App = ReturnType<typeof openApp>;

const HISTORY = { kind: 'history', plain: false } as const;

async function addPast(app: App, text: string) {
  const [{ draftId }] = await app.call('history.open', { files: [file('past.csv', text)] });
  return (await app.call('history.commit', { drafts: [{ draftId, name: 'Past' }] })).assemblies.at(-1)!.id;
}

async function assemblyOnHistory(app: App, roster = ROSTER) {
  const { id: assemblyId } = await app.importFiles([file('roster.csv', roster), file('quotas.csv', QUOTAS)]);
  await app.call('dropout.set', { assemblyId, source: HISTORY });
  return {
    assemblyId,
    view: () => app.call('assemblies.get', { assemblyId }),
    risks: async () =>
      Object.fromEntries(
        (await app.call('people.list', { assemblyId })).map(({ id, probability }) => [id, probability!]),
      ),
  };
}

const codesOf = ({ problems }: { problems: { code: string }[] }) => problems.map(({ code }) => code);

describe('importing past assemblies', () => {
  it('lets nothing personal reach the library, even if asked to keep it', async () => {
    const app = openApp();
    const headings = ['id', 'Full name', 'E-mail', 'Street', 'City', 'Who rang', 'Notes', 'gender', 'Dropped'];
    const rows = Array.from({ length: 20 }, (_, n) =>
      [`Secret${n}`, `Secret ${n}`, `secret${n}@example.org`, '1 Secret Road', 'Secretville', `Secret caller ${n}`]
        .concat(n % 2 ? 'Secret' : '', n === 7 ? 'ask secret@example.org' : 'Female', n < 3 ? 'yes' : 'no')
        .join(','),
    );
    const [{ draftId }] = await app.call('history.open', { files: [file('a.csv', [headings, ...rows].join('\n'))] });
    const preview = await app.call('history.revise', { draftId, kept: headings });
    expect(preview.columns.filter(({ kept }) => kept).map(({ heading }) => heading)).toEqual(['gender']);
    await app.call('history.commit', { drafts: [{ draftId, name: 'Past' }] });
    const bytes = readFileSync(join(app.folder, LIBRARY_FILE), 'latin1');
    expect(bytes).toContain('Female');
    expect(bytes).not.toMatch(/secret/i);
  });

  it('stores none of the drafts while one lacks its outcome, and follows the organiser’s corrections', async () => {
    const app = openApp();
    const files = [file('town_2023.csv', pastPanel()), file('b.csv', pastPanel().replace('Dropped', 'Gone'))];
    const previews = await app.call('history.open', { files: [...files, file('quotas.csv', QUOTAS)] });
    expect(previews[0]).toMatchObject({ suggestedName: 'Town 2023', counts: { panel: 80, dropped: 30, quotas: 4 } });
    const drafts = previews.map(({ draftId, suggestedName: name }) => ({ draftId, name }));
    expect(await app.refusal('history.commit', { drafts })).toEqual(['no-outcome']);
    expect((await app.call('history.get', {})).assemblies).toEqual([]);

    await app.call('history.revise', { draftId: drafts[1].draftId, outcome: 'Gone', kept: ['age'] });
    const { assemblies, findings } = await app.call('history.commit', { drafts });
    expect(assemblies).toMatchObject([
      { features: ['gender', 'age', 'distance'], dropped: 30, quotas: 4 },
      { features: ['age'], dropped: 30, quotas: 2 },
    ]);
    expect(findings?.overall).toMatchObject({ panelists: 160, dropped: 60 });
    expect(await app.refusal('history.commit', { drafts })).toEqual(['not-found']);
    expect(codesOf((await app.call('history.open', { files: [files[0]] }))[0])).toEqual(['repeated-assembly']);
  });
});

describe('an assembly whose risks come from the history', () => {
  it('follows the history as it changes, and its run goes stale only when the risks do', async () => {
    const app = openApp();
    const { assemblyId, view, risks } = await assemblyOnHistory(app);
    expect(codesOf((await view()).steps.dropout)).toEqual(['no-history']);
    const pastId = await addPast(app, pastPanel());
    const { P1, P2, P3, P4 } = await risks();
    expect(P1).toBeGreaterThan(0.6);
    expect(P2).toBeLessThan(0.15);
    expect((await view()).expectedDropouts.mean).toBeCloseTo(P1 + P2 + P3 + P4, 12);

    await app.choose(assemblyId, 2);
    await app.call('history.update', { pastId, name: 'Renamed', note: 'Snow' });
    expect((await view()).steps.alternates.state).toBe('done');
    await app.call('history.update', { pastId, included: false });
    expect((await view()).steps.alternates.state).toBe('stale');
    await app.call('history.update', { pastId, included: true });
    expect((await view()).steps.alternates.state).toBe('done');
    const day = await app.call('attendance.get', { assemblyId });
    const now = await risks();
    for (const { person } of [...day.panel, ...day.alternates]) expect(person.probability).toBe(now[person.id]);
    await app.call('history.delete', { pastId });
    expect((await view()).steps.alternates.state).toBe('stale');
  });

  it('applies a match only once it is accepted, and remembers it', async () => {
    const plain = openApp();
    await addPast(plain, pastPanel());
    const expected = await (await assemblyOnHistory(plain)).risks();

    const app = openApp();
    await addPast(app, pastPanel({ age: 'Age group', young: 'Youngg' }));
    const { assemblyId, view, risks } = await assemblyOnHistory(app);
    expect((await risks()).P1).toBe((await risks()).P2);
    expect((await app.call('dropout.historyUse', { assemblyId })).suggestions).toBeGreaterThan(0);
    await app.call('history.match', { remember: [{ feature: 'Age group', as: 'age' }] });
    expect(codesOf((await view()).steps.dropout)).toEqual(['unseen-group']);
    const match = { feature: 'age', value: 'Youngg', as: 'Young' };
    await app.call('history.match', { remember: [{ ...match, as: 'Old' }] });
    expect((await app.call('history.match', { remember: [match] })).remembered).toHaveLength(2);
    expect(await risks()).toEqual(expected);
    await app.call('history.match', { forget: [match] });
    expect((await app.call('dropout.historyUse', { assemblyId })).unseen).toEqual([{ feature: 'age', value: 'Young' }]);
  });

  it('can predict from a column without a quota, and says why a risk is what it is', async () => {
    const app = openApp();
    await addPast(app, pastPanel());
    const { assemblyId } = await assemblyOnHistory(
      app,
      withColumn(ROSTER, 'distance', () => 'Far'),
    );
    await app.call('dropout.set', { assemblyId, source: { ...HISTORY, predictors: ['age', 'distance'] } });
    expect((await app.call('dropout.historyUse', { assemblyId })).predictors).toEqual([
      { column: 'gender', used: false, hasQuota: true },
      { column: 'age', used: true, hasQuota: true },
      { column: 'distance', used: true, hasQuota: false },
    ]);
    const { history } = await app.call('dropout.explain', { assemblyId, personId: 'P1' });
    expect(history?.reasons).toMatchObject([{ value: 'Young', panelists: 40, dropped: 30 }, { value: 'Far' }]);
    const source = { ...HISTORY, predictors: ['shoe size'] };
    expect(await app.refusal('dropout.set', { assemblyId, source })).toEqual(['missing-column']);
    expect((await app.importFiles([file('roster.csv', ROSTER)], assemblyId)).steps.dropout.state).toBe('done');
  });

  it('keeps a person’s own figure through a newer roster and a duplicate, until it is taken back', async () => {
    const app = openApp();
    await addPast(app, pastPanel());
    const roster = ROSTER.replace('P1,', '__proto__,');
    const { assemblyId } = await assemblyOnHistory(app, roster);
    const person = { assemblyId, personId: '__proto__' };
    const { probability: learnt } = await app.call('dropout.explain', person);
    await app.call('dropout.override', { ...person, probability: 0 });
    await app.importFiles([file('roster.csv', reversed(roster))], assemblyId);
    const copy = await app.call('assemblies.duplicate', { assemblyId });
    expect(await app.call('dropout.explain', person)).toMatchObject({ probability: 0, fromSource: learnt });
    await app.call('dropout.override', { ...person, probability: null });
    expect((await app.call('dropout.explain', person)).probability).toBe(learnt);
    const people = await app.call('people.list', { assemblyId: copy.id });
    expect(people.filter(({ overridden }) => overridden)).toMatchObject([{ id: '__proto__', probability: 0 }]);
    const stranger = { assemblyId, personId: 'P9', probability: 1 };
    expect(await app.refusal('dropout.override', stranger)).toEqual(['no-such-person']);
  });

  it.each([HISTORY, { kind: 'column', column: 'dropout_probability' } as const])(
    'exports a workbook that repeats a run on the $kind with an override, and says when it no longer would',
    async (source) => {
      const app = openApp();
      await addPast(app, pastPanel());
      const { assemblyId } = await assemblyOnHistory(
        app,
        withColumn(ROSTER, 'dropout_probability', () => 0.3),
      );
      await app.call('dropout.set', { assemblyId, source });
      await app.call('dropout.override', { assemblyId, personId: 'P2', probability: 1 / 3 });
      const run = await app.choose(assemblyId, 2);
      const exported = () => app.call('exports.assembly', { assemblyId, kind: 'workbook' });
      const about = async () => XLSX.utils.sheet_to_csv(XLSX.read((await exported()).base64).Sheets['About this run']);
      const again = await app.importFiles([{ ...(await exported()), purpose: 'any' }]);
      expect(await app.choose(again.id, 2)).toMatchObject({ fingerprint: run.fingerprint, alternates: run.alternates });
      expect(await about()).not.toContain('Out of date');
      await app.call('dropout.override', { assemblyId, personId: 'P2', probability: 0.5 });
      expect(await about()).toContain('Out of date');
    },
  );
});

describe('adding an assembly to the history', () => {
  it('records all who sat, replaces an earlier copy, and does not predict the assembly from itself', async () => {
    const app = openApp();
    await addPast(app, pastPanel());
    const { assemblyId, view } = await assemblyOnHistory(app);
    const { alternates } = await app.choose(assemblyId, 2);
    const pastId = (await app.call('history.addAssembly', { assemblyId })).assemblies[1].id;
    await app.call('history.update', { pastId, note: 'Snow' });
    await app.call('attendance.mark', { assemblyId, personId: 'P1', mark: 'dropped' });
    await app.call('attendance.mark', { assemblyId, personId: alternates[0], mark: 'seated' });
    await app.call('attendance.mark', { assemblyId, personId: alternates[0], mark: 'dropped' });
    const { assemblies } = await app.call('history.addAssembly', { assemblyId });
    expect(assemblies.slice(1)).toMatchObject([
      { assemblyId, note: 'Snow', features: ['gender', 'age'], panel: 5, dropped: 2, pool: 7, quotas: 4 },
    ]);
    expect(await view()).toMatchObject({ inHistory: true, steps: { alternates: { state: 'done' } } });

    await app.call('assemblies.delete', { assemblyId });
    expect((await app.call('history.get', {})).assemblies[1]).toMatchObject({ assemblyId: null, panel: 5 });
    expect(readFileSync(join(app.folder, LIBRARY_FILE), 'latin1')).not.toMatch(/Person \d|\d Road/);
  });

  it('refuses one with no panel', async () => {
    const app = openApp();
    const { id: assemblyId } = await app.call('assemblies.create', { name: 'Empty' });
    expect(await app.refusal('history.addAssembly', { assemblyId })).toEqual(['no-panel']);
    expect(await app.call('dropout.historyUse', { assemblyId })).toMatchObject({ predictors: [], sentence: null });
  });
});

it('predicts from a distance given as a plain number, which needs no matching', async () => {
  const app = openApp();
  const rows = Array.from({ length: 200 }, (_, n) => `H${n},${(n / 4).toFixed(2)},${n >= 150 && n % 2 ? 'yes' : 'no'}`);
  await addPast(app, ['id,Distance (km),Dropped', ...rows].join('\n'));
  let row = 0;
  const roster = withColumn(ROSTER, 'Distance (km)', () => (row++ % 2 ? '44.4' : '3.3'));
  const { assemblyId, risks } = await assemblyOnHistory(app, roster);
  await app.call('dropout.set', { assemblyId, source: { ...HISTORY, predictors: ['Distance (km)'] } });
  const [near, far] = [...new Set(Object.values(await risks()))].sort();
  expect(near).toBeLessThan(0.05);
  expect(far).toBeGreaterThan(0.35);
  const { features, suggestions } = await app.call('history.matching', { assemblyId });
  expect(features.find(({ feature }) => feature === 'Distance (km)')).toMatchObject({ banded: true, values: [] });
  expect(suggestions).toEqual([]);
});
