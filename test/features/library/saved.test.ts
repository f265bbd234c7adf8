import { createDecipheriv, createHash, scryptSync } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { seededRandom } from '../../../src-main/engine/random.ts';
import { FILE_FORMAT } from '../../../src-main/features/library/saved/contents.ts';
import { openStore } from '../../../src-main/store/store.ts';
import type { EncodedFile } from '../../../src-shared/views.ts';
import { filesIn } from '../../store/files.ts';
import { FIXTURES } from '../../support/shared-material.ts';
import { file, openApp } from '../app.ts';
import { pastPanel } from '../past-assembly.ts';
import { QUOTAS, ROSTER } from '../small-assembly.ts';

type App = ReturnType<typeof openApp>;

const textOf = ({ base64 }: EncodedFile) => Buffer.from(base64, 'base64').toString();
const asFile = (bytes: Buffer | string) => ({ name: 'sent.understudy', base64: Buffer.from(bytes).toString('base64') });

async function addPast({ call }: App, text: string, name: string) {
  const [{ draftId }] = await call('history.open', { files: [file('past.csv', text)] });
  await call('history.commit', { drafts: [{ draftId, name }] });
}

async function sender({ fromHistory = false } = {}) {
  const app = openApp();
  const { call } = app;
  const roster = file('village.csv', ROSTER.replace('Person 7', 'Pérson <b>7</b> 😀'));
  const { id: assemblyId } = await app.importFiles([roster, file('quotas.csv', QUOTAS)]);
  await addPast(app, pastPanel(), 'Past');
  if (fromHistory) await call('dropout.set', { assemblyId, source: { kind: 'history' } });
  await call('people.setHousehold', { assemblyId, columns: ['address'] });
  await call('dropout.override', { assemblyId, personId: 'P3', probability: 0.5 });
  await app.choose(assemblyId, 2);
  await app.choose(assemblyId, 4);
  await call('attendance.mark', { assemblyId, personId: 'P1', mark: 'dropped' });
  await call('erasure.erase', { assemblyId, personId: 'A1' });
  return { ...app, assemblyId, saved: await call('saved.assembly', { assemblyId }) };
}

async function seen({ call }: App, assemblyId: string) {
  const view = { ...(await call('assemblies.get', { assemblyId })), updatedAt: '' };
  return [view, await call('people.list', { assemblyId }), await call('attendance.get', { assemblyId })];
}

