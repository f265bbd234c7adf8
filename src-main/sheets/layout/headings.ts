// The words that head columns, in English, German, French and Spanish, as `wordKey` spells them.
import type { ColumnRole } from '../../../src-shared/reading.ts';
import { wordKey } from '../match-key.ts';

const LONGEST_HEADING = 80;

function anyOf(words: string): RegExp {
  return new RegExp(`^(${words.trim().split(/\s+/).join('|')})$`);
}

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
    'feature',
    anyOf(`(category|feature)(name)? categories features attribute variable criterion criteria characteristic dimension
      demographic kategorie merkmal kriterium eigenschaft categorie critere caracteristique attribut categoria
      criterio caracteristica atributo`),
  ],
  [
    'value',
    anyOf(`(category|feature)?values? name group option level label subcategory wert (merkmals)?auspragung gruppe
      bezeichnung valeur nom modalite groupe valor nombre grupo opcion`),
  ],
];

const PERSON = '(person|participant|respondent|volunteer|candidate|member|teilnehmer|unique)';

/** The best first. */
export const ID_HEADINGS = [
  anyOf('id'),
  anyOf('uniqueid nationbuilderid externalid'),
  anyOf(`${PERSON}(id|code) id${PERSON} identifier identifiant identificador kennung`),
  anyOf('code codigo'),
];

/** These name an id only where no two rows agree. */
export const POSSIBLE_ID = anyOf(`ref reference uid uuid nr no nummer numero ${PERSON}(no|nr|number|nummer|ref)
  (response|record|user|contact|registration|submission)id idnumber lfdnr`);

export const PREFERRED_STATUS = anyOf('selectionstatus auswahlstatus statutdeselection estadodeseleccion');

const PEOPLE_HEADINGS: [ColumnRole, RegExp][] = [
  ...ID_HEADINGS.map((pattern): [ColumnRole, RegExp] => ['id', pattern]),
  ['status', PREFERRED_STATUS],
  ['status', anyOf('status statut estado')],
  ['selected', anyOf('(initially|is)?selected onpanel ausgewahlt ausgelost selectionnee? seleccionad(o|a|oa)')],
  ['dropped', anyOf('dropped(out)? ausgefallen abgesprungen desistee?')],
  ['alternate', anyOf('(is)?alternate reserve ersatz nachrucker suppleante? suplente')],
  ['eligible', anyOf('eligible canattend consent teilnahmeberechtigt einwilligung consentement consentimiento')],
  [
    'probability',
    anyOf(`dropout(probability|prob|risk|chance|rate|likelihood)(percent|pct|in)? pdropout
      (probability|risk|chance)ofdrop(ping)?out ausfall(wahrscheinlichkeit|risiko)(in)?
      (probabilite|risque)(dabandon|dedesistement) (probabilidad|riesgo)de(abandono|baja)`),
  ],
  [
    'name',
    anyOf(`(full|first|last|given|family|sur|fore|vor|nach|familien|participant|volunteer)?name prenom
      nom(defamille|complet)? nombre(completo)? apellidos?`),
  ],
  [
    'contact',
    anyOf(`(contact|primary|home|work|adresse)?e?mail(address|adresse)? courriel correo(electronico)?
      (contact|primary|home|work|mobile|cell)?(tele)?phone(number|no)? (mobile|cell|contact)(number|no) mobile
      tel telefon(nummer|o)? handy(nummer)? mobil(nummer)? portable movil celular`),
  ],
];

function roleIn(headings: [ColumnRole, RegExp][], heading: string): ColumnRole {
  const key = heading.length > LONGEST_HEADING ? '' : wordKey(heading);
  return headings.find(([, pattern]) => pattern.test(key))?.[0] ?? 'detail';
}

/** What a heading means on a sheet of quotas, taken by itself. A share of the population is not a number of seats. */
export function quotaHeading(heading: string): ColumnRole {
  return heading.includes('%') ? 'detail' : roleIn(QUOTA_HEADINGS, heading);
}

/** What a heading means on a sheet of people, taken by itself. */
export function peopleHeading(heading: string): ColumnRole {
  return roleIn(PEOPLE_HEADINGS, heading);
}

/** Whether a cell reads as a heading. Words such as "selected" do not count: they are statuses too. */
export function isKnownHeading(cell: string): boolean {
  const ofPeople = ['id', 'status', 'probability', 'name', 'contact'].includes(peopleHeading(cell));
  return ofPeople || quotaHeading(cell) === 'feature';
}

const TOTAL = anyOf(`(grand|sub|sous)?totals? sum summe gesamt(summe|zahl)? insgesamt zwischensumme somme totaux
  suma totales`);

/** Whether a cell is the label of a total, and nothing else. */
export function isTotal(cell: string): boolean {
  return TOTAL.test(wordKey(cell));
}
