import { describePlace } from '../../src-shared/problems/problem.ts';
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

function toFinding(alike: Problem[]): Finding {
  const rows = alike.flatMap(({ row }) => row ?? []);
  const [first] = alike;
  return rows.length > 1
    ? { message: first.message, place: describePlace({ ...first, row: undefined }), rows }
    : { message: first.message, place: describePlace(first), rows: [] };
}

/** Errors first, and otherwise in the order given. */
export function groupProblems(problems: readonly Problem[]): ProblemKind[] {
  return [...Map.groupBy(problems, ({ severity, code }) => `${severity} ${code}`)]
    .map(([key, kind]) => {
      const alike = Map.groupBy(kind, ({ message, file, sheet, column }) => [message, file, sheet, column].join('\n'));
      return { key, severity: kind[0].severity, findings: [...alike.values()].map(toFinding) };
    })
    .sort((a, b) => Number(b.severity === 'error') - Number(a.severity === 'error'));
}
