import { error, hasErrors, problemsOf, Refusal, warning } from '../../../src-shared/problems/problem.ts';
import type { Problem, ProblemCode } from '../../../src-shared/problems/problem.ts';
import { hasShares } from '../../../src-shared/quotas.ts';
import { readRosterFiles } from '../../features/assembly/index.ts';
import type { RosterFiles, RosterReading } from '../../features/assembly/index.ts';
import { requireDestination } from '../../features/report/index.ts';
import { withHistory } from '../../features/risk/index.ts';
import type { Workers } from '../../workers/workers.ts';
import type { Report } from './terminal.ts';

/** The options of every command that takes a roster. */
export interface RosterOptions extends RosterFiles {
  seed?: number;
  workers: Workers;
  out?: string;
  /** The option that gives `size`, where that is not --size. */
  sizeFlag?: string;
}

/** A command's report, and how to write its result to a file. */
export interface Result extends Report {
  /** Gives any warnings. */
  save(path: string): Promise<Problem[]>;
}

/** These speak of the roster's own panel and pool, which are one to work that picks a panel out of everyone. */
export const ABOUT_THE_PANEL: ProblemCode[] = [
  'panel-misses-quota',
  'shared-household',
  'empty-pool',
  'nobody-in-pool',
  'quotas-cannot-hold',
];

/** Adds the option that settles a problem with the files, where there is one. */
export function inOurTerms(problems: Problem[], sizeFlag = '--size', lacksColumn = false): Problem[] {
  const adviceOn = ({ code, severity, row }: Problem): string | false => {
    if (code === 'no-size') return `Give the seats with ${sizeFlag} K.`;
    if (code === 'ambiguous-dates') return 'Add --date-order dmy or --date-order mdy.';
    if (code === 'ages-as-of-today')
      return 'Give it with --age-on DATE, or the groups will change as people get older.';
    if (code === 'duplicate-column')
      return 'Use --ignore HEADING to pass a column over, or --column FEATURE=HEADING to pick one.';
    if (code === 'missing-column' && lacksColumn && row)
      return 'Name it with --column FEATURE=HEADING, or give a lookup with --lookup FILE.';
    return (
      code === 'unknown-status' &&
      severity === 'error' &&
      'If the column is about something else, add --ignore HEADING.'
    );
  };
  return problems.map((problem) => ({
    ...problem,
    message: [problem.message, adviceOn(problem)].filter(Boolean).join(' '),
  }));
}

export function refuseInOurTerms(thrown: unknown): never {
  throw thrown instanceof Refusal ? new Refusal(inOurTerms(thrown.problems)) : thrown;
}

export async function readInput(options: RosterOptions): Promise<RosterReading> {
  const { roster, quotas, panel, lookup, features, slack, size, history, out } = options;
  if (out !== undefined)
    await requireDestination(
      out,
      [roster, quotas, panel, lookup, history].flatMap((path) => path ?? []),
    );
  const reading = await readRosterFiles(options).catch(refuseInOurTerms);
  reading.problems = inOurTerms(reading.problems, options.sizeFlag, reading.lacksColumn);
  if (slack !== undefined && !features && !('size' in reading.questions) && !hasErrors(reading.problems)) {
    const message = '--slack widens only quotas that come from shares or from --features, and these do not.';
    if (size === undefined && !reading.groups.some(hasShares)) throw new Refusal(error('wrong-call', message));
    reading.problems.push(warning('unused-option', message));
  }
  if (!history) return reading;
  return withHistory(reading, history);
}

/** What is still needed before alternates can be chosen, in the command line's terms. */
export function missingInput(
  { data: { roster, groups }, problems }: RosterReading,
  panel = true,
  headCounts = false,
): Problem[] {
  if (hasErrors(problems)) return [];
  const missing: Problem[] = [];
  const hasPanel = roster.people.some(({ standing }) => standing === 'panel');
  if (groups.length === 0) {
    const advice =
      hasPanel || panel
        ? 'Give them with --quotas FILE, or take the panel’s own head counts with --features A,B.'
        : 'Give them with --quotas FILE.';
    missing.push(error('no-quotas', `No quotas were found. ${advice}`));
  }
  if ((panel || headCounts) && !hasPanel) {
    const advice = panel
      ? 'Give the panel with --panel FILE, or mark it as “selected” in a status column.'
      : '--features makes quotas from a panel’s head counts, so give them with --quotas FILE instead.';
    missing.push(error('no-panel', `Nobody is on the panel. ${advice}`));
  }
  return missing;
}

/** Adds what to do about a kind of problem, in the command line's terms. */
export function withAdvice(report: Report, code: ProblemCode, advice: string): Report {
  const problems = report.problems.map((one) =>
    one.code === code ? { ...one, message: `${one.message} ${advice}` } : one,
  );
  return { ...report, problems };
}

/** A result that cannot be saved is still reported: it may have taken minutes. */
export async function saved({ save, ...report }: Result, out: string | undefined): Promise<Report> {
  if (out === undefined) return report;
  try {
    const problems = [...report.problems, ...(await save(out))];
    return { ...report, problems, lines: [...(report.lines ?? []), '', `Saved as ${out}`] };
  } catch (thrown) {
    return { ...report, problems: [...report.problems, ...problemsOf(thrown)] };
  }
}

/** Reads the roster, does `work` on it with solver processes, and saves the result if asked. Some work needs no panel. */
export async function solve(
  options: RosterOptions,
  work: (workers: Workers, reading: RosterReading) => Promise<Result>,
  { panel = true, ignoring = [] }: { panel?: boolean; ignoring?: ProblemCode[] } = {},
): Promise<Report> {
  let found: Problem[] = [];
  try {
    const reading = await readInput(options);
    reading.problems = reading.problems.filter(({ code }) => !ignoring.includes(code));
    found = [...reading.problems, ...missingInput(reading, panel, options.features !== undefined)];
    if (hasErrors(found)) return { problems: found };
    const report = await saved(await work(options.workers, reading), options.out);
    return { ...report, problems: [...found, ...report.problems] };
  } catch (thrown) {
    return { problems: [...found, ...problemsOf(thrown)] };
  }
}
