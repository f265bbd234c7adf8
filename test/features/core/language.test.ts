import { describe, expect, it } from 'vitest';
import { messagesInSource } from '../../../scripts/catalogues.ts';
import { inLanguage, withProblemsWorded } from '../../../src-main/features/core/index.ts';
import { hashOf } from '../../../src-main/solve/instance.ts';
import { msg } from '../../../src-shared/language/message.ts';
import { recognise } from '../../../src-shared/language/recognise.ts';
import { Translator } from '../../../src-shared/language/translator.ts';
import { messageOf, warning } from '../../../src-shared/problems/problem.ts';
import { filesHolding } from '../../store/files.ts';
import { file, openApp } from '../app.ts';
import { QUOTAS, ROSTER } from '../small-assembly.ts';

const PLAIN = /[a-z]{2}/i;

/** With a stored run that warns of too small a pool, and of someone who was named twice. */
async function withWarnings(kept = 'B1', language = undefined) {
  const app = openApp();
  const { id: assemblyId } = await app.importFiles([
    file('roster.csv', ROSTER.replace('B1', kept)),
    file('quotas.csv', QUOTAS),
  ]);
  const settings = { budget: 9, seed: 1, scenarios: 20, testScenarios: 20, keep: [kept, kept] };
  await app.call('alternates.start', { assemblyId, settings, language });
  await expect
    .poll(() => app.call('alternates.status', { assemblyId }), { timeout: 50_000, interval: 10 })
    .toEqual({ state: 'idle' });
  const problems = async (language) => (await app.call('assemblies.get', { assemblyId, language })).run.problems;
  return { ...app, assemblyId, problems };
}

describe('the language of a request', () => {
  it('words stored problems, and changes nothing that is stored', async () => {
    const app = await withWarnings('B1', 'en-XA');
    const worded = await app.problems('en-XA');
    expect(worded).toHaveLength(2);
    for (const { message } of worded) expect(message).not.toMatch(PLAIN);
    expect((await app.problems()).map(({ message }) => message).sort()).toEqual([
      'You asked for 9 alternates, but only 8 could be chosen: the pool has nobody else who can stand by.',
      '“B1” is named more than once, and counts once.',
    ]);
    expect(filesHolding(app.folder, /\xef\xbd/)).toEqual([]);
  });

  it('words a refusal, may name a region, and must be known', async () => {
    const { call, refusal } = openApp();
    await expect(call('assemblies.get', { assemblyId: 'none', language: 'en-XA' })).rejects.toThrow(/^[^a-z]+$/i);
    expect(await refusal('assemblies.list', { language: 'de-AT' })).toEqual([]);
    for (const language of ['xx', '', 7, 'constructor'])
      expect(await refusal('assemblies.list', { language })).toEqual(['wrong-call']);
  });

  it('copies only what leads to a problem', async () => {
    const answer = { people: [{ cells: ['a'] }], deep: [null, { problems: [warning('cancelled', msg('Kept'))] }] };
    const before = structuredClone(answer);
    const worded = await inLanguage('en-XA', () => withProblemsWorded(answer));
    expect(worded.deep[1].problems[0].message).toBe('Ｋｅｐｔ');
    expect(worded.people).toBe(answer.people);
    expect(answer).toEqual(before);
  });
});

describe('a problem’s wording', () => {
  it.each(['secret@example.org', 'named'])('loses the erased id %s, and is still its message', async (id) => {
    const app = await withWarnings(id);
    await app.call('erasure.erase', { assemblyId: app.assemblyId, personId: id });
    expect((await app.problems()).find(({ code }) => code === 'named-twice').wording).toEqual({
      text: '“{id}” is named more than once, and counts once.',
      params: { id: 'erased-1' },
    });
    expect(filesHolding(app.folder, /secret/)).toEqual([]);
  });

  it('goes whole into a saved file, and gives way to the English where it is malformed', async () => {
    const app = await withWarnings();
    const saved = await app.call('saved.assembly', { assemblyId: app.assemblyId });
    const opened = async (file, language) => {
      const { assemblyId } = await app.call('saved.open', { file });
      return (await app.call('assemblies.get', { assemblyId, language })).run.problems;
    };
    expect(await opened(saved)).toEqual(await app.problems());

    const whole = JSON.parse(Buffer.from(saved.base64, 'base64').toString());
    const malformed = [
      7,
      'text',
      null,
      {},
      { text: '{' },
      { text: '{a}' },
      { text: '{a}', params: { a: { items: 1 } } },
    ];
    whole.content.records.runs[0].result.problems = malformed.map((wording) => ({
      ...warning('cancelled', 'As it was.'),
      wording,
    }));
    const changed = file(saved.name, JSON.stringify({ ...whole, checksum: hashOf(whole.content) }));
    const expected = malformed.map(() => 'As it was.');
    expect((await opened(changed)).map(messageOf)).toEqual(expected);
    expect((await opened(changed, 'de')).map(({ message }) => message)).toEqual(expected);
  });
});

describe('a problem from before there were parameters', () => {
  const catalogue = {
    '“{text}”': '„{text}“',
    'The time limit was reached.': 'Zeit um.',
    'It was made to fit. That is all there is to say.': 'Passend gemacht.',
    'With the method “{method}”: {problem}': 'Bei {method}: {problem}',
    '{feature} has no value {value}.': 'Kein {value} in {feature}.',
    'Its values are {values}.': 'Werte: {values}.',
    '{n, plural, one {# volunteer has} other {# volunteers have}} no figure but {risk, number, ::percent .#}.':
      '{n, plural, one {Einer} other {# Leute}} mit {risk, number}.',
  };

  it.each([
    ['1 volunteer has no figure but 12.5%.', 'Einer mit 0,125.'],
    ['1,200 volunteers have no figure but 5%.', '1.200 Leute mit 0,05.'],
    [
      '“Age” has no value “St. Ives”. Its values are “a”, “b” and “c”.',
      'Kein „St. Ives“ in „Age“. Werte: „a“, „b“ und „c“.',
    ],
    ['The time limit was reached. “Age” has no value “x”.', 'Zeit um. Kein „x“ in „Age“.'],
    ['With the method “exact”: It was made to fit. That is all there is to say.', 'Bei exact: Passend gemacht.'],
    [
      'With the method “exact”: The time limit was reached. Nobody {knows} this.',
      'Bei exact: Zeit um. Nobody {knows} this.',
    ],
  ])('is recognised: %s', (english, german) => {
    expect(new Translator('de', catalogue).say(recognise(english, Object.keys(catalogue)))).toBe(german);
  });

  it.each([
    'You asked for 1 alternate, but none could be chosen: the pool has nobody who can stand by.',
    'You asked for 1000 alternates, but only 7 could be chosen: the rest of the pool share a household with them, are ruled out, or belong to a group whose maximum is 0.',
    'With the method “exact”: The time limit was reached. These are the best found by then; the same seed may give others another time.',
    'Even the best choice found meets every quota in under 2% of scenarios, too few to choose by. It was made to come as close to the quotas as possible instead (the linear loss).',
    '3 volunteers have no dropout probability. The average, 12.5%, is used instead.',
    '2 of its pool are left out, as their groups are not all known.',
  ])('is among today’s messages: %s', (english) => {
    const said = new Translator('en-XA').say(recognise(english, [...messagesInSource().keys()]));
    expect(said.replace('exact', '')).not.toMatch(PLAIN);
  });
});
