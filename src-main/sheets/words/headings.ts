// The words that head columns of people, in English, German, French and Spanish, as `wordKey` spells them.
import type { ColumnRole } from '../../../src-shared/reading/rules.ts';
import { wordKey } from '../match-key.ts';
import { SIDE_ISSUE } from './bearing.ts';
import { anyPhrase, termOf, wholePhrase, wordsOf } from './vocabulary.ts';
import type { Term } from './vocabulary.ts';

export const LONGEST_HEADING = 200;

export function anyOf(words: string): RegExp {
  return new RegExp(`^(${words.trim().split(/\s+/).join('|')})$`);
}

const PERSON = '(person|participant|respondent|volunteer|candidate|member|teilnehmer|unique)';

/** The best first. */
export const ID_HEADINGS = [
  anyOf('id'),
  anyOf('uniqueid nationbuilderid externalid'),
  anyOf(`${PERSON}(id|code) id${PERSON} identifier identifiant identificador kennung`),
  anyOf('code codigo'),
];

const POSSIBLE_ID = anyOf(`ref reference uid uuid nr no nummer numero ${PERSON}(no|nr|number|nummer|ref)
  (response|record|user|contact|registration|submission)id idnumber lfdnr uniqueref(erence)? invit(e|ation)code
  (no?|numero)de(dossier|registro|inscription|inscripcion|participante?)`);
const ID_WORD =
  /^id\b|\b(id|identifier|identifiant|identificador|kennung|token|(ref|reference|entry|ticket|serial) (no|number|code))$/;
/** Ids of other things, and ids that must not be shown in place of a name. */
const OTHER_ID =
  anyPhrase(`house(hold)?, haushalts?, foyer, hogar, address, area, ward, region, network, collector, session,
  device, form, survey, national, passport, tax, card, voter, photo, e mail`);

/** Such a heading names an id only where no two rows agree. */
export function mayNameAnId(heading: string): boolean {
  const words = wordsOf(heading);
  return heading.trim() === '#' || POSSIBLE_ID.test(wordKey(heading)) || (ID_WORD.test(words) && !OTHER_ID.test(words));
}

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

const BY_TERM: Partial<Record<Term, ColumnRole>> = {
  excluded: 'excluded',
  withdrawn: 'withdrawn',
  withdrew: 'withdrawn',
  dropped: 'withdrawn',
  alternate: 'alternate',
  panel: 'selected',
};
const TAKING_PART = '(attend|take part|participate|come|commit|teilnehmen|participer|assister|asistir|participar)';
const BEING_ABLE =
  '(can you|(able|available|willing|happy) to|^(i )?can|konnen sie|kannst du|pouvez vous|puedes?|podras?)';
const QUESTIONS: [ColumnRole, RegExp][] = [
  ['excluded', anyPhrase(`(unable to|cannot|can t) ${TAKING_PART}`)],
  [
    'eligible',
    anyPhrase(`${BEING_ABLE}\\b.*\\b${TAKING_PART},
      ^(are you |is )?(available|eligible|elegible|disponible|verfugbar)( (for|on) .*)?$,
      (agree|consent) to ${TAKING_PART}, ^(gdpr|data|data protection|privacy|informed|has) consent(ed)?$,
      ^(do you |i )?consent(ed| given)?$, ^einverstandnis(erklarung)?$, ^(gdpr|rgpd|dsgvo)$, ^datenschutz(erklarung)?$,
      ^privacy (policy|notice)$, ^terms (and )?conditions$, politica de privacidad, politique de confidentialite,
      (agree|consent|accept)\\b.*\\b(terms|privacy (policy|notice)|(my|your) (personal )?(data|details))`),
  ],
  [
    'reply',
    wholePhrase(`rsvp( status| response)?, (attendance|confirmation|invitation|reply|response|contact|call) status,
      ruckmeldung, teilnahmestatus, statut de (confirmation|participation), estado de (confirmacion|participacion)`),
  ],
  ['status', wholePhrase('(participant|participation|panel|panell?ist|member|volunteer|current|final) status')],
];

/** What a heading means by itself, if it is one of the usual ones. */
export function usualHeading(heading: string): ColumnRole {
  const key = heading.length > LONGEST_HEADING ? '' : wordKey(heading);
  return PEOPLE_HEADINGS.find(([, pattern]) => pattern.test(key))?.[0] ?? 'detail';
}

/** What a heading means on a sheet of people. Unless it is a usual one, the cells have to bear that out. */
export function peopleHeading(heading: string): ColumnRole {
  const usual = usualHeading(heading);
  if (usual !== 'detail' || heading.length > LONGEST_HEADING) return usual;
  const words = wordsOf(heading.replace(/\((y|yes)\W+no?\)/i, ''));
  // "Confirmed" may be said of an e-mail address as well as of a seat.
  const term = /confirm|besta/.test(words) ? null : termOf(words.replace(/^(is|has|was|did|have you) /, ''));
  const asked = SIDE_ISSUE.test(words) ? undefined : QUESTIONS.find(([, pattern]) => pattern.test(words))?.[0];
  return (term && BY_TERM[term]) ?? asked ?? 'detail';
}

const ASKS_NAME =
  wholePhrase(`(what is |what s |please (enter|give|tell us) )?your (full |first |last |given |family |sur)?name,
  (wie (ist|lautet) )?(ihr|dein) (vor|nach)?name, wie heissen sie, vor und nachname, (quel est )?votre (pre)?nom,
  nom et prenom, (cual es )?(su|tu) nombre( completo)?, nombre y apellidos?`);
const ASKS_CONTACT = anyPhrase(
  'e mail\\w*, courriel, correo, (tele)?phone, mobile, telefon\\w*, handy\\w*, portable, movil',
);

/** The role of a question that asks for someone's name, or for a way to reach them. `cells` are some that are filled. */
export function personalQuestion(heading: string, cells: readonly string[]): ColumnRole {
  const words = wordsOf(heading);
  if (ASKS_NAME.test(words)) return 'name';
  const reachable = cells.filter((cell) => /^\S+@\S+$|^[+\d\s()./-]{7,}$/.test(cell.trim())).length;
  return ASKS_CONTACT.test(words) && reachable > cells.length / 2 ? 'contact' : 'detail';
}

const BIRTH =
  anyPhrase(`birth\\w*, born, d o b, yob, geburt\\w*, geboren, geb datum, jahrgang, naissance, ne( e)? (le|en), vous nee?,
  nacimiento, nacio, nacid[oa]`);

export function namesABirth(heading: string): boolean {
  return BIRTH.test(wordsOf(heading));
}

const NAMES_FEATURES = anyOf(`(category|feature)(name)? categories features attribute variable criterion criteria
  characteristic dimension demographic kategorie merkmal kriterium eigenschaft categorie critere caracteristique attribut
  categoria criterio caracteristica atributo`);

/** Whether this heads the first column of a table of quotas. */
export function headsFeatures(heading: string): boolean {
  return heading.length <= LONGEST_HEADING && NAMES_FEATURES.test(wordKey(heading));
}

/** Whether a cell reads as a heading. Words such as "selected" do not count: they are statuses too. */
export function isKnownHeading(cell: string): boolean {
  return ['id', 'status', 'probability', 'name', 'contact'].includes(usualHeading(cell)) || headsFeatures(cell);
}

const TOTAL = anyOf(`(grand|sub|sous)?totals? sum summe gesamt(summe|zahl)? insgesamt zwischensumme somme totaux
  suma totales`);

/** Whether a cell is the label of a total, and nothing else. */
export function isTotal(cell: string): boolean {
  return TOTAL.test(wordKey(cell));
}
