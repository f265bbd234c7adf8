import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { FIXTURES } from '../support/shared-material.ts';
import { inFolderWith, launch } from './launch.ts';

const saying = (answer, code) => answer.problems.filter((problem) => problem.code === code);
const rolesOf = ({ sheets }) => Object.fromEntries(sheets[0].columns.map(({ heading, role }) => [heading, role]));

/** What a case asks for in words, beyond its groups. */
const ALSO = {
  'dropped-out-tab-becomes-pool': (answer) => expect(answer.alternates).toEqual(['R5', 'R6', 'R7', 'R8']),
  'foreign-status-column': (answer) =>
    expect(answer.problems.filter(({ column }) => column === 'Status')).toMatchObject([{ code: 'unused-column' }]),
  'history-stray-value': (answer) =>
    expect(saying(answer, 'suggested-match')[0].message).toContain('“Female.” to “Female”'),
  'id-heading-not-recognised': (answer) => expect(answer.panel.join()).toMatch(/^(K4\d\d,?){4}$/),
  'missing-column-hides-near-match': (answer) =>
    expect(saying(answer, 'missing-column')).toMatchObject([
      { severity: 'error', message: expect.stringContaining('Did you mean “age_bracket”?') },
    ]),
  'qualtrics-three-header-rows': (answer) => {
    expect(rolesOf(answer)).toMatchObject({ Status: 'detail', ResponseId: 'id' });
    expect(answer.unused).toContainEqual(expect.objectContaining({ kind: 'rows', rows: [2, 3] }));
  },
  'same-person-signs-up-twice': (answer) =>
    expect(saying(answer, 'duplicate-person')).toMatchObject([{ rows: [3, 10] }]),
  'second-people-tab-dropped': (answer) => expect(saying(answer, 'joined-sheets')).toMatchObject([{ sheet: 'Paper' }]),
  'selected-comma-dropped-out': (answer) => expect(answer.assemblies).toMatchObject([{ panel: 4, dropped: 1 }]),
  'small-tab-no-table': (answer) => expect([answer.counts.pool, saying(answer, 'no-quotas').length]).toEqual([8, 1]),
  'unticked-consent-stays-in-pool': (answer) =>
    expect([answer.counts.pool, saying(answer, 'unticked')]).toMatchObject([4, [{ column: 'Consent', rows: [8, 9] }]]),
  'withdrawn-column-ignored': (answer) => expect(answer.counts.leftOut).toBe(2),
};

describe.each(['sign-up-cases', 'form-cases'])('%s', (kind) => {
  it.each(readdirSync(join(FIXTURES, kind)))('%s', async (name) => {
    const cwd = join(FIXTURES, kind, name);
    const { command, groups, error } = JSON.parse(readFileSync(join(cwd, 'case.json'), 'utf8'));
    const { status, stdout } = await launch([...command, '--json'], { cwd }).ended;
    const answer = JSON.parse(stdout);
    const errors = answer.problems.filter(({ severity }) => severity === 'error');
    expect(status, JSON.stringify(errors)).toBe(error || name === 'missing-column-hides-near-match' ? 1 : 0);
    expect(groups ?? error ?? ALSO[name]).toBeDefined();
    if (error)
      expect(errors).toMatchObject([
        error.row ? { row: error.row } : { message: expect.stringContaining(error.mentions) },
      ]);
    if (groups) {
      const withQuotas = command.includes('--quotas') ? command.slice(1, 4) : [command[1]];
      const inspected =
        command[0] === 'inspect' ? stdout : (await launch(['inspect', ...withQuotas, '--json'], { cwd }).ended).stdout;
      expect(JSON.parse(inspected).groups).toEqual(groups);
    }
    ALSO[name]?.(answer);
  });
});

it('takes a form’s export to a panel, and that to alternates, with no further options', async () => {
  const { json } = inFolderWith();
  const form = join(FIXTURES, 'sign-up-cases/form-export');
  const { groups } = JSON.parse(readFileSync(join(form, 'case.json'), 'utf8'));
  const drawn = await json(
    'draw',
    join(form, 'assembly.xlsx'),
    '--size',
    '40',
    '--age-on',
    '2027-03-06',
    '--out',
    'drawn.xlsx',
  );
  expect([drawn.status, drawn.codes, drawn.panel.length]).toEqual([0, [], 40]);
  const chosen = await json('select', 'drawn.xlsx', '--alternates', '8');
  expect([chosen.status, chosen.codes, chosen.alternates.length]).toEqual([0, [], 8]);
  expect(chosen.groups).toMatchObject(groups.map(({ feature, value, min, max }) => ({ feature, value, min, max })));
  expect(chosen.groups[0].share).toBe(0.506);
});
