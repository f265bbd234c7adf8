import type { Person, Roster } from '../../../src-shared/assembly.ts';
import { msg, sentences } from '../../../src-shared/language/message.ts';
import type { Message } from '../../../src-shared/language/message.ts';
import { didYouMean, quote, quoteAll } from '../../../src-shared/language/phrases.ts';
import { warning } from '../../../src-shared/problems/problem.ts';
import type { Problem, ProblemCode } from '../../../src-shared/problems/problem.ts';
import { aboutAll, MOST_CAUSES, onceForEachCause } from '../causes.ts';
import { isBlank, perValue, wordKey } from '../match-key.ts';
import { meaningOf, positionOf, statusOf, statusRole, statusTerm } from '../people/status.ts';
import type { Position } from '../people/status.ts';
import { suggest } from '../suggest.ts';
import { peopleHeading, usualHeading } from '../words/headings.ts';
import { isMissing, termOf, yesOrNo } from '../words/vocabulary.ts';

/** The part that someone had in a past assembly. */
export type Part = 'stayed' | 'dropped' | 'pool' | 'alternate' | 'declined' | 'left-out';

/** `yes` and `no` answer the question "did they drop out?", and do not say whether they had a seat. */
type Answer = Part | 'yes' | 'no' | 'blank' | 'not-known';

// As `wordKey` spells them. Survey tools say "completed" of a form, so only a past assembly takes it for an outcome.
const FINISHED = /^(completed?|present)$/;
const OUTCOME = /^(outcome|attendance|finalstatus)$/;
/** A yes under such a heading means that the person stayed. */
const ASKS_WHO_STAYED = /^(?!.*(not|non|nicht|drop|noshow)).*(attend|stay|complet|particip|present|came|teil|asist)/;

function saysWhoLeft(heading: string): boolean {
  return ['dropped', 'withdrawn'].includes(peopleHeading(heading));
}

export function namesAnOutcome(heading: string): boolean {
  return (
    saysWhoLeft(heading) ||
    termOf(heading) === 'stayed' ||
    FINISHED.test(wordKey(heading)) ||
    OUTCOME.test(wordKey(heading))
  );
}

function statusColumn({ roles }: Roster): string | undefined {
  return roles.status.find((heading) => statusRole(heading) === 'status');
}

/** The column that says who dropped out, if one can be told by its heading. */
export function findOutcome(roster: Roster): string | null {
  const { columns, roles, people } = roster;
  const dropped = roles.status.find((heading) => statusRole(heading) === 'dropped') ?? roles.status.find(saysWhoLeft);
  const status = people.some((person) => person.dropped) ? statusColumn(roster) : undefined;
  return (
    dropped ??
    status ??
    columns.find(namesAnOutcome) ??
    statusColumn(roster) ??
    columns.find((heading) => usualHeading(heading) === 'status') ??
    null
  );
}

export function partOf({ standing, dropped, listed: isAlternate }: Position): Part {
  if (standing === 'panel') return dropped ? 'dropped' : 'stayed';
  return isAlternate ? 'alternate' : standing;
}

/** Null for a cell that is not understood. */
function answerIn(cell: string, yesMeansStayed: boolean): Answer | null {
  if (isBlank(cell)) return 'blank';
  const ticked = yesOrNo(cell);
  if (ticked !== null) return ticked === yesMeansStayed ? 'no' : 'yes';
  if (isMissing(cell)) return 'not-known';
  if (statusTerm(cell) === 'withdrew') return 'dropped';
  if (FINISHED.test(wordKey(cell))) return 'stayed';
  const status = meaningOf('status', cell);
  // The day on which someone left.
  if (!status && !yesMeansStayed && meaningOf('dropped', cell)?.dropped) return 'yes';
  const inPool = statusOf({ standing: 'pool', dropped: false, listed: false });
  return status && partOf(positionOf({ ...inPool, ...status }));
}

function unknownOutcome(cell: string, isStatus: boolean): Message {
  const options = isStatus ? ['confirmed', 'dropped', 'declined', 'alternate', 'pool'] : ['yes', 'no', 'n/a'];
  const advice = didYouMean(suggest(cell, options)) ?? msg('Use {options}.', { options: quoteAll(options, 'or') });
  return sentences(msg('{cell} does not say whether this person dropped out.', { cell: quote(cell) }), advice);
}

/** Tells who had a seat. Where nobody is marked as having had one, the list itself is the panel. */
function seating(roster: Roster, byStatus: boolean, poolSheets: string[]): (person: Person) => boolean {
  const { columns, roles, people } = roster;
  if (byStatus || people.some(({ standing }) => standing === 'panel')) {
    return ({ standing }) => standing === 'panel';
  }
  const marks = roles.status
    .filter((heading) => ['status', 'selected'].includes(statusRole(heading)))
    .map((heading) => columns.indexOf(heading));
  return (person) =>
    partOf(person) === 'pool' &&
    !poolSheets.includes(person.place.sheet ?? '') &&
    marks.every((position) => isBlank(person.cells[position]));
}

