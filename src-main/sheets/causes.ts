import type { Place, Problem } from '../../src-shared/problems/problem.ts';
import { figure } from '../../src-shared/wording.ts';

/** Up to this many rows each keep a problem of their own. */
const FEW = 5;

/** With more distinct faulty values than this, a column has one cause: it is not what it was taken for. */
export const MOST_CAUSES = 12;

export interface Finding extends Problem {
  /** What it has in common with other rows whose messages differ, as a sentence that names none of them. */
  cause?: string;
}

function withoutCause(finding: Finding): Problem {
  const problem = { ...finding };
  delete problem.cause;
  return problem;
}

/** A problem that already counts these people, placed at the first of them, with the rows of all on that sheet. */
export function aboutAll(problem: Problem, people: readonly { place: Place }[]): Problem {
  const [{ place }] = people;
  const rows = people.flatMap(({ place: { file, sheet, row } }) =>
    file === place.file && sheet === place.sheet ? (row ?? []) : [],
  );
  return { ...problem, ...place, ...(rows.length > 1 && { rows }) };
}

/** A cause in many rows of a column becomes one problem, with the count, the first row and all the rows. */
export function onceForEachCause(findings: readonly Finding[]): Problem[] {
  const keyOf = ({ severity, code, file, sheet, column, row, cause, message }: Finding, index: number): string =>
    row === undefined ? String(index) : [severity, code, file, sheet, column, cause ?? message].join('\n');
  const causes = Map.groupBy(findings, keyOf);
  return findings.flatMap((finding, index) => {
    const alike = causes.get(keyOf(finding, index)) ?? [];
    if (alike.length <= FEW) return withoutCause(finding);
    if (alike[0] !== finding) return [];
    const rows = [...new Set(alike.flatMap(({ row, rows: own }) => own ?? row ?? []))].sort((a, b) => a - b);
    const cause = alike.every(({ message }) => message === finding.message) ? finding.message : finding.cause;
    const message = `${cause} This applies to ${figure(rows.length)} rows.`;
    return { ...withoutCause(finding), message, row: rows[0], rows };
  });
}
