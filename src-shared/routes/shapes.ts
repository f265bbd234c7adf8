import { z } from 'zod';
import { FILE_PURPOSES } from '../reading/reading.ts';
import { COLUMN_ROLES, DATE_ORDERS } from '../reading/rules.ts';
import type { ReadingRules } from '../reading/rules.ts';
import { SETTING_NAMES, SETTINGS } from '../settings.ts';
import type { Setting, SettingName, SettingValues } from '../settings.ts';

/** The shape of a request and, for the type checker alone, that of its answer. */
export interface Route<Shape extends z.ZodType, Answer> {
  request: Shape;
  answer?: Answer;
}

export function route<Shape extends z.ZodType>(request: Shape): { gives<Answer>(): Route<Shape, Answer> } {
  return { gives: () => ({ request }) };
}

export const text = z.string();
export const name = text.trim().min(1).max(200);
export const count = z.int().min(0);
export const probability = z.number().min(0).max(1);
export const nothing = z.object({});
export const assembly = z.object({ assemblyId: text });

export const draft = z.object({ draftId: text });

export const files = z.array(z.object({ name: text, base64: text, purpose: z.enum(FILE_PURPOSES) })).min(1);

export const group = z.object({
  feature: text,
  value: text,
  min: count,
  max: count,
  minFlex: count.optional(),
  maxFlex: count.optional(),
  share: probability.optional(),
  minShare: probability.optional(),
  maxShare: probability.optional(),
});

function shapeOf({ takes }: Setting): z.ZodType {
  if (typeof takes === 'string') return { switch: z.boolean(), ids: z.array(text), quotas: z.array(group) }[takes];
  if (!('kind' in takes)) return z.enum(takes);
  const shape = { whole: z.int(), share: z.number(), positive: z.number().positive() }[takes.kind].min(
    takes.least ?? 0,
  );
  return takes.most === undefined ? shape : shape.max(takes.most);
}

/** The shape of each of a run's settings. Other studies borrow those that they share with it. */
export const setting = Object.fromEntries(SETTING_NAMES.map((key) => [key, shapeOf(SETTINGS[key])])) as unknown as {
  [Name in SettingName]: z.ZodType<SettingValues[Name], SettingValues[Name]>;
};
export const someSettings = z.object(setting).partial();

/** An assembly's own, which the screens name in each request. */
export const spread = z.union([setting.rateSpread, z.literal('usual')]).optional();

export const columnRoles = z.array(z.object({ heading: text, role: z.enum(COLUMN_ROLES) }));

export const readingRules = z
  .object({
    size: setting.size,
    slack: count,
    ageOn: z.iso.date(),
    dateOrder: z.enum(DATE_ORDERS),
    answerColumns: z.array(z.object({ feature: text, column: text })),
    columnRoles,
    mappings: z.array(z.object({ column: text, from: text, to: text })),
    addedGroups: z.array(z.object({ feature: text, value: name })),
    leaveOut: z.array(z.object({ column: text, value: text })),
    skipIncomplete: z.boolean(),
    keepLaterRows: z.boolean(),
  })
  .partial() satisfies z.ZodType<ReadingRules>;
