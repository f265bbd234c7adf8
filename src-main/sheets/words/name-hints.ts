import type { SheetRole } from '../../../src-shared/reading/reading.ts';
import { bearsOnPeople } from './bearing.ts';
import { anyPhrase, termWithin, wordsOf } from './vocabulary.ts';
import type { Term } from './vocabulary.ts';

const QUOTAS =
  anyPhrase(`quotas?, categories, features, targets?, census, quoten, kategorien, zensus, recensement, cuotas,
  categorias, censo`);
const EXTRAS = anyPhrase('extra panell?ists');
const EVERYONE =
  anyPhrase(`respondents?, roster, candidates, applicants, volunteers, registrations, responses, sign ups?,
  bewerber, anmeldungen, antworten, candidat[os]s?, volontaires, inscriptions, reponses, voluntarios, respuestas`);
const PEOPLE = anyPhrase('people, personen, personnes, personas');
const NOTES = anyPhrase('notes?, read me, instructions, about, how to, summary, notizen, hinweise, remarques, notas');
const SET_ASIDE = anyPhrase(
  'old, draft, copy, backup, previous, archived?, test, replacements?, alt, entwurf, kopie, ancien, copie, copia',
);

const FURTHER =
  anyPhrase(`paper, post(al)?, mail, online, web, (tele)?phone, door\\w*, late, more, additional, extra, new, wave, round,
  batch, part, week, sheet, papier, brief\\w*, telefon\\w*, welle, nachzugler, tabelle, courrier, vague, feuil(le)?, papel, correo, hoja`);

const LISTS: Record<Term, SheetRole> = {
  excluded: 'left-out',
  withdrawn: 'left-out',
  withdrew: 'dropped',
  dropped: 'dropped',
  pool: 'pool',
  alternate: 'alternates',
  panel: 'panel',
  stayed: 'panel',
};

/** What the name of a tab or a file suggests that it holds. */
export function nameHint(name: string): SheetRole | null {
  const words = wordsOf(name.replace(/\.\w{3,4}$/, '').replace(/\d+/g, ' '));
  if (QUOTAS.test(words)) return 'quotas';
  if (EXTRAS.test(words)) return 'alternates';
  const term = termWithin(words);
  // "Panel applicants" are not the panel, and the "pool of people" is everyone.
  const isWeak = term === null || term === 'panel' || term === 'stayed' || (term === 'pool' && /\bpool\b/.test(words));
  if (isWeak && (EVERYONE.test(words) || (term !== 'panel' && PEOPLE.test(words)))) return 'people';
  return term ? LISTS[term] : NOTES.test(words) ? 'ignored' : null;
}

/** Whether a name marks an earlier version of a sheet, or one that is not in force. */
export function isSetAside(name: string): boolean {
  return SET_ASIDE.test(wordsOf(name));
}

/** Whether a tab's name makes it more of the list on another tab. "Staff" may have the same columns, and is not. */
export function isMoreOf(name: string, other: string): boolean {
  const [words, others] = [name, other].map((text) => wordsOf(text.replace(/\d+/g, ' ')));
  const isAlike = words === others || FURTHER.test(words) || nameHint(name) === 'people';
  return isAlike && !isSetAside(name) && !bearsOnPeople(name) && !/\b(not?|non|nicht)\b/.test(words);
}

/** The number or date that ends a tab such as "Remaining - output - 2"; null for a tab without one. */
export function outputNumber(name: string): number | null {
  const ending = /(?:output\W*|\s-\s)(\d[\d\s:.-]*)$/i.exec(name);
  return ending ? Number(ending[1].replace(/\D/g, '')) : null;
}
