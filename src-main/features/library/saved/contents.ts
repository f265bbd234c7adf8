// What a saved file holds. A change to these shapes needs a new FILE_FORMAT, and a way to read the old one.
import { z } from 'zod';
import { msg } from '../../../../src-shared/language/message.ts';
import { LIMITS } from '../../../../src-shared/limits.ts';
import { MARKS } from '../../../../src-shared/record.ts';
import { schedule } from '../../../../src-shared/routes/meetings.ts';
import { riskSource } from '../../../../src-shared/routes/risk.ts';
import { count, group, probability, readingRules, text } from '../../../../src-shared/routes/shapes.ts';

/** Format 1 has no shares, derived columns or rules. Formats 1 and 2 lack what has a default below, and the stages. */
export const FILE_FORMAT = 3;

const filled = text.min(1);
const time = z.iso.datetime();
const personId = z.object({ personId: text });

/** Checked, and passed on as it came: a fingerprint can depend on the order of its keys. */
function unaltered(shape: z.ZodType): z.ZodType {
  return z.custom((value) => value !== undefined && shape.safeParse(value).success);
}

function areDistinct(texts: string[]): boolean {
  return new Set(texts).size === texts.length;
}

const person = z.object({
  id: filled,
  cells: z.array(text),
  standing: z.enum(['panel', 'pool', 'left-out']),
  dropped: z.boolean(),
  listed: z.boolean(),
  place: z.object({ file: text.optional(), sheet: text.optional(), row: count.optional() }),
  erased: z.object({ household: text.nullable() }).optional(),
});

const roster = z
  .object({
    columns: z.array(filled).refine(areDistinct, msg('Two columns have one heading.').text),
    roles: z.object({
      id: text.nullable(),
      status: z.array(text),
      probability: text.nullable(),
      household: z.array(text),
      name: z.array(text),
      contact: z.array(text),
      derived: z
        .array(
          z.object({
            column: text,
            from: z.array(text),
            by: z.enum(['answer', 'birth', 'lookup']),
            dateOrder: readingRules.shape.dateOrder,
          }),
        )
        .optional(),
    }),
    people: z
      .array(person)
      .max(LIMITS.people)
      .refine((people) => areDistinct(people.map(({ id }) => id)), msg('Two people have one id.').text),
  })
  .refine(
    ({ columns, people }) => people.every(({ cells }) => cells.length === columns.length),
    msg('Someone has more or fewer answers than there are columns.').text,
  )
  .refine(
    ({ columns, roles: { derived = [], ...roles } }) =>
      [...Object.values(roles), ...derived.map(({ column, from }) => [column, ...from])]
        .flat()
        .every((heading) => heading === null || columns.includes(heading)),
    msg('A column is missing.').text,
  );

const lookup = z.object({ column: text, feature: text, values: z.array(z.tuple([text, text])) });

const work = z.object({ createdAt: time, version: text, fingerprint: text, step: count.default(0) });
const score = z.looseObject({ loss: z.looseObject({ mean: z.number() }), groups: z.array(z.looseObject({})) });
const run = work.extend({
  settings: unaltered(z.looseObject({ seed: count })),
  result: unaltered(
    z.looseObject({
      alternates: z.array(text),
      groups: z.array(group),
      score,
      without: score,
      problems: z.array(z.looseObject({ message: text })),
    }),
  ),
});

export const savedAssembly = z
  .object({
    id: z.uuid(),
    name: filled,
    data: z.object({
      roster,
      groups: z.array(group),
      dropout: riskSource,
      overrides: z.array(personId.extend({ probability })).optional(),
      rules: readingRules.extend({ lookups: z.array(lookup).optional() }).optional(),
    }),
    /** What the history gave, in the order of the roster, where it is the source. */
    risks: z.array(probability).nullable(),
    /** A hash of the assembly's own copy in the history, if it has one. */
    pastCopy: text.nullable(),
    records: z.object({
      runs: z.array(run),
      studies: z.array(work.extend({ kind: text, settings: unaltered(z.unknown()), result: unaltered(z.unknown()) })),
      attendance: z.array(
        personId.extend({
          mark: z.enum(MARKS),
          markedAt: time,
          undoneAt: time.nullable(),
          meeting: count.default(1),
          note: text.default(''),
        }),
      ),
      schedules: z
        .array(
          z.object({
            schedule: schedule
              .extend({ finishedAt: time.nullable() })
              .refine(({ current, dates }) => current <= dates.length, msg('The current meeting is missing.').text),
          }),
        )
        .max(1)
        .default([]),
      calls: z
        .array(personId)
        .refine((all) => areDistinct(all.map((one) => one.personId)), msg('Someone is called twice.').text),
      formerPeople: z
        .array(personId)
        .refine((all) => areDistinct(all.map((one) => one.personId)), msg('An id is there twice.').text),
    }),
  })
  .refine(
    ({ data, risks }) => risks === null || risks.length === data.roster.people.length,
    msg('There are more or fewer risks than people.').text,
  );

const pastRecord = z
  .object({
    features: z.array(filled).refine(areDistinct, msg('Two features have one name.').text),
    panel: z
      .array(
        z.object({ values: z.array(text), dropped: z.boolean(), leftAt: count.optional(), joinedAt: count.optional() }),
      )
      .min(1),
    declined: z.array(z.object({ values: z.array(text) })).optional(),
    pool: z.array(z.object({ values: z.array(text), alternate: z.boolean() })),
    quotas: z.array(group),
  })
  .refine(
    ({ features, panel, pool }) => [...panel, ...pool].every(({ values }) => values.length === features.length),
    msg('Someone has more or fewer values than there are features.').text,
  );

export const savedHistory = z.object({
  assemblies: z.array(
    z.object({ name: filled, note: text, included: z.boolean(), assemblyId: text.nullable(), record: pastRecord }),
  ),
  matches: z.array(z.object({ feature: text, value: text.optional(), as: filled })),
});

export type SavedAssembly = z.output<typeof savedAssembly>;
export type SavedHistory = z.output<typeof savedHistory>;
export type Saved = { kind: 'assembly'; content: SavedAssembly } | { kind: 'history'; content: SavedHistory };
