import { describe, expect, it } from 'vitest';
import { filesHolding } from '../../store/files.ts';
import { file, openApp } from '../app.ts';

const HEADER = 'Name,Date of birth,Postcode,What is your gender?';
const FORM = [
  'Volunteer 1,06/03/1997,ZX1 1AA,Woman',
  'Volunteer 2,13/03/1997,ZX2 1AA,Male',
  'Volunteer 3,01/02/1950,ZX1 2AA,I would rather keep that to myself',
  'Volunteer 4,02/01/2000,ZX9 9ZZ,Female',
];
const CENSUS =
  'Category,Value,Percent\nGender,Female,50\nGender,Male,50\nAge,16-29,25\nAge,30+,75\nArea,Quay,50\nArea,Hill,50\n';
const AREAS = 'Postcode,Area\nZX1,Quay\nZX2,Hill\nZX9 9ZZ,Hill\n';
const form = (rows) => file('form.csv', [HEADER, ...rows].join('\n'));

async function imported() {
  const app = openApp();
  const { draftId } = await app.call('imports.open', {
    files: [form(FORM), file('census.csv', CENSUS), file('areas.csv', AREAS)],
  });
  const mappings = [
    { column: 'Gender', from: 'Woman', to: 'Female' },
    { column: 'Gender', from: 'I would rather keep that to myself', to: 'Not said' },
  ];
  const choices = { size: 2, ageOn: '2027-03-06', mappings, addedGroups: [{ feature: 'Gender', value: 'Not said' }] };
  await app.call('imports.revise', { draftId, choices });
  const view = await app.call('imports.commit', { draftId });
  const assemblyId = view.id;
  const groupsOf = async ({ call } = app) => {
    const { columns } = await call('assemblies.get', { assemblyId });
    return (await call('people.list', { assemblyId })).map(({ cells }) =>
      ['Gender', 'Age', 'Area'].map((feature) => cells[columns.indexOf(feature)]).join(),
    );
  };
  return { app, view, assemblyId, groupsOf };
}
const GROUPS = ['Female,30+,Quay', 'Male,16-29,Hill', 'Not said,30+,Quay', 'Female,16-29,Hill'];
const seats = ({ groups }) => groups.map(({ min, max }) => `${min}-${max}`).join(' ');

describe('an assembly from a form and a census', () => {
  it('reads a newer roster by the same rules, in another session and on another computer', async () => {
    const { app, assemblyId, groupsOf } = await imported();
    const elsewhere = openApp();
    await elsewhere.call('saved.open', { file: await app.call('saved.assembly', { assemblyId }) });
    for (const later of [openApp(app.folder), elsewhere]) {
      // No date here shows its order, which the first file did.
      const newer = [form([FORM[0], FORM[2], 'Volunteer 5,07/03/1997,zx21bb,woman'])];
      const { draftId, problems, changes } = await later.call('imports.open', { files: newer, assemblyId });
      expect([problems.filter(({ severity }) => severity === 'error'), changes?.changed]).toEqual([[], []]);
      await later.call('imports.commit', { draftId });
      expect(await groupsOf(later)).toEqual([GROUPS[0], GROUPS[2], 'Female,16-29,Hill']);
    }
  });

  it('works the seats out again for another size, and the groups for another day or other bands', async () => {
    const { app, view, assemblyId, groupsOf } = await imported();
    expect([seats(view), await groupsOf()]).toEqual(['1-1 1-1 0-2 0-1 1-2 1-1 1-1', GROUPS]);
    expect(seats(await app.call('quotas.resize', { assemblyId, size: 20, slack: 1 }))).toBe(
      '9-11 9-11 0-20 4-6 14-16 9-11 9-11',
    );
    await app.call('quotas.setAgeOn', { assemblyId, ageOn: '2027-03-13' });
    expect((await groupsOf())[1]).toBe('Male,30+,Hill');
    const rebanded = await app.importFiles(
      [file('new.csv', CENSUS.replace('16-29', '16-59').replace('30+', '60+'))],
      assemblyId,
    );
    expect([rebanded.size, rebanded.columns]).toEqual([20, view.columns]);
    expect((await groupsOf()).map((groups) => groups.split(',')[1])).toEqual(['16-59', '16-59', '60+', '16-59']);
  });

  it('keeps the groups of those who are erased, and nothing that they typed', async () => {
    const { app, assemblyId, groupsOf } = await imported();
    for (const personId of ['4', '5']) await app.call('erasure.erase', { assemblyId, personId });
    expect(filesHolding(app.folder, /keep that to myself|ZX9 9ZZ|01\/02\/1950/)).toEqual([]);
    await app.call('quotas.setAgeOn', { assemblyId, ageOn: '2027-03-07' });
    expect(await groupsOf()).toEqual(GROUPS);
    await app.call('erasure.erase', { assemblyId, personId: null });
    await app.importFiles([file('census.csv', CENSUS)], assemblyId);
    expect([filesHolding(app.folder, /ZX\d|Woman|03\/1997/), await groupsOf()]).toEqual([[], GROUPS]);
  });

  it('gives the history its groups, and not the answers behind them', async () => {
    const { app, assemblyId } = await imported();
    await app.call('people.setStanding', { assemblyId, ids: ['2', '3'], standing: 'panel' });
    const { assemblies } = await app.call('history.addAssembly', { assemblyId });
    expect(assemblies[0].features.toSorted()).toEqual(['Age', 'Area', 'Gender']);
  });
});
