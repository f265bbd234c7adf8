export const LIBRARY_REQUESTS = {} as const;

export type LibraryResponses = Record<never, never>;

export type LibraryCode = 'library-unusable' | 'library-too-new';
