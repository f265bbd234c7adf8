import { msg } from '../language/message.ts';
import type { Message } from '../language/message.ts';
import { recognise } from '../language/recognise.ts';
import { ENGLISH, inUse, say, t } from '../language/translator.ts';
import type { AppCode } from './app-codes.ts';
import type { InputCode } from './input-codes.ts';

export type ProblemCode = InputCode | AppCode;

/** Where something stands in a file. `row` is the number that the spreadsheet shows; `column` is the heading. */
export interface Place {
  file?: string;
  sheet?: string;
  row?: number;
  column?: string;
}

/** One fault. The message says what is wrong and how to put it right; the place is not part of it. */
export interface Problem extends Place {
  severity: 'error' | 'warning';
  code: ProblemCode;
  /** In English, unless the request asked for another language. */
  message: string;
  /** The message with its parameters, to be worded where it is shown. What version 0.3 or earlier stored has none. */
  wording?: Message;
  /** Every row that it is about, where there are several. `row` is among them. */
  rows?: number[];
  /** Of an unexpected error: what was thrown, and where in the code. */
  details?: string;
}

/** How a result crosses a process boundary. */
export type Outcome<T> = { ok: true; value: T } | { ok: false; problems: Problem[] };

/** A plain string is for what only the command line says, which stays English. */
export function error(code: ProblemCode, said: Message | string, place: Place = {}): Problem {
  const words = typeof said === 'string' ? { message: said } : { message: ENGLISH.say(said), wording: said };
  return { severity: 'error', code, ...words, ...place };
}

export function warning(code: ProblemCode, said: Message | string, place: Place = {}): Problem {
  return { ...error(code, said, place), severity: 'warning' };
}

/** The same problem in other words. */
export function reworded(problem: Problem, said: Message): Problem {
  return { ...problem, message: ENGLISH.say(said), wording: said };
}

/** A saved file may have been made by anyone. */
function canBeSaid(wording: Message | undefined): wording is Message {
  try {
    return typeof wording?.text === 'string' && inUse().say(wording) !== '';
  } catch {
    return false;
  }
}

/** Its own wording or, where it has none that can be used, whatever its English is recognised as. */
export function wordingOf({ message, wording }: Pick<Problem, 'message' | 'wording'>): Message {
  return canBeSaid(wording) ? wording : recognise(String(message), Object.keys(inUse().catalogue));
}

/** In the language in use. */
export function messageOf(problem: Pick<Problem, 'message' | 'wording'>): string {
  return say(wordingOf(problem));
}

export function hasErrors(problems: readonly Problem[]): boolean {
  return problems.some((problem) => problem.severity === 'error');
}

/** Thrown where work cannot go on for a reason that the organiser can be told. */
export class Refusal extends Error {
  readonly problems: Problem[];

  constructor(problems: Problem | Problem[]) {
    const list = Array.isArray(problems) ? problems : [problems];
    super(list.find((problem) => problem.severity === 'error')?.message);
    this.problems = list;
  }
}

/** Folders and addresses are left out of the trace, since they can hold the user's name or the launch's token. */
function detailsOf(thrown: unknown): string {
  if (!(thrown instanceof Error)) return String(thrown);
  const frames = (thrown.stack ?? '').replace(thrown.message, '').split('\n');
  const trace = frames.flatMap((frame) => {
    const name = /^\s*at (?:async )?((?:new )?[\w$.#<>]+) [([]|^([\w$.#<>]+)@/.exec(frame);
    const place = /[^\\/(\s?]+:\d+:\d+(?=\)?$)/.exec(frame)?.[0];
    return place ? `  at ${name ? `${name[1] ?? name[2]} ` : ''}${place}` : [];
  });
  return [`${thrown.name}: ${thrown.message}`, ...trace].join('\n');
}

/** The problems to show for anything thrown. */
export function problemsOf(thrown: unknown): Problem[] {
  if (thrown instanceof Refusal) return thrown.problems;
  const cause = thrown instanceof Error ? thrown.message : String(thrown);
  const problem = error('unexpected', msg('Something went wrong that Understudy did not expect: {cause}', { cause }));
  return [{ ...problem, details: detailsOf(thrown) }];
}

const ROWS_NAMED = 5;

function describeRows(rows: number[]): string {
  const [first, more] = [rows.slice(0, ROWS_NAMED).join(', '), rows.length - ROWS_NAMED];
  return more > 0
    ? t(/* A place in a file */ 'rows {rows} and {more, number} more', { rows: first, more })
    : t(/* A place in a file */ 'rows {rows}', { rows: first });
}

/** For example: roster.xlsx, sheet “People”, row 5, column “Age”. In the language in use; empty where there is no place. */
export function describePlace({ file, sheet, row, rows, column }: Place & Pick<Problem, 'rows'>): string {
  const parts = [
    file,
    sheet && sheet !== file && t(/* A place in a file */ 'sheet “{sheet}”', { sheet }),
    rows && rows.length > 1 ? describeRows(rows) : row && t(/* A place in a file */ 'row {row}', { row }),
    column && t(/* A place in a file */ 'column “{column}”', { column }),
  ];
  return parts.filter(Boolean).join(', ');
}

/** The problems that say the same of one column, each as one with all their rows. */
export function mergeAlike(problems: readonly Problem[]): Problem[] {
  const alike = Map.groupBy(problems, ({ severity, message, file, sheet, column }) =>
    [severity, message, file, sheet, column].join('\n'),
  );
  return [...alike.values()].map((same) =>
    same.length === 1 ? same[0] : { ...same[0], rows: same.flatMap(({ row, rows }) => rows ?? row ?? []) },
  );
}
