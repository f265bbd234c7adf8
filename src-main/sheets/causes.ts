import { msg, sentences } from '../../src-shared/language/message.ts';
import type { Message } from '../../src-shared/language/message.ts';
import { ENGLISH } from '../../src-shared/language/translator.ts';
import type { Place, Problem, ProblemCode } from '../../src-shared/problems/problem.ts';

/** Up to this many rows each keep a problem of their own. */
const FEW = 5;

/** With more distinct faulty values than this, a column has one cause: it is not what it was taken for. */
export const MOST_CAUSES = 12;

/** What is wrong with a cell or a row. */
export interface Fault {
  code: ProblemCode;
  wording: Message;
  /** What it has in common with other rows whose messages differ, as a sentence that names none of them. */
  cause?: Message;
}

/** A large file has faults by the thousand, so only those that `onceForEachCause` keeps are put into words. */
export type Finding = Problem | (Fault & Place & Pick<Problem, 'severity' | 'rows'>);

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
  // Rows share their messages, so each is worded once.
  const worded = new Map<Message, string>();
  const english = (message: Message): string => {
    if (!worded.has(message)) worded.set(message, ENGLISH.say(message));
    return worded.get(message) ?? '';
  };
  const textOf = (finding: Finding): string => ('message' in finding ? finding.message : english(finding.wording));
  const causeOf = (finding: Finding): Message | undefined => ('cause' in finding ? finding.cause : undefined);
  const toProblem = (finding: Finding): Problem => {
    const { severity, code } = finding;
    const problem: Problem & Pick<Fault, 'cause'> = Object.assign(
      { severity, code, message: textOf(finding) },
      finding,
    );
    delete problem.cause;
    return problem;
  };
  const keys = findings.map((finding, index) => {
    const [{ severity, code, file, sheet, column, row }, cause] = [finding, causeOf(finding)];
    return row === undefined
      ? String(index)
      : [severity, code, file, sheet, column, cause ? english(cause) : textOf(finding)].join('\n');
  });
  const causes = Map.groupBy(findings, (_, index) => keys[index]);
  return findings.flatMap((finding, index) => {
    const alike = causes.get(keys[index]) ?? [];
    if (alike.length <= FEW) return toProblem(finding);
    if (alike[0] !== finding) return [];
    const rows = [...new Set(alike.flatMap(({ row, rows: own }) => own ?? row ?? []))].sort((a, b) => a - b);
    const cause = alike.every((other) => textOf(other) === textOf(finding)) ? finding.wording : causeOf(finding);
    const wording = sentences(cause, msg('This applies to {count, number} rows.', { count: rows.length }));
    return { ...toProblem(finding), message: english(wording), wording, row: rows[0], rows };
  });
}
