export const DECISIONS_REQUESTS = {} as const;

export type DecisionsResponses = Record<never, never>;

export type DecisionsCode = never;