/**
 * Everybody's part, by their standing and the column `outcome`. Those who declined before the panel was settled, or
 * whose outcome is n/a, are left out (Assos et al., E.1).
 */
export function readOutcomes(
  roster: Roster,
  outcome: string,
  poolSheets: string[],
): { parts: Part[]; problems: Problem[] } {
  const { columns, roles, people } = roster;
  const [position, status] = [outcome, statusColumn(roster) ?? ''].map((heading) => columns.indexOf(heading));
  const yesMeansStayed = ASKS_WHO_STAYED.test(wordKey(outcome));
  const answerTo = perValue((cell) => answerIn(cell, yesMeansStayed));
  const answers = people.map(({ cells }) => answerTo(cells[position]));
  const hadSeat = seating(roster, position === status || answers.includes('stayed'), poolSheets);
  // “Dropped” and “No show” complement each other.
  const alsoLeft = saysWhoLeft(outcome)
    ? roles.status.filter(saysWhoLeft).map((heading) => columns.indexOf(heading))
    : [];
  const termIn = perValue(statusTerm);
  const declined = perValue((cell) => wordKey(cell) === 'declined');
  // A column of ticks leaves the other answer blank. Beside both answers, a blank is more likely an oversight.
  const onlyTicks = !answers.includes(yesMeansStayed ? 'yes' : 'no');
  const blankMeansDropped = yesMeansStayed && onlyTicks && answers.includes('no');

  const parts = people.map((person, index): Part => {
    const { cells } = person;
    const answer = answers[index];
    if (status >= 0 && declined(cells[status])) return 'left-out';
    // The reader has already weighed a status that it knows against the other columns and the sheets.
    const term = position === status ? termIn(cells[position]) : null;
    if (term && term !== 'withdrew') return partOf(person);
    if (answer === 'not-known') return hadSeat(person) ? 'left-out' : partOf(person);
    if (answer !== null && answer !== 'yes' && answer !== 'no' && answer !== 'blank') return answer;
    if (!hadSeat(person)) return partOf(person);
    const byStatus =
      (person.dropped && roles.status.includes(outcome)) ||
      alsoLeft.some((at) => meaningOf('dropped', cells[at])?.dropped);
    return answer === 'yes' || byStatus || (answer === 'blank' && blankMeansDropped) ? 'dropped' : 'stayed';
  });

  const unread = people.filter((_, index) => answers[index] === null);
  const isStatus = position === status || usualHeading(outcome) === 'status';
  const isForeign = new Set(unread.map(({ cells }) => cells[position])).size > MOST_CAUSES;
  const cause = isForeign ? msg('This column does not say who dropped out. Choose another, or correct it.') : undefined;
  const explain = perValue((cell) => unknownOutcome(cell, isStatus));
  const problems = onceForEachCause(
    unread.map(({ cells, place }) => ({
      severity: 'error',
      code: 'unknown-status',
      wording: explain(cells[position]),
      ...place,
      column: outcome,
      cause,
    })),
  );
  const warnOfAll = (
    code: ProblemCode,
    applies: (index: number) => boolean,
    word: (count: number) => Message,
  ): void => {
    const found = people.filter((_, index) => applies(index));
    if (found.length === 0) return;
    problems.push({
      ...aboutAll(warning(code, word(found.length)), found),
      column: outcome,
    });
  };
  warnOfAll(
    'left-out',
    (index) => parts[index] === 'left-out',
    (count) =>
      msg(
        'Not counted, as they declined, were not eligible or have no known outcome: {count, plural, one {# person} other {# people}}.',
        { count },
      ),
  );
  warnOfAll(
    'blank-outcome',
    (index) => !onlyTicks && answers[index] === 'blank' && parts[index] === 'stayed',
    (count) =>
      msg(
        /* Files are read by the headings and answers that this names: leave those in English */ 'With a blank outcome, and counted as having stayed: {count, plural, one {# person} other {# people}}. Fill it in, or type n/a to leave them out.',
        { count },
      ),
  );
  warnOfAll(
    'dropped-not-on-panel',
    (index) => !yesMeansStayed && answers[index] === 'yes' && ['pool', 'alternate'].includes(parts[index]),
    (count) =>
      msg(
        'Marked as dropped but not on the panel, and so not counted: {count, plural, one {# person} other {# people}}. If they were, mark them as selected.',
        { count },
      ),
  );
  return { parts, problems };
}
