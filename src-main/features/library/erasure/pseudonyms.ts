const PSEUDONYM = /^erased-(\d{1,9})$/;
/** Letters or signs, a short number, and perhaps the number that tells two equal ids apart. */
const NUMBERED = /^(\D*)\d{1,6}(-\d{1,3})?$/;
const SERIES = /^\p{L}?[\p{P}\s]?$/u;

/**
 * Tells the ids that could say who someone is, such as e-mail addresses, names and phone numbers. A reference number,
 * such as 17, V017 or Leeds-017 in a roster of Leeds numbers, says nothing without the organiser's own files.
 */
export function personalIdTest(ids: readonly string[]): (id: string) => boolean {
  const byPrefix = Map.groupBy(ids, (id) => NUMBERED.exec(id)?.[1]);
  return (id) => {
    if (PSEUDONYM.test(id)) return false;
    const prefix = NUMBERED.exec(id)?.[1];
    if (prefix === undefined) return true;
    return !SERIES.test(prefix) && (byPrefix.get(prefix)?.length ?? 0) <= Math.max(2, ids.length / 2);
  };
}

/**
 * A fresh id for each of these. They sort as the old ones did, so that once everyone has one, the same seed still
 * gives the same people.
 */
export function pseudonyms(ids: Iterable<string>, taken: Iterable<string>): Map<string, string> {
  let last = 0;
  for (const id of taken) last = Math.max(last, Number(PSEUDONYM.exec(id)?.[1] ?? 0));
  const sorted = [...ids].sort();
  const digits = String(last + sorted.length).length;
  return new Map(sorted.map((id, index) => [id, `erased-${String(last + index + 1).padStart(digits, '0')}`]));
}
