import type { Message } from '../../../src-shared/language/message.ts';
import { compareKeys, ROSTER } from '../vocabulary.ts';
import type { Term } from '../vocabulary.ts';

/** That some features, or some values of one, should count as `as`. */
export interface Proposal {
  terms: Term[];
  as: string;
  reason: Message;
}

export interface Grounds {
  strength: number;
  reason: Message;
  /** The one is a slip of the other, which one assembly may well have beside it. */
  isSlip?: boolean;
}

/** The spelling to keep comes first: the roster's, or else the commonest. */
export function byPreference(a: Term, b: Term): number {
  const roster = Number(b.sheets.has(ROSTER)) - Number(a.sheets.has(ROSTER));
  return roster || b.pastPanelists - a.pastPanelists || compareKeys(a.key, b.key);
}

/** An assembly that used both names meant two things by them. */
export function sideBySide(a: Pick<Term, 'sheets'>, b: Pick<Term, 'sheets'>): boolean {
  for (const sheet of a.sheets) if (b.sheets.has(sheet)) return true;
  return false;
}

/** Pairs names off, on the strongest grounds first, so that accepting every proposal is consistent too. */
export function pairOff<T extends Term>(
  terms: readonly T[],
  isOpen: (term: T) => boolean,
  grounds: (term: T, kept: T) => Grounds | null,
): Proposal[] {
  const ranked = terms.toSorted(byPreference);
  const pairs = ranked.flatMap((term, at) => {
    if (!isOpen(term)) return [];
    const options = ranked.slice(0, at).flatMap((kept) => {
      const found = grounds(term, kept);
      return found && (found.isSlip || !sideBySide(term, kept)) ? [{ term, kept, ...found }] : [];
    });
    const [best, ...rest] = options.sort((a, b) => b.strength - a.strength);
    // “S” could be “South” or “Suburban”: a guess would be accepted unread.
    const isTorn = rest.some(({ kept, strength }) => strength === best.strength && sideBySide(kept, best.kept));
    return best && !isTorn ? [best] : [];
  });

  const merged = new Map<T, { sheets: Set<number> }>(terms.map((term) => [term, { sheets: new Set(term.sheets) }]));
  const proposals: Proposal[] = [];
  for (const { term, kept, reason, isSlip } of pairs.sort((a, b) => b.strength - a.strength)) {
    const [from, into] = [merged.get(term), merged.get(kept)];
    if (!from || !into || (!isSlip && sideBySide(from, into))) continue;
    for (const sheet of from.sheets) into.sheets.add(sheet);
    merged.delete(term);
    proposals.push({ terms: [term], as: kept.name, reason });
  }
  return proposals;
}
