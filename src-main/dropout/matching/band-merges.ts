import { msg } from '../../../src-shared/language/message.ts';
import { readBand, writeBand } from '../../../src-shared/reading/bands.ts';
import type { Band } from '../../../src-shared/reading/bands.ts';
import type { Term } from '../vocabulary.ts';
import { byPreference, pairOff, sideBySide } from './pairing.ts';
import type { Proposal } from './pairing.ts';

type Banded = Term & Band;

/** Bands that overlap, and the range that they cover. */
interface Stretch extends Band {
  bands: Banded[];
}

/** Bands that only touch, as “0-5” and “5-10” do, stay apart. */
function stretchesOf(bands: readonly Banded[]): Stretch[] {
  const stretches: Stretch[] = [];
  for (const band of bands.toSorted((a, b) => a.low - b.low || 0)) {
    const last = stretches.at(-1);
    if (last && band.low < last.high) {
      last.bands.push(band);
      last.high = Math.max(last.high, band.high);
    } else stretches.push({ low: band.low, high: band.high, bands: [band] });
  }
  return stretches;
}

/** The one name for a stretch. Null where merging would not help, or would leave nothing to tell people apart by. */
function mergeOf(stretch: Stretch, isOnlyStretch: boolean): Omit<Proposal, 'terms'> | null {
  const bands = stretch.bands.toSorted(byPreference);
  const isSplit = bands.some((band, at) => bands.slice(0, at).some((other) => sideBySide(band, other)));
  if (!isSplit) return { as: bands[0].name, reason: msg('These bands cover much the same range.') };
  const everywhere = new Set(bands.flatMap(({ sheets }) => [...sheets]));
  if (bands.every(({ sheets }) => sheets.size === everywhere.size)) return null;
  // The lowest band may start at 16 in one assembly and at 18 in another, and is still the band that holds the rest.
  const nextLow = Math.min(...bands.map(({ high }) => high));
  const widest = bands.find(({ low, high }) => low < nextLow && high === stretch.high);
  if (widest)
    return {
      as: widest.name,
      reason: msg('“{band}” covers the narrower bands used elsewhere.', { band: widest.name }),
    };
  if (isOnlyStretch) return null;
  return {
    as: writeBand(stretch),
    reason: msg('The assemblies cut this range in different places; one band suits all.'),
  };
}

/** For one feature: bands written differently, bands that nest or cross, and plain numbers that fall in a band. */
export function proposeBands(values: readonly Term[], isOpen: (term: Term) => boolean): Proposal[] {
  const banded = values.flatMap((term): Banded[] => {
    const band = readBand(term.name);
    return band ? [{ ...term, ...band }] : [];
  });
  const bands = banded.filter(({ low, high }) => low < high);
  const proposals = pairOff(bands, isOpen, (a, b) =>
    a.low === b.low && a.high === b.high ? { strength: 1, reason: msg('The same band, written differently.') } : null,
  );
  const respelt = new Set(proposals.flatMap(({ terms }) => terms));
  for (const { terms, as } of proposals) {
    const kept = bands.find(({ name }) => name === as);
    if (kept) kept.sheets = new Set([...kept.sheets, ...terms[0].sheets]);
  }

  const stretches = stretchesOf(bands.filter((band) => !respelt.has(band)));
  // A number on the line between two bands goes to the upper one.
  const numbers = Map.groupBy(
    banded.filter((term) => term.low === term.high && isOpen(term)),
    (number) => stretches.findLast(({ low, high }) => low <= number.low && number.low <= high),
  );
  for (const stretch of stretches) {
    const merge = mergeOf(stretch, stretches.length === 1);
    const narrower = stretch.bands.filter(({ name }) => name !== merge?.as);
    const canMerge = merge !== null && narrower.every(isOpen);
    if (canMerge && narrower.length > 0) proposals.push({ terms: narrower, ...merge });

    const homes = stretch.bands.toSorted(byPreference);
    const homeOf = (number: Banded): string | undefined =>
      canMerge ? merge.as : homes.find(({ low, high }) => low <= number.low && number.low <= high)?.name;
    for (const [as, terms] of Map.groupBy(numbers.get(stretch) ?? [], homeOf)) {
      if (as !== undefined)
        proposals.push({ terms, as, reason: msg('Plain numbers that fall in “{band}”.', { band: as }) });
    }
  }
  return proposals;
}
