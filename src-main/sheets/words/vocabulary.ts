// One vocabulary for statuses, headings and the names of tabs, in rosters and past assemblies alike.
// It is in English, German, French and Spanish, as `wordsOf` spells them.
import { isBlank } from '../match-key.ts';

/** Lower-case words without accents, between single spaces. */
export function wordsOf(text: string): string {
  const plain = /^[ -~]*$/.test(text) ? text : text.normalize('NFKD').replace(/\p{M}/gu, '').replaceAll('ß', 'ss');
  return plain
    .replace(/([a-z])([A-Z][a-z]|ID\b)/g, '$1 $2')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, ' ')
    .trim();
}

/** Patterns are separated by commas. A space in one may be missing in the text. */
function alternatives(patterns: string): string {
  return patterns.trim().split(/,\s+/).join('|').replaceAll(' ', ' ?');
}

/** Finds any of these among the words of a text. */
export function anyPhrase(patterns: string): RegExp {
  return new RegExp(`(?<![a-z])(${alternatives(patterns)})(?![a-z])`);
}

/** Matches a text that is one of these and no more. */
export function wholePhrase(patterns: string): RegExp {
  return new RegExp(`^(${alternatives(patterns)})$`);
}

/**
 * `dropped` had a seat and left it. `withdrew` left, and had a seat only if something else says so. `withdrawn` is the
 * same as a heading, but as a status it is someone who never sat. `excluded` may not be chosen.
 */
export type Term = 'excluded' | 'withdrawn' | 'withdrew' | 'dropped' | 'pool' | 'alternate' | 'panel' | 'stayed';

/** The first that fits counts, so that "not selected" is the pool. */
const TERMS: [Term, string][] = [
  [
    'excluded',
    `left out, exclu(ded?|sions?), declined?, declines, refus(ed|als?), deleted, removed, test submissions?, (in|not )eligibles?,
    disqualified, rejected, opt(ed)? outs?, do not (contact|call|select), unavailable, not available, unable to attend,
    (cannot|can t) attend, deceased, abgesagte?, absagen?, abgelehnte?, ausgeschlossene?, nicht teilnahmeberechtigte?,
    verstorbene?, exclue?s?, refuse?e?s?, non eligibles?, decedee?s?, excluid[oa]s?, rechazad[oa]s?, no elegibles?,
    fallecid[oa]s?`,
  ],
  [
    'withdrawn',
    `withdrawn, withdrawals?, cancell?ed, cancellations?, zuru?e?ckgezogene?, abgemeldete?, retiree?s?, retraits?,
    retirad[oa]s?, renuncias?`,
  ],
  ['withdrew', 'withdrew, pulled out, resigned, ^left$, zuruckgetretene?, demissions?, renuncio'],
  [
    'dropped',
    `drop(ped)? outs?, dropped, ^drop$, no shows?, did not (attend|show|come|turn up), absente?e?s?, quit,
    left the (panel|assembly), leavers, ausgefallene?, ausfalle?, abgesprungene?, ausgeschiedene?, abbrecher,
    nicht erschienen, abandon(s|os?|nee?s?)?, desiste(e?s?|ments?), ^bajas?$, ausentes?`,
  ],
  [
    'pool',
    `remaining, remainder, (not|non|un) (selected|drawn|chosen), nicht (ausgewa?e?hlt|ausgelost|gezogen)e?, verbleibende?,
    restante?s?, non (selectionne|retenu|tire)e?s?( au sort)?, no (selecciona|sortea)d[oa]s?`,
  ],
  [
    'alternate',
    `alternates?, reserves?( list)?, stand bys?, substitutes?, wait(ing)? list(ed)?, ersatz(personen|liste|mitglieder)?,
    nachru?e?cker(in|innen)?, warteliste, suppleante?s?, remplacante?s?, liste d attente, suplentes?, reservas?,
    lista de espera`,
  ],
  [
    'panel',
    `selected, (on( the)? )?panel, panell?ists?, panel members?, drawn, chosen, ausgewa?e?hlte?, ausgeloste?, gezogene?,
    selectionnee?s?, tiree?s? au sort, titulaires?, (selecciona|sortea)d[oa]s?, titular(es)?`,
  ],
  ['panel', 'confirmed, besta?e?tigte?, confirmee?s?, confirmad[oa]s?'],
  ['pool', '(in( the)? )?pool'],
  ['stayed', 'attended, stayed, participated, took part, (showed|turned) up, teilgenommen, a participe, asistio'],
];
/** As in “Nachrücker*in”, “sélectionné(e)” and “seleccionado/a”. */
const ENDING = / (in|innen|e|es|e s|a|as|s)$/;
const WHOLE = TERMS.map(([term, patterns]) => ({ term, pattern: wholePhrase(patterns) }));
const WITHIN = TERMS.map(([term, patterns]) => ({ term, pattern: anyPhrase(patterns) }));