describe('a saved assembly', () => {
  it('is the same on another laptop, with its runs, studies and attendance', async () => {
    const from = await sender();
    const { assemblyId } = from;
    const study = { settings: { b: 1, a: 2 }, result: [{ P1: 0.1 }], version: '0.1.0', fingerprint: 'abc' };
    const store = openStore(from.folder);
    store.transaction(() => store.studies.add(assemblyId, 'any', { ...study, createdAt: new Date().toISOString() }));
    store.close();
    const saved = await from.call('saved.assembly', { assemblyId });
    expect(saved.name).toBe('Village.understudy');

    const to = openApp();
    const before = filesIn(to.folder);
    const opening = { name: 'Village', panel: 4, pool: 8, runs: 2, marks: 1, alreadyHere: false, fixesRisks: false };
    expect(await to.call('saved.preview', { file: saved })).toMatchObject(opening);
    expect(filesIn(to.folder)).toEqual(before);
    expect(await to.call('saved.open', { file: saved })).toMatchObject({ assemblyId, opening });
    expect(await seen(to, assemblyId)).toEqual(await seen(from, assemblyId));
    const there = openStore(to.folder);
    expect(JSON.stringify(there.studies.latest(assemblyId, 'any')?.settings)).toBe('{"b":1,"a":2}');
    there.close();
  });

  it('is added beside the one that it came from', async () => {
    const from = await sender();
    const before = await seen(from, from.assemblyId);
    const { opening, assemblyId } = await from.call('saved.open', { file: from.saved });
    expect(opening).toMatchObject({ name: 'Village (copy)', alreadyHere: true });
    expect(assemblyId).not.toBe(from.assemblyId);
    expect(await seen(from, from.assemblyId)).toEqual(before);
  });

  it.each([
    ['no history', true, async () => {}],
    ['another history', true, (to: App) => addPast(to, pastPanel({ young: 'Old' }), 'Other')],
    ['the same history', false, (to: App) => addPast(to, pastPanel(), 'Same')],
  ])('keeps risks from the history, and an up-to-date run, on a laptop with %s', async (_, fixesRisks, prepare) => {
    const from = await sender({ fromHistory: true });
    const { assemblyId } = from;
    const to = openApp();
    await prepare(to);
    const history = await to.call('history.get', {});
    expect((await to.call('saved.open', { file: from.saved })).opening).toMatchObject({ fixesRisks });
    const risks = async ({ call }: App) => (await call('people.list', { assemblyId })).map((one) => one.probability);
    expect(await risks(to)).toEqual(await risks(from));
    expect(await to.call('assemblies.get', { assemblyId })).toMatchObject({
      dropout: { kind: fixesRisks ? 'column' : 'history' },
      steps: { alternates: { state: 'done' } },
    });
    expect(await to.call('history.get', {})).toEqual(history);
  });

  it('opens after an editor has saved it again, or when compressed', async () => {
    const text = textOf((await sender()).saved);
    const indented = `\ufeff${JSON.stringify(JSON.parse(text), null, 2).replaceAll('\n', '\r\n')}`;
    const { call } = openApp();
    for (const bytes of [indented, Buffer.from(indented, 'utf16le'), gzipSync(text)]) {
      expect(await call('saved.preview', { file: asFile(bytes) })).toMatchObject({ panel: 4, runs: 2 });
    }
  });

  it('is refused with the cause, and stores nothing, if it is not as Understudy wrote it', async () => {
    const text = textOf((await sender()).saved);
    /** With a checksum to match, so that only the check of the contents can refuse it. */
    const rewritten = (from: string | RegExp, to: string) => {
      const whole = JSON.parse(text.replace(from, to));
      return JSON.stringify({
        ...whole,
        checksum: createHash('sha256').update(JSON.stringify(whole.content)).digest('hex'),
      });
    };
    const { call, folder } = openApp();
    const before = filesIn(folder);
    const cases: [Buffer | string, string, string][] = [
      ['', 'empty-file', 'empty'],
      [ROSTER, 'wrong-file-type', 'spreadsheet'],
      [text.slice(0, -40), 'damaged-file', 'cut off'],
      [gzipSync(text).subarray(0, 200), 'damaged-file', 'cut off'],
      [text.replace(`"format":${FILE_FORMAT}`, `"format":${FILE_FORMAT + 1}`), 'file-too-new', 'newer'],
      [text.replace('Person 8', 'Person 9'), 'damaged-file', 'changed'],
      [text.replace('"seed":5', `"seed":5,"x":${'['.repeat(99_999)}${']'.repeat(99_999)}`), 'damaged-file', 'changed'],
      [rewritten('"id":"P2"', '"id":"P1"'), 'damaged-file', 'Two people have one id'],
      [rewritten('"Person 8",', ''), 'damaged-file', 'more or fewer answers'],
      [rewritten('"standing":"pool"', '"standing":"king"'), 'damaged-file', 'people › 5 › standing'],
      [rewritten('"min":2', '"min":-2'), 'damaged-file', 'groups › 1 › min'],
      [rewritten(/"alternates":\[.*?]/, '"alternates":7'), 'damaged-file', 'runs › 1 › result'],
    ];
    for (const [bytes, code, words] of cases) {
      await expect(call('saved.open', { file: asFile(bytes) })).rejects.toMatchObject({
        problems: [{ code, file: 'sent.understudy', message: expect.stringContaining(words) }],
      });
    }
    expect(filesIn(folder)).toEqual(before);
  });

  it('is never misread with a byte changed', async () => {
    const bytes = Buffer.from((await sender()).saved.base64, 'base64');
    const { refusal } = openApp();
    const random = seededRandom(1, 'bytes');
    const start = bytes.indexOf('"checksum"');
    for (let trial = 0; trial < 300; trial++) {
      const changed = Buffer.from(bytes);
      const at = start + Math.floor(random() * (bytes.length - start));
      changed[at] ^= 1 << Math.floor(random() * 8);
      const codes = await refusal('saved.preview', { file: asFile(changed) });
      // The last of 17 digits can change and leave the number as it was.
      if (codes.length === 0) expect(JSON.parse(changed.toString())).toEqual(JSON.parse(bytes.toString()));
      else expect(codes).toEqual(['damaged-file']);
    }
  });
});

