import type { Person } from '../../../src-shared/assembly.ts';
import type { ColumnRole } from '../../../src-shared/reading.ts';
import { peopleHeading } from '../layout/headings.ts';
import { isBlank, matchKey, perValue, wordKey } from '../match-key.ts';

/** What a row's status and yes/no columns say. */
export interface Status {
  panel: boolean;
  dropped: boolean;
  listed: boolean;
  leftOut: boolean;
}

export type Position = Pick<Person, 'standing' | 'dropped' | 'listed'>;

export const STATUS_ROLES: readonly ColumnRole[] = ['status', 'selected', 'dropped', 'alternate', 'eligible'];

/** The statuses to offer, and to suggest for a slip. */
export const STATUS_WORDS = ['selected', 'confirmed', 'dropped', 'alternate', 'pool', 'withdrawn', 'declined'];

/** As `wordKey` spells them. */
const STATUSES: [RegExp, Partial<Status>][] = [
  [
    /^(selected|confirmed|panel|ausgewahlt|bestatigt|selectionnee?|confirmee?|(selecciona|confirma)d[oa])$/,
    { panel: true },
  ],
  [/^(dropped|droppedout|dropout|ausgefallen|abgesprungen)$/, { panel: true, dropped: true }],
  [/^(alternate|reserve|ersatz|nachrucker|suppleante?|suplente|reserva)$/, { listed: true }],
  [/^(pool|remaining|notselected|nichtausgewahlt|nonselectionnee?|noseleccionad[oa])$/, {}],
  [/^(withdrawn|declined|deleted|testsubmission|leftout|zuruckgezogen|retiree?|retirad[oa])$/, { leftOut: true }],
];
const YES = /^(yes|y|true|t|1|x|i?agreed?|iconsent|ja|j|wahr|oui|vrai|s[ií]|verdadero|[✓✔☑✅])$/u;
const NO = /^(no|n|false|f|0|nein|falsch|non|faux|falso|[-☐])$/u;

/** The kind of a status column: its heading tells a yes/no column from the status itself. */
export function statusRole(heading: string): ColumnRole {
  return STATUS_ROLES.find((role) => role === peopleHeading(heading)) ?? 'status';
}

/** What one cell says; null if it is not understood. */
export function meaningOf(role: ColumnRole, cell: string): Partial<Status> | null {
  if (isBlank(cell)) return {};
  if (role === 'status') return STATUSES.find(([words]) => words.test(wordKey(cell)))?.[1] ?? null;
  // Forms give answers such as "Yes, I can attend".
  const answer = matchKey(cell.replace(/^(\s*\p{L}+)(\s*[,.;:!]|\s+[-–—]\s).*/su, '$1'));
  const yes = YES.test(answer);
  if (!yes && !NO.test(answer)) return null;
  if (role === 'eligible') return yes ? {} : { leftOut: true };
  if (!yes) return {};
  return role === 'selected' ? { panel: true } : role === 'dropped' ? { dropped: true } : { listed: true };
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
