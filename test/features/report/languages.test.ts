import { describe, expect, it, onTestFinished } from 'vitest';
import { messagesInSource } from '../../../scripts/catalogues.ts';
import { WORD_KEY } from '../../../src-main/sheets/files/word-key.ts';
import { LANGUAGES } from '../../../src-shared/language/languages.ts';
import { translatorFor } from '../../../src-shared/language/translator.ts';
import { file, openApp } from '../app.ts';
import { QUOTAS, ROSTER, withColumn, withStatus } from '../small-assembly.ts';
import * as XLSX from 'xlsx';

const WORDS = [...messagesInSource().keys()].filter((text) => !/[{<]/.test(text));
const MISLEADING = ['selected', 'Status', 'gender', 'Left out', 'max', 'pool', 'id', 'Dropped', 'Quotas', 'min', 'Yes'];

/** Every language, and three translators who could hardly do worse. Each gives the language to ask for. */
const SPEAKERS = [
  ...Object.keys(LANGUAGES).map((language) => [language, async () => language]),
  ...Object.entries({
    'one word for everything': () => '’A/very long word, which Excel does not allow for a tab?',
    'words that mean something else': (at) => MISLEADING[at % MISLEADING.length],
    'no letters': (at) => ['_', ' ', String(at), '=1'][at % 4],
  }).map(([name, translate]) => [
    name,
    async () => {
      const { catalogue } = await translatorFor('fr');
      const before = { ...catalogue };
      WORDS.forEach((text, at) => (catalogue[text] = translate(at)));
      onTestFinished(() => {
        for (const text of WORDS) Reflect.deleteProperty(catalogue, text);
        Object.assign(catalogue, before);
      });
      return 'fr';
    },
  ]),
];

const savedAgain = (saved, change = () => {}) => {
  const book = XLSX.read(saved.base64);
  change(book);
  return { ...saved, base64: XLSX.write(book, { type: 'base64' }) };
};

/** All that a reader in German makes of a file. */
async function readBack({ call }, saved) {
  const opened = await call('imports.open', { files: [{ ...saved, purpose: 'any' }], language: 'de' });
  const view = await call('imports.commit', { draftId: opened.draftId });
  const people = await call('people.list', { assemblyId: view.id });
  return {
    id: view.id,
    read: {
      problems: opened.problems.map(({ code }) => code),
      groups: view.groups,
      roles: Object.values(view.roles).map((headings) => [headings ?? []].flat().length),
      people: people.map(({ id, name, standing, dropped, listed, probability }) => [
        id,
        name,
        standing,
        dropped,
        listed,
        probability,
      ]),
    },
  };
}

async function finished({ call }, kind, assemblyId, settings, language) {
  await call(`${kind}.start`, { assemblyId, settings, language });
  await expect
    .poll(async () => (await call(`${kind}.get`, { assemblyId })).status, { timeout: 50_000, interval: 10 })
    .toEqual({ state: 'idle' });
  return (await call(`${kind}.get`, { assemblyId })).latest.result;
}

describe.each(SPEAKERS)('written in %s', (name, speaker) => {
  it.each([
    ...(name in LANGUAGES ? [] : [['its own statuses', withStatus(ROSTER, { P2: 'dropped', B4: 'withdrawn' })]]),
    ['no ids or statuses', ROSTER.replace(/^\w+,|,\w+$/gm, '')],
  ])('the workbooks of a roster with %s read back, and repeat the choice', async (_, roster) => {
    const [language, app] = [await speaker(), openApp()];
    const { id: assemblyId } = await app.importFiles([file('roster.csv', roster), file('quotas.csv', QUOTAS)]);
    const ids = (await app.call('people.list', { assemblyId })).map(({ id }) => id);
    await app.call('people.setStanding', { assemblyId, ids: ids.slice(0, 4), standing: 'panel' });
    await app.call('people.setStanding', { assemblyId, ids: [ids[10]], standing: 'left-out' });
    await app.call('people.setHousehold', { assemblyId, columns: ['address'] });
    await app.call('dropout.override', { assemblyId, personId: ids[0], probability: 1 / 3 });
    const settings = { scenarios: 20, testScenarios: 20 };
    const run = await app.choose(assemblyId, 2, settings);

    for (const route of ['exports.assembly', 'report.file']) {
      const request = { assemblyId, kind: 'workbook' };
      const [english, own] = [await app.call(route, request), await app.call(route, { ...request, language })];
      const copy = await readBack(app, savedAgain(own));
      expect(copy.read).toEqual((await readBack(app, english)).read);
      expect(await app.choose(copy.id, 2, settings)).toMatchObject({
        fingerprint: run.fingerprint,
        alternates: run.alternates,
      });
      if (route === 'report.file')
        expect((await app.call('report.get', { assemblyId })).command.posix).toContain(own.name);
    }
  });

  it('the draw’s workbook repeats the draw', async () => {
    const [language, app] = [await speaker(), openApp()];
    const { id: assemblyId } = await app.importFiles([
      file('roster.csv', ROSTER.replaceAll('selected', 'pool')),
      file('quotas.csv', QUOTAS),
    ]);
    await app.call('people.setHousehold', { assemblyId, columns: ['address'] });
    const { lot, entrants, fingerprint } = await finished(app, 'draw', assemblyId, { size: 4, seed: 3 });
    const request = { assemblyId, which: 'latest' };
    const copy = await readBack(app, await app.call('draw.file', { ...request, language }));
    expect(copy.read).toEqual((await readBack(app, await app.call('draw.file', request))).read);
    expect(await finished(app, 'draw', copy.id, { size: 4, seed: 3 })).toMatchObject({ lot, entrants, fingerprint });
  });

  it('the template imports once it is filled in as its notes say', async () => {
    const app = openApp();
    const template = await app.call('exports.template', { language: await speaker() });
    const filled = savedAgain(template, ({ Sheets, SheetNames }) => {
      const [people, quotas, notes] = SheetNames.map((name) => Sheets[name]);
      const [selected, feature] = [/[“„«]\s*(.*?)\s*[”“»]/.exec(notes.B5.v)[1], people.H1.v];
      const row = (id, status, group, risk) => [
        id,
        `Person ${id}`,
        `${id}@example.org`,
        '',
        '',
        '',
        status,
        group,
        '',
        '',
        risk,
      ];
      XLSX.utils.sheet_add_aoa(people, [row('a', selected, 'F', '0.2'), row('b', '', 'F', '0.3')], { origin: 'A2' });
      XLSX.utils.sheet_add_aoa(quotas, [[feature, 'F', 0, 1]], { origin: 'A2' });
    });
    const { read } = await readBack(app, filled);
    expect(read).toMatchObject({ problems: [], groups: [{ value: 'F', min: 0, max: 1, panel: 1, pool: 1 }] });
    expect(read.people).toEqual([
      ['a', 'Person a', 'panel', false, false, 0.2],
      ['b', 'Person b', 'pool', false, false, 0.3],
    ]);
  });
});

it('translates all of a workbook but the user’s own text, hides its key, and leaves CSV as it is', async () => {
  const app = openApp();
  const roster = withColumn(ROSTER, 'Household', () => 'Kept');
  const { id: assemblyId } = await app.importFiles([file('roster.csv', roster), file('quotas.csv', QUOTAS)]);
  await app.call('people.setStanding', { assemblyId, ids: ['B4'], standing: 'left-out' });
  await app.choose(assemblyId, 2, { scenarios: 20, testScenarios: 20 });
  const exported = (kind, language) => app.call('exports.assembly', { assemblyId, kind, language });
  const book = XLSX.read((await exported('workbook', 'en-XA')).base64);
  expect(book.Workbook.Sheets.filter(({ Hidden }) => Hidden).map(({ name }) => name)).toEqual([WORD_KEY]);
  const shown = book.SheetNames.slice(0, -1)
    .map((name) => `${name} ${XLSX.utils.sheet_to_csv(book.Sheets[name])}`)
    .join();
  const wordsIn = (text) => new Set(text.replace(/[\da-f]{64}/, '').match(/[a-z]{2,}/gi));
  const ofSettings = new Set(['Understudy', 'Roster', 'UTC', 'auto', 'linear', 'standard']);
  expect(wordsIn(shown).difference(ofSettings)).toEqual(wordsIn(roster));
  expect(XLSX.read((await exported('workbook')).base64).SheetNames).not.toContain(WORD_KEY);
  expect(await exported('remaining-csv', 'en-XA')).toEqual(await exported('remaining-csv'));
});

it('names a translated tab in a problem as the workbook does', async () => {
  const app = openApp();
  const filled = savedAgain(await app.call('exports.template', { language: 'en-XA' }), ({ Sheets }) => {
    XLSX.utils.sheet_add_aoa(Object.values(Sheets)[1], [['Age', 'Old', 1, 'many']], { origin: 'A2' });
  });
  const { problems } = await app.call('imports.open', { files: [{ ...filled, purpose: 'any' }] });
  expect(problems).toContainEqual(expect.objectContaining({ sheet: 'Ｑｕｏｔａｓ', row: 2, column: 'ｍａｘ' }));
});

it.each(Object.keys(LANGUAGES))('makes an example in %s that works as the English one does', async (language) => {
  const app = openApp();
  const [english, own] = [
    await app.call('assemblies.createExample', {}),
    await app.call('assemblies.createExample', { language }),
  ];
  const essence = ({ groups, steps, suggestedHousehold, columns, candidateFeatures, expectedDropouts }) => ({
    groups: groups.map(({ min, max, panel, pool }) => [min, max, panel, pool]),
    steps: Object.values(steps).map(({ state, problems }) => [state, problems.length]),
    counts: [new Set(columns).size, suggestedHousehold.length, candidateFeatures.length],
    expectedDropouts,
  });
  expect(essence(own)).toEqual(essence(english));
  const exported = await app.call('exports.assembly', { assemblyId: own.id, kind: 'workbook', language });
  const copy = await app.importFiles([{ ...exported, purpose: 'any' }]);
  expect([copy.columns, copy.groups]).toEqual([own.columns, own.groups]);
  if (language === 'en-XA')
    expect(JSON.stringify([own.name, own.columns, own.groups.map(({ value }) => value)])).not.toMatch(/[a-z]/i);
});
