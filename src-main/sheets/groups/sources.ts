// Which columns of the roster give each feature.
import type { Roster } from '../../../src-shared/assembly.ts';
import { msg } from '../../../src-shared/language/message.ts';
import { quote, quoteAll } from '../../../src-shared/language/phrases.ts';
import { error, warning } from '../../../src-shared/problems/problem.ts';
import type { Problem } from '../../../src-shared/problems/problem.ts';
import type { AssemblyRules, DateOrder } from '../../../src-shared/reading/rules.ts';
import { namesAPostcode } from '../households.ts';
import { filledCells } from '../layout/table.ts';
import { findColumn, isBlank, matchKey, wordKey } from '../match-key.ts';
import { nearest } from '../suggest.ts';
import { valuesBehind } from '../values/date-bands.ts';
import type { Feature } from '../values/features.ts';
import { namesABirth } from '../words/headings.ts';
import { anyPhrase, isMissing, wordsOf, yesOrNo } from '../words/vocabulary.ts';
import { isBirth, readBirth } from './births.ts';
import { answerSource, birthSource, lookupSource } from './readers.ts';
import type { Source } from './readers.ts';

const FILLER =
  /^(groups?|bands?|range|bracket|bucket|level|status|type|category|the|and|has|der|des|del|grupo|niveau|nivel)$/;
const TOPICS = [
  'ages?, aged, old, alt, alter\\w*, edad, anos, ans',
  'gender, sex, geschlecht, genre, sexe, sexo, genero',
  'educat\\w+, qualifications?, school\\w*, \\w*bildung\\w*, \\w*abschluss, diplomes?, etudes, estudios, educacion',
  'disab\\w+, impairment, long term (health )?(condition|illness), \\w*behinderung, handicap\\w*, discapacidad',
  'ethnic\\w*, race, racial',
].map(anyPhrase);

/** A question about someone or somewhere else than the volunteer and their home. */
const ELSEWHERE =
  anyPhrase(`child\\w*, partner\\w*, spouse, parents?, mother, father, work(place)?, previous\\w*, kind(es)?,
  arbeit(en|sort)?, enfants?, conjoint, travail(lez)?, hij[oa]s?, pareja, trabaj[ao]s?`);

interface Setting {
  roster: Roster;
  rules: AssemblyRules;
  /** The questions in full, by heading. */
  labels: ReadonlyMap<string, string>;
  /** What an earlier file's dates of birth showed. */
  dateOrder?: DateOrder;
  /** Of a past assembly, whose answers are kept as they are, and whose date is not known. */
  past?: boolean;
}

export interface Sourced {
  /** The first that is filled in for someone counts. Empty if the feature has no column. */
  sources: Source[];
  /** With no source: the column that was probably meant. */
  likely?: string | null;
  problems: Problem[];
}

/** The roster's column for a lookup's key: under that heading, or under a question that holds it. -1 if there is none. */
export function keyColumn(columns: readonly string[], heading: string): number {
  const exact = findColumn(columns, heading);
  if (exact >= 0 || wordsOf(heading).length < 3) return exact;
  const asking = columns.flatMap((column, at) => {
    const isAsked = /\s.*\s|\?/.test(column) && ` ${wordsOf(column)} `.includes(` ${wordsOf(heading)} `);
    return isAsked || wordKey(column) === wordKey(heading) || (namesAPostcode(column) && namesAPostcode(heading))
      ? [at]
      : [];
  });
  return asking.length === 1 ? asking[0] : -1;
}

function mentions(heading: string, { name }: Feature): boolean {
  const [words, own] = [wordsOf(heading), wordsOf(name)];
  const stems = own.split(' ').filter((word) => word.length > 2 && !FILLER.test(word));
  const hasStem = (stem: string): boolean =>
    words
      .split(' ')
      .some((word) =>
        stem.length < 5
          ? word.replace(/s$/, '') === stem.replace(/s$/, '')
          : word.startsWith(stem.slice(0, Math.max(5, stem.length - 3))),
      );
  if (ELSEWHERE.test(words) && !ELSEWHERE.test(own) && !/employ|occup|job|erwerb|emplo|emple/.test(own)) return false;
  return stems.some(hasStem) || TOPICS.some((topic) => topic.test(own) && topic.test(words));
}

