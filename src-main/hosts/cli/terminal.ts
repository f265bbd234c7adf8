import { describePlace, mergeAlike } from '../../../src-shared/problems/problem.ts';
import type { Problem } from '../../../src-shared/problems/problem.ts';
import type { Progress } from '../../../src-shared/run.ts';

/** What a command has to say: `fields` to scripts, `lines` to people, and its problems to both. */
export interface Report {
  fields?: object;
  lines?: string[];
  problems: Problem[];
}

/** With these, a name in a file could move the cursor, retitle the window or turn a line round. */
const COMMANDING = /[\p{Cc}\p{Bidi_Control}\p{Zl}\p{Zp}]/gu;

/** A roster can have a fault in every row; people need the first screenful, and scripts get them all. */
const PROBLEMS_SHOWN = 50;

type Stage = Progress['stage'] | 'drawing' | 'simulating';

const STAGES: Record<Stage, string> = {
  drawing: 'Working out the chances',
  simulating: 'Simulating draws and dropouts',
  searching: 'Searching',
  proving: 'Proving',
  gathering: 'Gathering sets',
  scoring: 'Scoring',
  certifying: 'Certifying',
};

function asEscape(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

export function harmless(text: string): string {
  return text.replace(/[\t\r\n]+/g, ' ').replace(COMMANDING, asEscape);
}

function clearProgress(): void {
  if (!process.stderr.isTTY) return;
  process.stderr.cursorTo(0);
  process.stderr.clearLine(0);
}

export function tell(line: string): void {
  clearProgress();
  process.stderr.write(`${harmless(line)}\n`);
}

/** On a terminal one line is written over and over; a log gets one line for each stage. */
export function progressShower(): (progress: { stage: Stage; fraction: number }) => void {
  let told: Stage | undefined;
  return ({ stage, fraction }) => {
    clearProgress();
    if (process.stderr.isTTY) process.stderr.write(`${STAGES[stage]}: ${Math.round(fraction * 100)}%`);
    else if (stage !== told) tell(`${STAGES[stage]}…`);
    told = stage;
  };
}

function tellProblems(all: Problem[]): void {
  const problems = mergeAlike(all);
  const errorsFirst = problems.toSorted((a, b) => Number(b.severity === 'error') - Number(a.severity === 'error'));
  for (const problem of errorsFirst.slice(0, PROBLEMS_SHOWN)) {
    const label = problem.severity === 'error' ? 'Error' : 'Warning';
    tell([label, describePlace(problem), problem.message].filter(Boolean).join(': '));
  }
  if (problems.length > PROBLEMS_SHOWN) tell(`And ${problems.length - PROBLEMS_SHOWN} more. --json lists them all.`);
}

export function print({ fields, lines = [], problems }: Report, asJson: boolean): void {
  clearProgress();
  if (asJson) {
    process.stdout.write(`${JSON.stringify({ ...fields, problems }).replace(COMMANDING, asEscape)}\n`);
  } else {
    process.stdout.write(lines.map((line) => `${harmless(line)}\n`).join(''));
    tellProblems(problems);
  }
}
