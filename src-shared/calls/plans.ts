export const PLANS_REQUESTS = {} as const;

export type PlansResponses = Record<never, never>;

export type PlansCode = 'cannot-keep' | 'too-many-kept' | 'unused-option';
