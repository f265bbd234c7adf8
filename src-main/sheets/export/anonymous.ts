import type { AssemblyData, Roster } from '../../../src-shared/assembly.ts';
import type { RunSettings } from '../../../src-shared/settings.ts';
import { checkAssembly } from '../check.ts';
import { findColumn } from '../match-key.ts';
import { addColumn, HOUSEHOLD_HEADINGS, PROBABILITY_HEADINGS } from './as-used.ts';

/**
 * Just what a choice depends on: each person's id, standing, groups and risk, and a number for a shared household.
 * It gives the same fingerprint as the whole assembly.
 */
export function withoutPersonalDetails(data: AssemblyData, settings: RunSettings): AssemblyData {
  const { drawQuotas = [], extraQuotas = [], exclude = [] } = settings;
  const { roster, groups } = data;
  const { probabilities, households } = checkAssembly(data);
  const wanted = [...groups, ...drawQuotas, ...extraQuotas].map(({ feature }) => feature);
  const kept = [...new Set(wanted.map((feature) => findColumn(roster.columns, feature)))].filter((at) => at >= 0);
  const people = roster.people
    .map((person, index) => ({ person, probability: probabilities[index], household: households[index] }))
    .filter(({ person }) => person.standing !== 'left-out' || exclude.includes(person.id));
  const shared = [...Map.groupBy(people, ({ household }) => household)].filter(
    ([household, members]) => household !== null && members.length > 1,
  );
  const numbers = new Map(shared.flatMap(([, members], at) => members.map(({ person }) => [person.id, `H${at + 1}`])));
  const bare: Roster = {
    columns: kept.map((at) => roster.columns[at]),
    roles: { id: null, status: [], probability: null, household: [], name: [], contact: [] },
    people: people.map(({ person }) => ({ ...person, cells: kept.map((at) => person.cells[at]) })),
  };
  const [housed, household] = addColumn(bare, HOUSEHOLD_HEADINGS, 'last', ({ id }) => numbers.get(id) ?? '');
  const risks = new Map(people.map(({ person, probability }) => [person.id, String(probability ?? '')]));
  const [whole, probability] = addColumn(
    shared.length > 0 ? housed : bare,
    PROBABILITY_HEADINGS,
    'last',
    ({ id }) => risks.get(id) ?? '',
  );
  return {
    roster: { ...whole, roles: { ...whole.roles, probability, household: shared.length > 0 ? [household] : [] } },
    groups,
    dropout: { kind: 'column', column: probability },
  };
}
