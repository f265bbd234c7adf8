import type { Person } from '../../../src-shared/assembly.ts';
import { STATUS_ROLES } from '../../../src-shared/reading/rules.ts';
import type { ColumnRole } from '../../../src-shared/reading/rules.ts';
import { perValue } from '../match-key.ts';
import { peopleHeading } from '../words/headings.ts';
import { isMissing, termOf, yesOrNo } from '../words/vocabulary.ts';
import type { Term } from '../words/vocabulary.ts';

/** What a row's status and yes/no columns say. */
export interface Status {
  panel: boolean;
  dropped: boolean;
  listed: boolean;
  leftOut: boolean;
}

export type Position = Pick<Person, 'standing' | 'dropped' | 'listed'>;

/** The statuses to offer, and to suggest for a slip. */
export const STATUS_WORDS = ['selected', 'confirmed', 'dropped', 'alternate', 'pool', 'withdrawn', 'declined'];

const MEANINGS: Record<Term, Partial<Status>> = {
  panel: { panel: true },
  stayed: { panel: true },
  dropped: { panel: true, dropped: true },
  withdrew: { dropped: true, leftOut: true },
  alternate: { listed: true },
  pool: {},
  withdrawn: { leftOut: true },
  excluded: { leftOut: true },
};

/** What a yes and a no say under each kind of heading, and the words that stand for each. */
const ANSWERS: Partial<Record<ColumnRole, { yes: Partial<Status>; no: Partial<Status>; yeses: Term[]; noes: Term[] }>> =
  {
    selected: { yes: { panel: true }, no: {}, yeses: ['panel'], noes: ['pool'] },
    dropped: { yes: { dropped: true }, no: {}, yeses: ['dropped', 'withdrew'], noes: ['stayed'] },
    alternate: { yes: { listed: true }, no: {}, yeses: ['alternate'], noes: [] },
    eligible: { yes: {}, no: { leftOut: true }, yeses: [], noes: ['excluded', 'withdrawn', 'withdrew'] },
    withdrawn: { yes: MEANINGS.withdrew, no: {}, yeses: ['withdrawn', 'withdrew', 'dropped'], noes: ['stayed'] },
    excluded: { yes: { leftOut: true }, no: {}, yeses: ['excluded', 'withdrawn'], noes: [] },
    reply: { yes: {}, no: { leftOut: true }, yeses: ['panel', 'stayed'], noes: ['excluded', 'withdrawn', 'withdrew'] },
  };
const BETWEEN_TERMS = /[,;:/()>→]|\s[-–—]\s|\s(?:but|then|and|aber|dann|puis|mais|pero|luego)\s/i;
/** What an invitation is before it has an answer. */
const UNANSWERED =
  /^\s*(pending|invited|sent|contacted|maybe|tentative|no (reply|response|answer)|offen|en attente|pendiente)\s*$/i;
const DATE = /^\s*\d{1,4}[-./]\d{1,2}[-./]\d{1,4}\b/;

/** The term of a status, which may tell a story, as "Selected, dropped out" does, or give a reason for leaving. */
export function statusTerm(cell: string): Term | null {
  const whole = termOf(cell);
  if (whole) return whole;
  const [first, ...rest] = cell
    .split(BETWEEN_TERMS)
    .filter((part) => part.trim())
    .map(termOf);
  if (!first || first === 'dropped' || MEANINGS[first].leftOut) return first ?? null;
  const last = rest.at(-1);
  if (!last || rest.includes(null)) return null;
  const sat = MEANINGS[first].panel;
  if (last === 'dropped' || last === 'withdrew' || last === 'withdrawn') return sat ? 'dropped' : 'withdrawn';
  return last === 'excluded' || (sat && MEANINGS[last].panel) || (first === 'pool' && last === 'alternate')
    ? last
    : null;
}

/** Such a status changes nothing. By itself it does not show that a column is about who sits. */
export function isOnlySignedUp(cell: string): boolean {
  return /^\s*(new|volunteer|registered|applied|signed up|submitted|complete|neu|angemeldet|inscrite?|inscrit[oa])\s*$/i.test(
    cell,
  );
}

/** The kind of a status column: its heading tells a yes/no column from the status itself. */
export function statusRole(heading: string): ColumnRole {
  return STATUS_ROLES.find((role) => role === peopleHeading(heading)) ?? 'status';
}

/** What one cell says; null if it is not understood. */
export function meaningOf(role: ColumnRole, cell: string): Partial<Status> | null {
  const answers = ANSWERS[role];
  const ticked = answers ? yesOrNo(cell) : null;
  if (answers && ticked !== null) return ticked ? answers.yes : answers.no;
  if (isMissing(cell)) return {};
  const term = statusTerm(cell);
  if (!answers) return term ? MEANINGS[term] : isOnlySignedUp(cell) ? {} : null;
  if (term) return answers.yeses.includes(term) ? answers.yes : answers.noes.includes(term) ? answers.no : null;
  // The day on which someone left says that they did.
  if (DATE.test(cell) && (answers.yes.dropped || answers.yes.leftOut)) return answers.yes;
  const isNeutral = role === 'reply' ? UNANSWERED : /^\s*(eligible|available)\s*$/i;
  return !answers.yes.panel && !answers.yes.listed && isNeutral.test(cell) ? {} : null;
}

/** Gives what a row says in all its status columns together. A cell that is not understood says nothing. */
export function statusReader(roles: readonly ColumnRole[]): (cells: readonly string[]) => Status {
  const columns = roles.flatMap((role, position) =>
    STATUS_ROLES.includes(role) ? [{ position, meaning: perValue((cell) => meaningOf(role, cell)) }] : [],
  );
  return (cells) => {
    const status = { panel: false, dropped: false, listed: false, leftOut: false };
    for (const { position, meaning } of columns) Object.assign(status, meaning(cells[position]));
    return status;
  };
}

/** A known dropout stays on the panel even if marked as unable to attend: their seat is the one to fill. */
export function positionOf({ panel, dropped, listed, leftOut }: Status): Position {
  if (panel && (dropped || !leftOut)) return { standing: 'panel', dropped, listed: false };
  return { standing: leftOut ? 'left-out' : 'pool', dropped: false, listed: listed && !leftOut };
}

export function statusOf({ standing, dropped, listed }: Position): Status {
  return { panel: standing === 'panel', dropped, listed, leftOut: standing === 'left-out' };
}
