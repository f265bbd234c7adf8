import { describe, expect, it } from 'vitest';
import { Matcher } from '../../src-main/dropout/matching/matcher.ts';
import { matchingView } from '../../src-main/dropout/matching/matching.ts';
import { matchKey } from '../../src-main/sheets/match-key.ts';
import type { Match } from '../../src-shared/history.ts';
import { assemblyOf } from '../support/synthetic-history.ts';

/** Values are separated by semicolons. */
const pastWith = (feature: string, values: string, each = 1) =>
  assemblyOf([feature], ...values.split(';').map((value): [string, number, number] => [value, each, 0]));
const rosterWith = (feature: string, values: string) => ({
  features: [feature],
  rows: values.split(';').map((value) => [value]),
});
const suggested = (...given: [Parameters<typeof matchingView>[0], Parameters<typeof matchingView>[1], Match[]?]) =>
  matchingView(given[0], given[1], given[2] ?? [], matchKey)
    .suggestions.map(({ matches }) => `${matches.map((m) => m.value ?? m.feature).join(' & ')} → ${matches[0].as}`)
    .sort();

describe('matches', () => {
  it('follow chains, whatever the spelling, and outlast the renaming of their feature', () => {
    const matcher = new Matcher(
      [
        { feature: 'sex', value: 'f', as: 'Woman' },
        { feature: 'Sex', as: 'Gender' },
        { feature: 'gender', value: 'WOMAN', as: 'Female' },
      ],
      matchKey,
    );
    expect([matcher.feature('SEX '), matcher.feature('Age')]).toEqual(['Gender', 'Age']);
    expect(['Sex', 'Gender', 'Grade'].map((feature) => matcher.value(feature, 'F'))).toEqual(['Female', 'Female', 'F']);
  });

  it('bring a circle to one name', () => {
    const matches = ['ab', 'bc', 'cb'].map(([feature, as]) => ({ feature, as }));
    expect([...'abc'].map((name) => new Matcher(matches, matchKey).feature(name))).toEqual(['b', 'b', 'b']);
  });

  it('are shown with their spellings and counts', () => {
    const matches = [
      { feature: 'sex', as: 'Gender' },
      { feature: 'Gender', value: 'F', as: 'Female' },
    ];
    const past = [pastWith('sex', 'F;', 2), pastWith('gender', 'female;male', 3)];
    expect(matchingView(past, rosterWith('Gender', 'Female'), matches, matchKey)).toEqual({
      features: [
        {
          feature: 'Gender',
          spellings: ['Gender', 'gender', 'sex'],
          banded: false,
          mixed: false,
          pastAssemblies: 2,
          inRoster: true,
          values: [
            { value: 'Female', spellings: ['F', 'Female', 'female'], pastPanelists: 5, inRoster: true },
            { value: 'male', spellings: ['male'], pastPanelists: 3, inRoster: false },
          ],
        },
      ],
      remembered: matches,
      suggestions: [],
    });
  });
});

describe('suggestions for features', () => {
  it.each([
    ['sex', 'Gender'],
    ['age_bracket', 'Age band'],
    ['AgeGroup', 'Age'],
    ['edu_level', 'Highest qualification'],
    ['Race/ethnicity', 'Ethnic group'],
    ['Disabilty', 'Disability'],
    ['Tenure', 'Housing status'],
  ])('match %s to %s by name', (past, roster) => {
    expect(suggested([pastWith(past, 'a')], rosterWith(roster, 'b'))).toEqual([`${past} → ${roster}`]);
  });

  it('match by values, unless any question might have them', () => {
    expect(suggested([pastWith('Q1', 'Woman;Man')], rosterWith('Gender', 'F;M;X'))).toEqual(['Q1 → Gender']);
    expect(suggested([pastWith('Q2', '16 to 24;25+')], rosterWith('Age', '16-24;25 or over'))).toEqual(['Q2 → Age']);
    expect(suggested([pastWith('Carer', 'Yes;No')], rosterWith('Disability', 'Yes;No'))).toEqual([]);
    expect(suggested([pastWith('Q1', '1;2;3')], rosterWith('Q2', '1;2;3'))).toEqual([]);
  });

  it('leave two columns of one assembly apart', () => {
    expect(suggested([assemblyOf(['Sex', 'Gender'], ['F', 'F', 1, 0])], null)).toEqual([]);
  });
});

