import { CommanderError } from 'commander';
import { error, hasErrors, problemsOf } from '../../../src-shared/problems/problem.ts';
import type { Problem } from '../../../src-shared/problems/problem.ts';
import { Interrupts } from './interrupts.ts';
import { addCommands, createProgram } from './program.ts';
import { print } from './terminal.ts';
import type { Report } from './terminal.ts';

const words = process.argv.slice(2);
// Looked for by hand, as a call too wrong to parse must be answered in JSON too.
const asJson = words.includes('--json');
let reported = false;

function exitStatus(problems: Problem[]): number {
  if (problems.some(({ code }) => code === 'wrong-call')) return 2;
  return hasErrors(problems) ? 1 : 0;
}

/** Standard output gets one report and no more; anything later is told on standard error. */
function finish(report: Report): void {
  print(report, asJson && !reported);
  reported = true;
  process.exitCode = exitStatus(report.problems);
}

function abandon(problems: Problem[], status: number): void {
  finish({ problems });
  process.exit(status);
}

/** Commander ends by throwing, after --help and --version as after a wrong call. */
function reportOf({ exitCode, code, message }: CommanderError, printed: string): Report {
  if (exitCode === 0) {
    const text = printed.trimEnd();
    return {
      fields: { [code === 'commander.version' ? 'version' : 'help']: text },
      lines: text.split('\n'),
      problems: [],
    };
  }
  const fault = code === 'commander.help' ? 'there is no such command' : message.replace(/^error: /, '');
  const sentence = (fault[0].toUpperCase() + fault.slice(1)).replace(/\.?\n/, '. ').replace(/(?<![.)])$/, '.');
  const command = program.commands.find((known) => known.name() === words[0])?.name();
  const help = ['understudy', command, '--help'].filter(Boolean).join(' ');
  return { problems: [error('wrong-call', `${sentence} See “${help}”.`)] };
}

process.on('uncaughtException', (thrown) => abandon(problemsOf(thrown), 1));
// A reader that stops early, as `head` does, is no fault of ours.
for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', ({ code }: NodeJS.ErrnoException) => code === 'EPIPE' || process.exit(1));
}
const interrupts = new Interrupts((status) => abandon([error('cancelled', 'Interrupted before the end.')], status));

let printed = '';
const program = createProgram()
  .exitOverride()
  .configureOutput({ writeOut: (text) => (printed += text), writeErr: () => undefined });
addCommands(program, interrupts, finish);
// With an action of its own, the program would take a misspelt command for an argument and suggest nothing.
if (words.length === 0 || words[0].startsWith('-')) {
  program.action(async (options) => {
    const { openApp } = await import('./commands/open-app.ts');
    finish(await openApp(options, interrupts));
  });
}

program.parseAsync(words, { from: 'user' }).catch((thrown: unknown) => {
  finish(thrown instanceof CommanderError ? reportOf(thrown, printed) : { problems: problemsOf(thrown) });
});
