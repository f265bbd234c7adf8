// Pool members whom the organiser may want left out, and is told of either way.
import type { Group, Person, Roster } from '../../../src-shared/assembly.ts';
import { msg } from '../../../src-shared/language/message.ts';
import { quote } from '../../../src-shared/language/phrases.ts';
import { warning } from '../../../src-shared/problems/problem.ts';
import type { Understanding } from '../../../src-shared/reading/reading.ts';
import type { ReadingRules } from '../../../src-shared/reading/rules.ts';
import { aboutAll } from '../causes.ts';
import type { Finding } from '../causes.ts';
import { findColumn, matchKey, perValue } from '../match-key.ts';
import { incompleteMembers } from '../values/repair.ts';
import { isMissing, yesOrNo } from '../words/vocabulary.ts';
import { findRepeats, repeatWarnings } from './repeats.ts';
import { statusRole } from './status.ts';

function leaveOut(people: Person[]): void {
  for (const person of people) Object.assign(person, { standing: 'left-out', listed: false });
}

function poolOf({ people }: Roster): Person[] {
  return people.filter(({ standing }) => standing === 'pool');
}

/** A form leaves a box that was not ticked blank, which is no yes, and no clear no. */
function untickedIn(roster: Roster): { column: string; people: Person[] }[] {
  const boxes = roster.roles.status
    .filter((column) => statusRole(column) === 'eligible')
    .map((column) => roster.columns.indexOf(column));
  return boxes.flatMap((at) => {
    const answerTo = perValue(yesOrNo);
    if (!roster.people.some(({ cells }) => answerTo(cells[at]))) return [];
    // A form in two languages has two columns for one box, and nobody fills both.
    const twins = boxes.filter((other) =>
      roster.people.every(({ cells }) => isMissing(cells[at]) || isMissing(cells[other])),
    );
    const people = poolOf(roster).filter(({ cells }) => [at, ...twins].every((box) => isMissing(cells[box])));
    return people.length > 0 ? [{ column: roster.columns[at], people }] : [];
  });
}

function leaveOutByAnswer(roster: Roster, rules: ReadingRules, problems: Finding[]): void {
  for (const [column, answers] of Map.groupBy(rules.leaveOut ?? [], (rule) => rule.column)) {
    const at = findColumn(roster.columns, column);
    const keys = new Set(answers.map(({ value }) => matchKey(value)));
    const isNamed = perValue((cell) => keys.has(matchKey(cell)) || (keys.has('') && isMissing(cell)));
    const people = at < 0 ? [] : poolOf(roster).filter(({ cells }) => isNamed(cells[at]));
    if (people.length === 0) continue;
    leaveOut(people);
    const message = msg(
      '{count, plural, one {# person is} other {# people are}} left out for their answer under {column}, as you asked.',
      { count: people.length, column: quote(column) },
    );
    problems.push(aboutAll(warning('left-out', message), people));
  }
}

/** Leaves out those whom the rules name, and counts those whom they could. */
export function settleDoubtful(
  roster: Roster,
  groups: readonly Group[],
  features: string[],
  rules: ReadingRules,
  problems: Finding[],
): Pick<Understanding, 'incomplete' | 'unticked' | 'repeated'> {
  const repeats = findRepeats(roster, features);
  // A row that has a seat keeps it.
  const spare = repeats.flatMap((pair) => pair.find(({ standing }) => standing === 'pool') ?? []);
  if (rules.keepLaterRows) leaveOut(spare);
  for (const problem of repeatWarnings(roster, repeats, Boolean(rules.keepLaterRows))) problems.push(problem);

  const unticked = untickedIn(roster).map(({ column, people }) => ({ column, count: people.length }));
  leaveOutByAnswer(roster, rules, problems);
  for (const { column, people } of untickedIn(roster)) {
    const message = msg(
      '{count, plural, one {# person has} other {# people have}} no tick under {column}, and can still be chosen. Leave them out if they must not be.',
      { count: people.length, column: quote(column) },
    );
    problems.push({ ...aboutAll(warning('unticked', message), people), column });
  }

  const incomplete = incompleteMembers(roster, groups, features);
  if (rules.skipIncomplete && incomplete.length > 0) {
    leaveOut(incomplete);
    const message = msg(
      '{count, plural, one {# pool member is} other {# pool members are}} left out for having a blank feature.',
      { count: incomplete.length },
    );
    problems.push(warning('skipped-incomplete', message));
  }
  return { incomplete: incomplete.length, unticked, repeated: repeats.length };
}
