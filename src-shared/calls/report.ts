export const REPORT_REQUESTS = {} as const;

export type ReportResponses = Record<never, never>;

export type ReportCode = never;
