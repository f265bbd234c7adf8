import { z } from 'zod';
import { LIMITS } from '../limits.ts';
import { COLUMN_ROLES, DATE_ORDERS } from '../rules.ts';
import type { ReadingRules } from '../rules.ts';

export const text = z.string();
export const name = text.trim().min(1).max(200);
export const count = z.int().min(0);
export const probability = z.number().min(0).max(1);
export const scenarios = z.int().min(1).max(LIMITS.scenarios);
export const nothing = z.object({});
export const assembly = z.object({ assemblyId: text });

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

export const columnRoles = z.array(z.object({ heading: text, role: z.enum(COLUMN_ROLES) }));

export const readingRules = z
  .object({
    size: z.int().min(1).max(LIMITS.panelists),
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