/** A short label that differs from the feature's name, as age_bracket does from age_bucket, is only suggested. */
function isQuestion(heading: string, feature: Feature): boolean {
  const [words, own] = [wordsOf(heading).split(' '), wordsOf(feature.name).split(' ')];
  if (heading.includes('?') || /^q\d/i.test(heading) || words.length > 2 || words.join() === own.join()) return true;
  return /\S\s\S/.test(heading) && (own.length === 1 || !own.some((word) => words.includes(word)));
}

/** Whether two sources put anyone in different groups. */
function contradict({ people }: Roster, feature: Feature, a: Source, b: Source): boolean {
  return people.some(({ cells }) => {
    const [first, second] = [a, b].map(({ column, read }) =>
      isMissing(cells[column]) ? null : read(cells[column]).value,
    );
    return first !== null && second !== null && feature.groupOf(first) !== feature.groupOf(second);
  });
}

class Finder {
  readonly #setting: Setting;
  readonly #features: Feature[];
  readonly #samples: string[][];
  /** The columns that mean nothing else. */
  readonly #free: number[];

  constructor(setting: Setting, features: Feature[]) {
    const { columns, roles, people } = setting.roster;
    const { id, status, probability, name, contact } = roles;
    const taken = [id, probability, ...status, ...name, ...contact];
    this.#setting = setting;
    this.#features = features;
    this.#samples = columns.map((_, at) => filledCells(people, at).filter((cell) => !isMissing(cell)));
    this.#free = [...columns.keys()].filter(
      (at) =>
        !taken.includes(columns[at]) &&
        !this.#isPassedOver(at) &&
        !features.some((feature) => feature.column === at || this.#told(feature)?.includes(at)),
    );
  }

