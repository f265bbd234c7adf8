import type { SheetRole } from '../../../src-shared/reading.ts';

/** The first that fits counts, so that "Not selected" is the pool and "Panel applicants" is not the panel. */
const HINTS: [SheetRole, string][] = [
  ['quotas', 'quotas?|categories|features|targets?|quoten|kategorien|cuotas|categorias'],
  ['left-out', 'left out|withdrawn|excluded|declined'],
  ['pool', 'remaining|(not |non |un)selected|nicht ausgewahlte?|verbleibende?|restante?s|no seleccionados'],
  ['alternates', 'alternates?|extra panell?ists|reserves?|standby|ersatz|nachrucker|suppleants|suplentes'],
  ['people', 'respondents?|roster|candidates|applicants|volunteers|registrations|responses|bewerber|candidat[os]s?'],
  ['panel', 'selected|panel|panell?ists|ausgewahlte?|ausgeloste?|selectionnes|seleccionados'],
  ['people', 'people|personen|personnes|personas'],
  ['pool', 'pool'],
  ['ignored', 'notes?|read ?me|instructions|about|how to|summary|notizen|hinweise|remarques|notas'],
];
const PATTERNS = HINTS.map(([role, words]) => ({ role, pattern: new RegExp(`\\b(${words})\\b`) }));

/** What the name of a tab or a file suggests that it holds. */
export function nameHint(name: string): SheetRole | null {
  const words = name
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .toLowerCase()
    .replace(/[^a-z]+/g, ' ');
  return PATTERNS.find(({ pattern }) => pattern.test(words))?.role ?? null;
}

/** The number or date that ends a tab such as "Remaining - output - 2"; null for a tab without one. */
export function outputNumber(name: string): number | null {
  const ending = /(?:output\W*|\s-\s)(\d[\d\s:.-]*)$/i.exec(name);
  return ending ? Number(ending[1].replace(/\D/g, '')) : null;
}
