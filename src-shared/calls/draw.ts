export const DRAW_REQUESTS = {} as const;

export type DrawResponses = Record<never, never>;

export type DrawCode = never;
