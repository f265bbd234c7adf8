/** From a word or phrase, written without spaces or punctuation, to the lines that it is on. */
export type Synonyms = ReadonlyMap<string, readonly number[]>;

function synonyms(...lines: string[]): Synonyms {
  const meanings = new Map<string, number[]>();
  lines.forEach((line, meaning) => {
    for (const phrase of line.replaceAll(' ', '').split(',')) {
      meanings.set(phrase, [...(meanings.get(phrase) ?? []), meaning]);
    }
  });
  return meanings;
}

/** Words that a heading may have or lack: “Age band” is “Age”. */
export const HEADING_FILLERS: ReadonlySet<string> = new Set(
  (
    'band bands bracket bucket cat category class classification code group groups grp has highest identity in is ' +
    'level lvl of range status the to type your'
  ).split(' '),
);

export const VALUE_FILLERS: ReadonlySet<string> = new Set(['and', 'or', 'the', 'of']);

/** Without their fillers. */
export const FEATURE_SYNONYMS = synonyms(
  'gender, sex',
  'age, ages, age years',
  'education, edu, educ, educational, educational attainment, attainment, qualification, qualifications, schooling',
  'ethnicity, ethnic, race, race ethnicity, ethnicity race, ethnic background, ethnic origin',
  'housing, tenure, housing tenure, home ownership, own or rent, own rent',
  'disability, disabled, disabilities, long term condition',
  'region, geography, geo, location, area',
  'urban rural, rural urban, urbanicity, rurality, settlement, area',
  'income, household income, earnings',
  'employment, work, working, economic activity',
  'deprivation, imd, imd quintile, imd decile',
  'politics, party, political party, party affiliation, political affiliation, political leaning',
  'distance, distance venue, travel distance, distance km, distance miles',
);

export const VALUE_SYNONYMS = synonyms(
  'yes, y, true',
  'no, n, false',
  'female, f, woman, women, w',
  'male, m, man, men',
  'non binary, nb, x, other, another identity, another gender, other gender, non binary other, gender diverse',
  'own, owner, owns, owned, owner occupier, owner occupied, home owner',
  'rent, renter, rents, rented, renting, tenant',
  'degree, graduate, university, university degree, bachelors, bachelors degree, bachelors higher, higher education',
  'high school, secondary, secondary school, high school diploma, high school graduate',
  'some schooling, less than high school, no diploma, no qualifications',
  'white, caucasian',
  'black, african american',
  'latino, latina, latinx, latine, hispanic',
  'asian pacific islander, aapi, asian american pacific islander',
  'native american, american indian, indigenous',
  'multiracial, mixed, mixed race, multiple, two more races',
  'urban, city',
  'rural, countryside',
  'disabled, yes',
  'not disabled, non disabled, no disability, no',
  'prefer not to say, rather not say, not stated, undisclosed, no answer',
  'dont know, do not know, not sure, unsure',
);