  find(feature: Feature): Sourced {
    const { roster, past } = this.#setting;
    const told = this.#told(feature);
    if (told?.length) return { sources: told.map((at) => this.#sourceAt(at, feature)), problems: [] };
    const workedOut = [...this.#lookups(feature), ...this.#births(feature)];
    if (feature.column >= 0 && !this.#isPassedOver(feature.column)) {
      if (past) return { sources: [], problems: [] };
      const own = this.#sourceAt(feature.column, feature);
      const hasGaps = roster.people.some(({ cells }) => isBlank(cells[own.column]));
      const filling = hasGaps
        ? this.#questions(feature).filter(
            (source) => this.#isAbout(source.column, feature) && !contradict(roster, feature, own, source),
          )
        : [];
      const isUnfit =
        this.#samples[own.column].length > 0 && this.#fit(own, feature) < 0.5 && feature.values.length > 0;
      const better = isUnfit ? workedOut.filter((source) => this.#fit(source, feature) > 0.5) : [];
      return { sources: better.length > 0 ? better : [own, ...filling, ...workedOut], problems: [] };
    }
    const questions = this.#questions(feature);
    const about = questions.filter(({ column }) => this.#isAbout(column, feature));
    if (workedOut.length > 0) {
      const [first] = workedOut;
      const rival = workedOut.find(
        (source) => source !== first && source.by === first.by && contradict(roster, feature, first, source),
      );
      return rival ? this.#doubt(feature, [first, rival]) : { sources: [...workedOut, ...about], problems: [] };
    }
    if (about.length > 0 || questions.length === 0) return this.#among(feature, about);
    // Nothing but its values speaks for such a column, and those may suit another feature as well.
    const isContested = ({ column }: Source): boolean =>
      this.#features.some(
        (other) =>
          other !== feature &&
          other.column < 0 &&
          !this.#told(other)?.length &&
          this.#lookups(other).length + this.#births(other).length === 0 &&
          this.#questions(other).some((source) => source.column === column) &&
          !this.#questions(other).some((source) => this.#isAbout(source.column, other)),
      );
    if (questions.some(isContested)) return { sources: [], likely: roster.columns[questions[0].column], problems: [] };
    const found = this.#among(feature, questions);
    for (const { column } of found.sources.filter((source) => this.#isCommonplace(source.column))) {
      const message = msg(
        '{column} was taken for {feature}, as the only question with such answers. Check that it is.',
        { column: quote(roster.columns[column]), feature: quote(feature.name) },
      );
      found.problems.push(warning('guessed-column', message, this.#placeOf(column)));
    }
    return found;
  }

  #among(feature: Feature, sources: Source[]): Sourced {
    const { roster } = this.#setting;
    if (sources.length === 0) return { sources, likely: this.#likely(feature), problems: [] };
    const clashing = sources.filter((a) => sources.some((b) => a !== b && contradict(roster, feature, a, b)));
    return clashing.length > 0 ? this.#doubt(feature, clashing) : { sources, problems: [] };
  }

  #doubt(feature: Feature, sources: Source[]): Sourced {
    const headings = sources.map(({ column }) => this.#setting.roster.columns[column]);
    const message = msg('The columns {headings} could each give {feature}, and they differ. Say which is meant.', {
      headings: quoteAll(headings),
      feature: quote(feature.name),
    });
    return {
      sources: [],
      likely: null,
      problems: [error('duplicate-column', message, this.#placeOf(sources[0].column))],
    };
  }

  #likely(feature: Feature): string | null {
    const { roster, rules } = this.#setting;
    const fitting = this.#free.filter((at) => this.#fit(answerSource(at, feature, rules), feature) > 0.5);
    const about = this.#free.filter((at) => this.#isAbout(at, feature));
    const [best] = [
      fitting.filter((at) => about.includes(at)),
      fitting.filter((at) => !this.#isCommonplace(at)),
      about,
    ].flat();
    return (
      roster.columns[best] ??
      nearest(
        feature.name,
        this.#free.map((at) => roster.columns[at]),
      )
    );
  }

  /** The columns that the organiser named for the feature, of those that this roster has. */
  #told({ name }: Feature): number[] | undefined {
    const { roster, rules } = this.#setting;
    const named = rules.answerColumns?.filter(({ feature }) => matchKey(feature) === matchKey(name));
    return named?.map(({ column }) => findColumn(roster.columns, column)).filter((at) => at >= 0);
  }

  #isPassedOver(position: number): boolean {
    const { roster, rules } = this.#setting;
    return (
      rules.columnRoles?.findLast(({ heading }) => findColumn(roster.columns, heading) === position)?.role === 'detail'
    );
  }

  #question(position: number): string {
    const heading = this.#setting.roster.columns[position];
    return this.#setting.labels.get(heading) ?? heading;
  }

  #isAbout(position: number, feature: Feature): boolean {
    return mentions(this.#question(position), feature) || mentions(this.#setting.roster.columns[position], feature);
  }

  /** Yes, no and numbers are the answers to many questions. */
  #isCommonplace(position: number): boolean {
    const cells = this.#samples[position];
    return (
      cells.filter((cell) => /^[\d\s.,]+$/.test(cell) || (cell.length > 1 && yesOrNo(cell) !== null)).length >
      cells.length / 2
    );
  }

  #fit({ column, read }: Source, { groupOf }: Feature): number {
    const cells = this.#samples[column];
    return cells.filter((cell) => groupOf(read(cell).value) !== undefined).length / (cells.length || 1);
  }

  #placeOf(column: number): Pick<Problem, 'file' | 'sheet' | 'column'> {
    const { people, columns } = this.#setting.roster;
    const { file, sheet } = people.find(({ cells }) => !isBlank(cells[column]))?.place ?? {};
    return { file, sheet, column: columns[column] };
  }

  #holdsBirths(position: number, feature: Feature): boolean {
    const cells = this.#samples[position];
    const births = cells.filter((cell) => isBirth(readBirth(cell)) && feature.groupOf(cell) === undefined);
    if (feature.bands.length === 0 || this.#setting.past || births.length === 0) return false;
    if (namesABirth(this.#question(position))) return births.length > cells.length / 2;
    // Under Age, a date may also be a band that a spreadsheet program has changed, and it would be a recent one.
    const isLongAgo = (cell: string): boolean =>
      !/\b20[1-9]\d\b|^[45]\d{4}$/.test(cell) && valuesBehind(cell, feature.values).length === 0;
    return feature.isAge && births.some(isLongAgo) && births.filter(isLongAgo).length > births.length / 2;
  }

  #sourceAt(position: number, feature: Feature): Source {
    const { roster, rules, dateOrder } = this.#setting;
    const lookup = this.#lookups(feature).find(({ column }) => column === position && position !== feature.column);
    if (lookup) return lookup;
    return this.#holdsBirths(position, feature)
      ? birthSource(roster, position, feature, rules, dateOrder)
      : answerSource(position, feature, rules);
  }

  #lookups(feature: Feature): Source[] {
    const { roster, rules } = this.#setting;
    const own = (rules.lookups ?? []).filter((lookup) => matchKey(lookup.feature) === matchKey(feature.name));
    const columns = roster.columns.map((heading, at) => (this.#isPassedOver(at) ? '' : this.#question(at)));
    const columnOf = (heading: string): number => {
      const exact = findColumn(roster.columns, heading);
      return exact >= 0 && !this.#isPassedOver(exact) ? exact : keyColumn(columns, heading);
    };
    return [...Map.groupBy(own, ({ column }) => columnOf(column))].flatMap(([at, lookups]) =>
      at < 0 || at === feature.column ? [] : lookupSource(roster, at, lookups, feature, rules),
    );
  }

  #births(feature: Feature): Source[] {
    const { roster, rules, dateOrder } = this.#setting;
    if (!feature.isAge && !(namesABirth(feature.name) || /generation/i.test(feature.name))) return [];
    const all = this.#free.filter((at) => namesABirth(this.#question(at)) && this.#holdsBirths(at, feature));
    const own = all.filter(
      (at) => ELSEWHERE.test(wordsOf(this.#question(at))) === ELSEWHERE.test(wordsOf(feature.name)),
    );
    const columns = own.length > 0 || !ELSEWHERE.test(wordsOf(feature.name)) ? own : all;
    // A whole date is clearly meant before a year.
    const isYear = (at: number): boolean => this.#samples[at].every((cell) => /^\s*\d{4}\s*$/.test(cell));
    const dates = columns.filter((at) => !isYear(at));
    return (dates.length > 0 ? dates : columns).map((at) => birthSource(roster, at, feature, rules, dateOrder));
  }

  /** The columns headed by a question whose answers are the feature's values. */
  #questions(feature: Feature): Source[] {
    const { rules } = this.#setting;
    return this.#free.flatMap((at) => {
      const holdsAges =
        feature.isAge && this.#isAbout(at, feature) && this.#samples[at].every((cell) => /^\s*\d+\s*$/.test(cell));
      if (!holdsAges && !isQuestion(this.#question(at), feature)) return [];
      const source = answerSource(at, feature, rules);
      if (this.#isAbout(at, feature)) return this.#fit(source, feature) >= 0.25 ? [source] : [];
      if (this.#features.some((other) => this.#isAbout(at, other))) return [];
      const groups = new Set(this.#samples[at].map((cell) => feature.groupOf(source.read(cell).value) ?? -1));
      groups.delete(-1);
      const isTelling = groups.size > 1 || !this.#isCommonplace(at);
      return isTelling && this.#fit(source, feature) > 0.5 ? [source] : [];
    });
  }
}

/** For each feature, where its groups come from. */
export function findSources(setting: Setting, features: Feature[]): Sourced[] {
  const finder = new Finder(setting, features);
  return features.map((feature) => finder.find(feature));
}