describe('suggestions for values', () => {
  it.each([
    ['F;M', 'Female;Male', ['F → Female', 'M → Male']],
    ['Woman;Man;Non-binary', 'Female;Male;Other', ['Man → Male', 'Non-binary → Other', 'Woman → Female']],
    ['Y;N', 'Yes;No', ['N → No', 'Y → Yes']],
    ['1;0', 'Yes;No', ['0 → No', '1 → Yes']],
    ['Owner;Renter', 'Own;Rent', ['Owner → Own', 'Renter → Rent']],
    ['HS;Some colege', 'High school;Some college', ['HS → High school', 'Some colege → Some college']],
    ['Asian', 'Asian or Pacific Islander;White', ['Asian → Asian or Pacific Islander']],
    ['Male;Employed;North East;Ward 1;Zone A', 'Female;Unemployed;North West;Ward 2;Zone B', []],
    ['S', 'South;Suburban', []],
    ['1;2;3', 'Yes;No', []],
    ['16 to 24;75 and over', '16-24;75+', ['16 to 24 → 16-24', '75 and over → 75+']],
    ['18-24;25-34', 'Under 25;25-34', ['18-24 → Under 25']],
    ['16-24;25-34;35+', '16-34;35+', ['16-24 & 25-34 → 16-34']],
    ['18-34;35+', '16-24;25-34;35+', ['16-24 & 25-34 → 18-34']],
    ['16-34;35-64;65+', '16-34;35-64;65-74;75+', ['65-74 & 75+ → 65+']],
    ['16-29;30-44;45+', '16-24;25-44;45+', ['16-24 & 16-29 & 25-44 & 30-44 → 16-44']],
    ['16-29;30+', '16-44;45+', []],
    ['17;24;25;80', '16-24;25-64;65+', ['17 & 24 → 16-24', '25 → 25-64', '80 → 65+']],
    ['0-5 km;5-10 km', '0-5;5-10', ['0-5 km → 0-5', '5-10 km → 5-10']],
    ['£10k-£20k', '10,000 to 20,000', ['£10k-£20k → 10,000 to 20,000']],
  ])('from %s to %s', (past, roster, expected) => {
    expect(suggested([pastWith('x', past, 5)], rosterWith('x', roster))).toEqual(expected);
  });

  it('point to the commonest spelling where there is no roster', () => {
    const past = [pastWith('x', 'F', 2), pastWith('x', 'Woman', 9), pastWith('x', 'Female', 4)];
    expect(suggested(past, null)).toEqual(['F → Woman', 'Female → Woman']);
  });

  it('never join values that an assembly told apart, if only in its pool', () => {
    expect(suggested([pastWith('x', 'Own;Owner')], rosterWith('x', 'Own'))).toEqual([]);
    expect(suggested([pastWith('x', 'Owner;Owns')], rosterWith('x', 'Own'))).toHaveLength(1);
    const pool = [{ values: ['Own'], alternate: false }];
    expect(suggested([{ ...pastWith('x', 'Owner'), pool }], rosterWith('x', 'Own'))).toEqual([]);
  });

  it('are not repeated once accepted or declined', () => {
    const past = [pastWith('x', 'F;M;16-24;25 to 34')];
    const roster = rosterWith('x', 'Female;Male;16-34');
    const offered = matchingView(past, roster, [], matchKey).suggestions.flatMap(({ matches }) => matches);
    const declined = offered.map((match) => ({ ...match, as: match.value! }));
    expect(offered).toHaveLength(4);
    expect(suggested(past, roster, offered)).toEqual([]);
    expect(suggested(past, roster, declined)).toEqual([]);
  });
});