/** What a text says of someone's standing, if it says that and no more. */
export function termOf(text: string): Term | null {
  const words = wordsOf(text).replace(ENDING, '');
  return WHOLE.find(({ pattern }) => pattern.test(words))?.term ?? null;
}

/** What any of a text's words say of someone's standing. */
export function termWithin(text: string): Term | null {
  // A panel "with reserves" is no list of reserves.
  const words = wordsOf(text).replace(/ (with|without|incl|including|minus|after|ohne|mit|sans|avec|sin|con) .*/, '');
  const term = WITHIN.find(({ pattern }) => pattern.test(words))?.term ?? null;
  return term !== 'pool' && term !== 'excluded' && /\b(not|non|nicht)\b/.test(words) ? null : term;
}

const MISSING =
  wholePhrase(`n a, nan, null, nil, missing, unknown, not (known|applicable), blank, empty, k a, unbekannt,
  n [dcr], s [od], inconnue?, desconocid[oa], sin datos?`);
const LONGEST_MARK = 16;

/** Whether a cell is blank, or holds a usual mark for a missing value: n/a, a dash, a question mark and the like. */
export function isMissing(cell: string): boolean {
  if (isBlank(cell)) return true;
  if (cell.length > LONGEST_MARK) return false;
  return /^[\s\p{Dash_Punctuation}−?._/]+$/u.test(cell) || MISSING.test(wordsOf(cell) || cell);
}

const YES =
  wholePhrase(`yes, y, true, t, 1( 0)?, x, checked, ticked, on, ok, agreed?, accept(ed)?, consent(ed)?, given, ja, j,
  wahr, einverstanden, zugestimmt, zusage, zugesagt, oui, vrai, d accord, si, verdadero, de acuerdo`);
const NO =
  wholePhrase(`no, n, false, f, 0( 0)?, (un|not )(checked|ticked|given), off, disagreed?, nein, falsch, leider (nicht|nein),
  nicht einverstanden, non, faux, pas d accord, falso`);
const DENIAL = new RegExp(
  `^(${alternatives(`no (i|we|sorry|thanks?|unfortunately|not available|puedo|podre|acepto|quiero|estoy|gracias),
  nein, non (je|merci), i (do not|don t|cannot|can t|won t|will not|am not|m not|am unable|disagree|decline|refuse),
  ich (\\w+\\b ){1,4}(nicht|keine?), je (ne|n|refuse)`)})\\b`,
);
const ASSENT = new RegExp(
  `^(${alternatives(`yes, ja, oui, si (puedo|acepto|quiero|estoy|podre), i (hereby )?(agree|consent|accept|confirm|understand),
  i (can|will (attend|come|take part)|have read|give|would like to (attend|take part)|am (available|able|happy|willing)),
  ich (stimme|willige|kann|akzeptiere|bin (damit )?(einverstanden|dabei)), j (accepte|ai lu),
  je (consens|peux|confirme|suis (d accord|disponible)), acepto, (doy mi|he leido), puedo`)})\\b`,
);
const DOUBT = anyPhrase(
  'not (sure|know), don t know, unsure, maybe, perhaps, try, weiss nicht, vielleicht, sais pas, no se',
);

/** A tick, a yes or a no, also in a form's own words such as “No, I cannot”. Null for anything else. */
export function yesOrNo(cell: string): boolean | null {
  const mark = cell.replace(/[\s\p{Default_Ignorable_Code_Point}]/gu, '');
  if (/^[✓✔☑✅☒]$/u.test(mark)) return true;
  if (/^[\p{Dash_Punctuation}−☐❌]$/u.test(mark)) return false;
  const first = wordsOf(cell.replace(/^(\s*\p{L}+)(\s*[,;:!(]|\.(\s|$)|\s+[-–—]\s).*/su, '$1'));
  if (YES.test(first) || NO.test(first)) return YES.test(first);
  const words = wordsOf(cell);
  if (DOUBT.test(words)) return null;
  return DENIAL.test(words) ? false : ASSENT.test(words) || null;
}
