import { z } from 'zod';
import { LIMITS } from '../limits.ts';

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
});
