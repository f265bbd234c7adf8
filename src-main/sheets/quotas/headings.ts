// The words that head the columns of quotas, in English, German, French and Spanish.
import type { ColumnRole } from '../../../src-shared/reading/rules.ts';
import { isBlank, wordKey } from '../match-key.ts';
import { anyOf, headsFeatures, LONGEST_HEADING, usualHeading } from '../words/headings.ts';
import { anyPhrase, wholePhrase, wordsOf } from '../words/vocabulary.ts';

const LOWER = 'min|minimum|minimo|minimal|minima|mindest(ens|anzahl|zahl)?';
const UPPER = 'max|maximum|maximo|maximal|maxima|hochst(ens|anzahl|zahl)?';
const SEAT_WORDS =
  'target|quota|seats|count|number|people|members|panell?ists|places|anzahl|quote|platze|sitze|personen|' +
  'nombre|effectif|sieges|personnes|numero|cantidad|cuota|plazas|personas';
const SEATS = `(${SEAT_WORDS}|of|de){0,3}`;

const QUOTA_HEADINGS: [ColumnRole, RegExp][] = [
  ['min-flex', anyOf('minflex flexmin')],
  ['max-flex', anyOf('maxflex flexmax')],
  ['min', anyOf(`${SEATS}(${LOWER})${SEATS} atleast lower(bound|limit|quota)? untergrenze von from desde`)],
  ['max', anyOf(`${SEATS}(${UPPER})${SEATS} atmost upper(bound|limit|quota)? obergrenze bis to hasta`)],
  [
    'count',
    anyOf(`(?!nombre$)(${SEAT_WORDS})${SEATS} n headcount amount required needed ziel(zahl|wert)? soll(zahl|wert)?
      cible objectif quantite cupo objetivo meta recuento`),
  ],
  [
    'value',
    anyOf(`(category|feature)?values? name group option level label subcategory wert (merkmals)?auspragung gruppe
      bezeichnung valeur nom modalite groupe valor nombre grupo opcion`),
  ],
];

const PER_CENT = anyPhrase('per cent(ages?)?, pct, prozent\\w*, pour cent(ages?)?, porcentajes?, por ciento');
const SHARE = anyPhrase(
  'shares?, proportions?, fractions?, \\w*anteile?, part(?= (de|du|dans)\\b|$), proporcion, fraccion',
);
const POPULATION =
  anyPhrase(`pop(ulation)?, residents, inhabitants, census, ^observation$, \\w*bevo?e?lkerung\\w*, einwohner\\w*, zensus,
  habitante?s, recensement, poblacion(al)?, residentes, censo, padron`);
/** Figures about the volunteers or the panel as they are, and other tools' working figures. */
const OTHER_FIGURES =
  anyPhrase(`volunteers?, pool, respondents?, responses?, applicants?, sample, sign ups?, registered,
  selected, actual, achieved, current, suggest(ed)?, cumulative, diff(erence)?, drop outs?, (min|max)\\w* flex, flex (min|max)\\w*,
  change, growth, verander\\w+, evolution, variacion, bewerber\\w*, stichprobe,
  ist, volontaires, echantillon, voluntarios, muestra`);
const AIM =
  anyPhrase(`targets?, quotas?, seats, places, required, needed, goal, ziel\\w*, soll\\w*, sitze, platze, quote,
  cibles?, objectifs?, sieges, cuotas?, plazas, cupos?, objetivos?, meta`);

/** Headings that are told by a word in them. These give way to a usual heading. */
const BY_A_WORD: [ColumnRole, RegExp][] = [
  [
    'tolerance',
    anyPhrase(
      'tolerance, margin, leeway, flex(ibility)?, slack, spielraum, plus (or )?minus, toleranz, abweichung, marge, margen, tolerancia',
    ),
  ],
  ['range', anyPhrase('min (to )?max, minimum maximum, von bis, from to')],
  [
    'min',
    anyPhrase(`${LOWER}, low(er|est)?, floor, (at )?least, fewest, no (fewer|less) than, untere\\w*, mind(est\\w*)?, plancher,
      inferieure?, au moins, ^de$, inferior, al menos`),
  ],
  [
    'max',
    anyPhrase(`${UPPER}, upper, high(est)?, ceiling, cap, (at )?most, up to, no more than, obere\\w*, hochst\\w*, plafond,
      superieure?, au plus, ^a$, superior, tope`),
  ],
  [
    'range',
    anyPhrase(`range, limits, bounds, spanne, bandbreite, \\w*bereich, \\w*korridor, fourchette, plage, intervall?[eo]?, rango,
      horquilla, limites`),
  ],
];
const VALUE_WORDS =
  wholePhrase(`answers?, responses?, band, class, sub groups?, groups, antwort, klasse, reponse, tranche,
  respuesta, tramo, modalidad`);
