import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { pastPanel } from '../features/past-assembly.ts';
import { QUOTAS, ROSTER, withColumn } from '../features/small-assembly.ts';
import { inFolderWith } from './launch.ts';

const FIXTURES = join(import.meta.dirname, '../fixtures');
const FILES = { 'past.csv': pastPanel(), 'roster.csv': ROSTER, 'quotas.csv': QUOTAS };
const FIT = ['fit', 'past.csv', '--predict', 'roster.csv'];
const SELECT = ['select', 'roster.csv', '--quotas', 'quotas.csv', '--alternates', '2', '--seed', '1'];

describe('fit', () => {
  it('reaches the known maximum likelihood on the large synthetic history', async () => {
    const [history, roster] = ['history/large.csv', 'instances/town-30/roster.csv'].map((path) => join(FIXTURES, path));
    const answer = await inFolderWith().json('fit', history, '--predict', roster, '--plain');
    expect(Math.abs(answer.logLikelihood + 1128.365)).toBeLessThan(0.05);
    expect(answer.predictors).toEqual(['gender', 'age', 'housing', 'ethnicity', 'education', 'disability']);
    expect(Object.keys(answer.probabilities)).toHaveLength(readFileSync(roster, 'utf8').trim().split('\n').length - 1);
  });

  it('needs only the people, and with one predictor the plain fit is each group’s own rate', async () => {
    const roster = 'id,age,gender,dropout_probability\n__proto__,Young,Male,high\n007,Old,,\n';
    const { json, cwd } = inFolderWith({ ...FILES, 'roster.csv': roster });
    const answer = await json(...FIT, '--plain', '--features', 'Age', '--out', 'risks.csv');
    expect(answer).toMatchObject({ status: 0, problems: [], predictors: ['age'] });
    expect(Object.entries(answer.probabilities)).toEqual([
      ['__proto__', expect.closeTo(0.75, 2)],
      ['007', expect.closeTo(0, 2)],
    ]);
    expect(readFileSync(join(cwd, 'risks.csv'), 'utf8')).toContain(`007,${answer.probabilities['007']}`);
  });

  it.each([
    ['no-past-dropouts', pastPanel().replaceAll('yes', 'no')],
    ['all-past-dropouts', pastPanel().replaceAll(',no', ',yes')],
    ['small-history', 'gender,age,Dropped\nMale,Old,yes\nFemale,Young,no\n'],
    ['no-shared-feature', 'id,colour,Dropped\n1,Red,yes\n2,Red,no\n'],
    ['unseen-group', pastPanel({ young: 'Teen' })],
    ['suggested-match', pastPanel().replaceAll('Female', 'Woman')],
  ])('gives usable probabilities with the warning %s', async (code, past) => {
    const { json } = inFolderWith({ ...FILES, 'past.csv': past });
    for (const answer of await Promise.all([json(...FIT), json(...FIT, '--plain')])) {
      expect([answer.status, answer.codes]).toEqual([0, expect.arrayContaining([code])]);
      const usable = Object.values(answer.probabilities).filter((p) => typeof p === 'number' && p > 0 && p < 1);
      expect(usable).toHaveLength(12);
    }
  });

  it('says which of the quotas’ features the history lacks', async () => {
    const { json } = inFolderWith({ ...FILES, 'past.csv': pastPanel({ age: 'cohort' }) });
    const { predictors, problems } = await json(...FIT, '--quotas', 'quotas.csv');
    expect(predictors).toEqual(['gender']);
    expect(problems).toContainEqual(expect.objectContaining({ code: 'unshared-feature', column: 'age' }));
  });

  it('says what is wrong with its input', async () => {
    const { json } = inFolderWith({ ...FILES, 'bare.csv': 'id,age\n1,Old\n2,Young\n' });
    expect(await json('fit', 'bare.csv', '--predict', 'roster.csv')).toMatchObject({
      status: 1,
      problems: [{ code: 'no-outcome', file: 'bare.csv' }],
    });
    expect(await json(...FIT, '--features', 'height')).toMatchObject({ status: 1, codes: ['missing-column'] });
    expect(await json(...FIT, '--out', 'past.csv')).toMatchObject({ status: 2, codes: ['wrong-call'] });
  });
});

describe('--history', () => {
  it('chooses with the probabilities that fit gives, in place of the roster’s', async () => {
    const roster = withColumn(ROSTER, 'dropout_probability', () => 'high');
    const { json, cwd } = inFolderWith({
      ...FILES,
      'roster.csv': roster,
      'more.csv': 'age,Dropped\nOld,yes\nOld,no\n',
    });
    const { probabilities } = await json('fit', 'more.csv', 'past.csv', '--predict', 'roster.csv');
    const learnt = await json(...SELECT, '--history', 'past.csv', '--history', 'more.csv');
    expect(learnt.status).toBe(0);
    writeFileSync(
      join(cwd, 'roster.csv'),
      withColumn(ROSTER, 'dropout_probability', (id) => probabilities[id]),
    );
    expect(await json(...SELECT)).toMatchObject({ fingerprint: learnt.fingerprint, alternates: learnt.alternates });
  });

  it('cannot go with one rate for all, and stops at a history that cannot be read', async () => {
    const { json } = inFolderWith(FILES);
    expect(await json(...SELECT, '--history', 'past.csv', '--dropout-rate', '0.1')).toMatchObject({ status: 2 });
    expect(await json(...SELECT, '--history', 'lost.csv')).toMatchObject({ status: 1, codes: ['unreadable-file'] });
  });
});
