// The history outlives the consent that people gave for their details, so when in doubt a column is not kept.
import type { Group, Roster } from '../../../src-shared/assembly.ts';
import { holdsAnswersAsGiven } from '../groups/derive.ts';
import { addressColumns } from '../households.ts';
import { isBlank, matchKey, perValue, wordKey } from '../match-key.ts';
import type { ColumnKind } from '../requests.ts';
import { featuresOf } from '../values/features.ts';
import { mayNameAnId, namesABirth, peopleHeading } from '../words/headings.ts';
import { namesAnOutcome } from './outcomes.ts';

/** With more values than this a column describes individuals. */
const MOST_VALUES = 50;
/** Among fewer people, a true feature can differ for nearly everyone. */
const ENOUGH_TO_TELL = 12;
const LONGEST_VALUE = 100;
const WORDS_IN_A_REMARK = 5;

function anyWordOf(words: string): RegExp {
  return new RegExp(`\\b(${words.split(/\s+/).join('|')})\\b`);
}

const PERSONAL_WORD = anyWordOf(`names? surname initials ids? uuid e?mail phone telephone mobile contact(ed)? kin dob
  birthday birthdate iban account passport signature username notes? comments? remarks? reasons? feedback why describe
  specify details? dietary allerg(y|ies) medical needs requirements recruiter facilitator timestamp date latitude
  longitude geburtsdatum bemerkung(en)? kommentar notiz(en)? commentaires? remarques? comentarios? notas?`);
const USUAL_FEATURE = anyWordOf(`gender sex age housing tenure ethnic(ity)? race education(al)? qualifications?
  disability income region area distance employment geschlecht alter bildung genre sexe sexo edad`);
/** Plain numbers under such a heading are a measure, which the estimate puts into bands itself. */
const MEASURE = anyWordOf(
  'distance dist km kilometres kilometers miles travel journey minutes age entfernung distancia',
);
const SMALL_NUMBER = /^\d{1,4}([.,]\d+)?$/;
/** Forms put such a box after a list of answers, for people to write their own. */
const WRITE_IN = anyWordOf('other own text');
const RISK = /probab|likelihood|^(dropout)?risk$|^p$/;
/** An e-mail or web address, or a phone number. A band of income such as 10 000-20 000 is none of these. */
const CONTACT = /\S@\S+\.\w|https?:|(?<![\d,.]\s?)(\+\d|0\d)[\d\s()./-]{7,}|\b\d{3}[-. )]+\d{3}[-. ]\d{4}\b/;

/** Even a column of groups can have a cell in which someone wrote more than was asked. */
export function isPersonalCell(cell: string): boolean {
  return cell.length > LONGEST_VALUE || CONTACT.test(cell);
}

function wordsOf(heading: string): string {
  return heading
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .toLowerCase()
    .replace(/\P{L}+/gu, ' ');
}

function countWords(cell: string): number {
  return cell.trim().split(/\s+/).length;
}

/** Exact ages, distances and the like, as against bands of them. */
export function isMeasure(heading: string, values: string[]): boolean {
  return MEASURE.test(wordsOf(heading)) && values.every((value) => SMALL_NUMBER.test(value.trim()));
}

function kindByContent(heading: string, cells: string[]): ColumnKind {
  const words = wordsOf(heading);
  const filled = cells.filter((cell) => !isBlank(cell));
  const values = [...Map.groupBy(filled, perValue(matchKey)).values()];
  const unique = values.filter((alike) => alike.length === 1).flat();
  if (
    filled.length > 0 &&
    isMeasure(
      heading,
      values.map(([cell]) => cell),
    )
  )
    return 'groups';
  if (values.length > MOST_VALUES) return 'personal';
  if (filled.length > 0 && USUAL_FEATURE.test(words) && !WRITE_IN.test(words)) return 'groups';
  const tellsApart = filled.length >= ENOUGH_TO_TELL && unique.length > filled.length / 2;
  const remarks = unique.filter((cell) => countWords(cell) >= WORDS_IN_A_REMARK).length;
  // In a fixed list of long answers, most were given by more than one person.
  const hasRemarks = remarks > values.filter((alike) => alike.length > 1 && countWords(alike[0]) > 2).length / 2;
  if (tellsApart || hasRemarks || values.some(([cell]) => isPersonalCell(cell))) return 'personal';
  return filled.length > cells.length / 2 && unique.length <= values.length / 2 ? 'groups' : 'doubtful';
}

/** One for each of the roster's columns. A feature with quotas holds groups, whatever it is called. */
export function columnKinds(roster: Roster, groups: readonly Group[]): ColumnKind[] {
  const { columns, roles, people } = roster;
  const withQuotas = new Set(featuresOf(groups, columns).map(({ column }) => column));
  const answers = (roles.derived ?? []).flatMap(({ from }) => from);
  const addresses = [...roles.household, ...addressColumns(roster)];
  return columns.map((heading, position) => {
    if ([roles.id, ...roles.name, ...roles.contact].includes(heading)) return 'personal';
    if ([roles.probability, ...roles.status].includes(heading)) return 'bookkeeping';
    if (withQuotas.has(position)) return 'groups';
    const [role, key] = [peopleHeading(heading), wordKey(heading)];
    const identifies = ['id', 'name', 'contact'].includes(role) || mayNameAnId(heading);
    if (identifies || addresses.includes(heading) || PERSONAL_WORD.test(wordsOf(heading))) return 'personal';
    if (role !== 'detail' || RISK.test(key) || namesAnOutcome(heading)) return 'bookkeeping';
    if (holdsAnswersAsGiven(heading) || (answers.includes(heading) && namesABirth(heading))) return 'personal';
    const kind = kindByContent(
      heading,
      people.map(({ cells }) => cells[position]),
    );
    // The groups that were made of these answers are kept in any case.
    return kind === 'groups' && answers.includes(heading) ? 'doubtful' : kind;
  });
}

export function canBeKept(kind: ColumnKind): boolean {
  return kind === 'groups' || kind === 'doubtful';
}
