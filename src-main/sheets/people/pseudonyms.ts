const PSEUDONYM = /^erased-(\d{1,9})$/;
/** Letters or signs, a short number, and perhaps the number that tells two equal ids apart. */
const NUMBERED = /^(\D*)\d{1,6}(-\d{1,3})?$/;
const SERIES = /^\p{L}?[\p{P}\s]?$/u;

export function isPseudonym(id: string): boolean {
  return PSEUDONYM.test(id);
}

/**
 * Tells the ids that could say who someone is, such as e-mail addresses, names and phone numbers. A reference number,
 * such as 17, V017 or Leeds-017 in a roster of Leeds numbers, says nothing without the organiser's own files.
 */
export function personalIdTest(ids: readonly string[]): (id: string) => boolean {
  const byPrefix = Map.groupBy(ids, (id) => NUMBERED.exec(id)?.[1]);
  return (id) => {
    if (isPseudonym(id)) return false;
    const prefix = NUMBERED.exec(id)?.[1];
    if (prefix === undefined) return true;
    return !SERIES.test(prefix) && (byPrefix.get(prefix)?.length ?? 0) <= Math.max(2, ids.length / 2);
  };
}

/** All numbers have as many digits, so the new ids sort in the order given. */
function numbered(ids: readonly string[], prefix: string, after = 0): Map<string, string> {
  const digits = String(after + ids.length).length;
  return new Map(ids.map((id, index) => [id, `${prefix}-${String(after + index + 1).padStart(digits, '0')}`]));
}

/** A fresh id for each of these. Among themselves, they sort as the old ones did. */
export function pseudonyms(ids: Iterable<string>, taken: Iterable<string>): Map<string, string> {
  let last = 0;
  for (const id of taken) last = Math.max(last, Number(PSEUDONYM.exec(id)?.[1] ?? 0));
  return numbered([...ids].sort(), 'erased', last);
}

/**
 * Ids for an auditor's file. All that a seed takes from ids is their order, so these sort as `inOrder` stands. Everyone
 * gets one: a reference number that stayed would sort elsewhere among them.
 */
export function standIns(inOrder: readonly string[], as: 'person' | 'entrant'): Map<string, string> {
  return numbered(inOrder, as);
}