describe('a saved history', () => {
  it('adds what is new, once, and leaves the matches that were decided there', async () => {
    const from = await sender();
    await addPast(from, pastPanel({ young: 'Youth' }), 'Later');
    const remember = [
      { feature: 'age', value: 'Youth', as: 'Young' },
      { feature: 'sex', as: 'gender' },
    ];
    await from.call('history.match', { remember });
    const saved = await from.call('saved.history', {});

    const to = openApp();
    await addPast(to, pastPanel(), 'Past');
    await to.call('history.match', { remember: [{ feature: 'sex', as: 'sex' }] });
    expect((await to.call('saved.open', { file: saved })).opening).toEqual({
      kind: 'history',
      added: ['Later'],
      alreadyHere: ['Past'],
      matchesAdded: 1,
      matchesOverruled: 1,
    });
    expect((await to.call('saved.open', { file: saved })).opening).toMatchObject({ added: [], matchesAdded: 0 });
    expect((await to.call('history.get', {})).findings).toEqual((await from.call('history.get', {})).findings);
  });

  it('still knows an assembly’s own copy, whichever is opened first', async () => {
    const { call, assemblyId } = await sender();
    await call('history.addAssembly', { assemblyId });
    const files = [await call('saved.history', {}), await call('saved.assembly', { assemblyId })];
    for (const order of [files, files.toReversed()]) {
      const to = openApp();
      for (const saved of order) await to.call('saved.open', { file: saved });
      expect((await to.call('assemblies.get', { assemblyId })).inHistory).toBe(true);
    }
  });
});

it.each(Array.from({ length: FILE_FORMAT }, (_, index) => index + 1))('opens files of format %i', async (format) => {
  const { call } = openApp();
  const open = async (kind: string) => {
    const bytes = readFileSync(join(FIXTURES, 'libraries', `${kind}-${format}.understudy`));
    return (await call('saved.open', { file: asFile(bytes) })).opening;
  };
  expect(await open('assembly')).toMatchObject({ name: 'Village (synthetic)', panel: 4, runs: 1, marks: 1 });
  expect(await open('history')).toMatchObject({ added: ['Village (synthetic)'] });
});

describe('a locked file', () => {
  const password = 'Grüne Äpfel 😀';

  it('shows nothing, opens with its password alone, and tells a wrong one from damage', async () => {
    const from = await sender();
    const { assemblyId } = from;
    const saved = await from.call('saved.assembly', { assemblyId, password });
    const whole = JSON.parse(textOf(saved));
    expect(textOf(saved) + Buffer.from(whole.content, 'base64')).not.toMatch(/Person \d|Village|Female/);

    // As the docs describe it, with nothing of Understudy's.
    const { N, r, p, salt, nonce, tag } = whole.lock;
    const key = scryptSync(password, Buffer.from(salt, 'hex'), 32, { N, r, p, maxmem: 2 ** 28 });
    const decipher = createDecipheriv('aes-256-gcm', key, Buffer.from(nonce, 'hex')).setAuthTag(
      Buffer.from(tag, 'hex'),
    );
    const inner = gunzipSync(Buffer.concat([decipher.update(whole.content, 'base64'), decipher.final()]));
    expect(inner.toString()).toBe(textOf(from.saved));

    const to = openApp();
    const before = filesIn(to.folder);
    const refusal = (file: EncodedFile, given?: string) => to.refusal('saved.open', { file, password: given });
    const resealed = (lock: object) => {
      const checksum = createHash('sha256')
        .update(JSON.stringify([lock, whole.content]))
        .digest('hex');
      return asFile(JSON.stringify({ ...whole, lock, checksum }));
    };
    expect(await refusal(saved)).toEqual(['password-needed']);
    expect(await refusal(saved, '')).toEqual(['password-needed']);
    expect(await refusal(saved, password.toLowerCase())).toEqual(['wrong-password']);
    const damaged = [
      asFile(textOf(saved).slice(0, -40)),
      ...[salt, nonce, tag, whole.content].map((part) =>
        asFile(textOf(saved).replace(part, (part[0] === 'a' ? 'b' : 'a') + part.slice(1))),
      ),
      ...[{ N: 2 ** 30 }, { N: N + 1 }, { r: 2 ** 20 }, { p: 1e6 }, { p: 0 }, { tag: 'ab' }, { cipher: 'none' }].map(
        (change) => resealed({ ...whole.lock, ...change }),
      ),
    ];
    for (const file of damaged) expect(await refusal(file, password)).toEqual(['damaged-file']);
    expect(await refusal(asFile(JSON.stringify({ ...whole, format: FILE_FORMAT + 1 })))).toEqual(['file-too-new']);
    expect(filesIn(to.folder)).toEqual(before);

    await to.call('saved.open', { file: saved, password: password.normalize('NFD') });
    expect(await seen(to, assemblyId)).toEqual(await seen(from, assemblyId));
    expect(await to.call('saved.preview', { file: from.saved, password })).toMatchObject({ alreadyHere: true });
    expect(await from.refusal('saved.history', { password: '' })).toEqual(['wrong-call']);
  });
});
