import { describePlace, mergeAlike, messageOf } from '../../src-shared/problems/problem.ts';
import type { Problem } from '../../src-shared/problems/problem.ts';

/** One message, with all the rows of one column that it applies to. */
export interface Finding {
  message: string;
  place: string;
  rows: number[];
}

/** Findings with one severity and code, so that a long run of them can be folded away. */
export interface ProblemKind {
  key: string;
  severity: Problem['severity'];
  findings: Finding[];
}

function toFinding({ rows = [], ...problem }: Problem): Finding {
  const message = messageOf(problem);
  return rows.length > 1
    ? { message, place: describePlace({ ...problem, row: undefined }), rows }
    : { message, place: describePlace(problem), rows: [] };
}

/** Errors first, and otherwise in the order given. */
export function groupProblems(problems: readonly Problem[]): ProblemKind[] {
  return [...Map.groupBy(problems, ({ severity, code }) => `${severity} ${code}`)]
    .map(([key, kind]) => ({ key, severity: kind[0].severity, findings: mergeAlike(kind).map(toFinding) }))
    .sort((a, b) => Number(b.severity === 'error') - Number(a.severity === 'error'));
}