const FEATURE_WORDS = wholePhrase(
  'question, factor, strat(um|a), demographics, characteristics, merkmale, frage, pregunta',
);

const FIGURE_ROLES: readonly ColumnRole[] = ['min', 'max', 'count', 'range', 'tolerance', 'share', 'population'];

export function isFigureRole(role: ColumnRole): boolean {
  return FIGURE_ROLES.includes(role);
}

/** Whether the heading says that bare numbers under it are per cents. */
export function saysPerCent(heading: string): boolean {
  return heading.includes('%') || PER_CENT.test(wordsOf(heading));
}

function usualRole(heading: string): ColumnRole | undefined {
  if (heading.includes('%')) return undefined;
  return headsFeatures(heading) ? 'feature' : QUOTA_HEADINGS.find(([, pattern]) => pattern.test(wordKey(heading)))?.[0];
}

/** What a heading means on a sheet of quotas, taken by itself. */
export function quotaHeading(heading: string): ColumnRole {
  if (
    heading.length > LONGEST_HEADING / 2 ||
    !/[\p{L}%±+]/u.test(heading) ||
    /^(\P{L}*\d\P{L}*$|[\s\d.,]+%)/u.test(heading)
  )
    return 'detail';
  const usual = usualRole(heading);
  if (usual) return usual;
  const words = wordsOf(heading);
  if (VALUE_WORDS.test(words)) return 'value';
  if (FEATURE_WORDS.test(words)) return 'feature';
  if (OTHER_FIGURES.test(words)) return 'detail';
  if (/±|\+\s*\/?\s*[-−–]/.test(heading)) return 'tolerance';
  const worded = BY_A_WORD.find(([, pattern]) => pattern.test(words))?.[0];
  if (worded) return worded;
  if (saysPerCent(heading) || SHARE.test(words)) return 'share';
  if (POPULATION.test(words)) return /\bgroups?$/.test(words) ? 'value' : 'population';
  return AIM.test(words) ? 'count' : 'detail';
}

export function isUsual(heading: string): boolean {
  return usualRole(heading) !== undefined;
}

/** Whether a heading speaks of what is wanted, as Target does, and not merely of a number, as Count does. */
export function isAim(heading: string): boolean {
  return ['count', 'share'].includes(quotaHeading(heading)) && AIM.test(wordsOf(heading));
}

/** Of two columns with one role, the one whose heading ranks higher is clearly meant. From 0 to 7. */
export function rankOf(heading: string): number {
  const inSeats = !saysPerCent(heading) || quotaHeading(heading) === 'share';
  return 4 * Number(isAim(heading)) + 2 * Number(isUsual(heading)) + Number(inSeats);
}

export function signsOfPeople(cells: readonly string[]): number {
  const said = cells.map(usualHeading);
  return (['id', 'status', 'contact'] as const).filter((role) => said.includes(role)).length;
}

/** How surely a row heads quotas: 0 if it does not, and under 1 if it has but one column for the groups. */
export function headerScore(cells: readonly string[], meaningOf: typeof quotaHeading = quotaHeading): number {
  const filled = cells.filter((cell) => !isBlank(cell));
  if (filled.length < 2) return 0;
  const said = filled.map((cell) => meaningOf(cell));
  const naming = said.filter((role) => role === 'feature' || role === 'value').length;
  const figures = said.filter(isFigureRole).length;
  if (figures === 0 && naming < 3) return 0;
  const ofPeople = signsOfPeople(filled);
  // Low and High are answers too, so they head quotas only beside a feature and a value.
  const ends = naming >= 2 ? said : filled.map(usualRole);
  if (ends.includes('min') && ends.includes('max')) {
    return said.length < 3 || (ofPeople > 0 && !said.includes('feature')) ? 0 : 3 + Math.min(naming, 2);
  }
  if (ofPeople > 0) return 0;
  if (naming >= 2 && (said.includes('feature') || said.includes('share') || said.includes('population'))) return 1;
  const aims = said.slice(1).some((role) => role === 'share' || role === 'population' || role === 'count');
  return aims &&
    !isFigureRole(said[0]) &&
    figures >= said.length - 2 &&
    !filled.some((cell) => /^[\d\s.,%]+$/.test(cell) && cell.trim() !== '%')
    ? 0.5
    : 0;
}
