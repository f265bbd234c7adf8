import type { AuditFile, ShellCommand } from '../../src-shared/calls/report.ts';
import { choosesPanel } from '../../src-shared/run.ts';
import type { RunSettings } from '../../src-shared/run.ts';

type FileNames = Record<AuditFile, string>;
type Settings = Required<RunSettings>;

/** As the command line reads a list: an id with a comma or a double quote goes in double quotes. */
function idList(ids: string[]): string {
  return ids.map((id) => (/[,"]/.test(id) ? `"${id.replaceAll('"', '""')}"` : id)).join(',');
}

/**
 * A setting cannot be added to RunSettings without its words here. One that the plan or method ignores has none, as the
 * command line would refuse it.
 */
const OPTIONS: { [Key in keyof Settings]: (value: Settings[Key], files: FileNames, all: RunSettings) => string[] } = {
  plan: (plan) => (plan === 'alternates' ? [] : ['--plan', plan]),
  size: (size, _, all) => (choosesPanel(all) ? ['--size', String(size)] : []),
  budget: (budget, _, { plan }) => (plan === 'panel' ? [] : ['--alternates', String(budget)]),
  seed: (seed) => ['--seed', String(seed)],
  method: (method) => ['--method', method],
  loss: (loss) => ['--loss', loss],
  effort: (effort) => ['--effort', effort],
  scenarios: (count) => ['--scenarios', String(count)],
  testScenarios: (count) => ['--test-scenarios', String(count)],
  timeLimit: (seconds) => ['--time-limit', String(seconds)],
  equalOdds: (on) => (on ? ['--equal-odds'] : []),
  alternatesDropOut: (on) => (on ? ['--alternates-drop-out'] : []),
  alternateRate: (rate, _, { plan }) => (plan === 'panel' ? [] : ['--alternate-rate', String(rate)]),
  tailWeight: (weight, _, { method }) =>
    method === 'greedy' || method === 'quota' ? [] : ['--tail-weight', String(weight)],
  lottery: (tolerance) => ['--lottery', String(tolerance)],
  drawQuotas: (_, files, all) => (choosesPanel(all) ? ['--draw-quotas', files['draw-quotas']] : []),
  extraQuotas: (_, files, { plan }) => (plan === 'extra' ? ['--extra-quotas', files['extra-quotas']] : []),
  keep: (ids) => (ids.length > 0 ? ['--keep', idList(ids)] : []),
  // Whoever is kept and is on the workbook's panel keeps their seat.
  keepSeats: () => [],
  exclude: (ids) => (ids.length > 0 ? ['--exclude', idList(ids)] : []),
};

/** The options of `understudy select` that ask for exactly these settings. */
export function optionsFor(settings: RunSettings, files: FileNames): string[] {
  function wordsFor<Key extends keyof Settings>(key: Key): string[] {
    const value = settings[key] as Settings[Key] | undefined;
    return value === undefined ? [] : OPTIONS[key](value, files, settings);
  }
  return (Object.keys(OPTIONS) as (keyof Settings)[]).flatMap(wordsFor);
}

/** Options, plain numbers and plain words. PowerShell would read 007, 1e3 or 2kb as numbers, and rewrite them. */
const BARE = /^((--)?[a-z][a-z\d.-]*|0|[1-9]\d*|(0|[1-9]\d*)\.\d*[1-9])$/i;
/** Between double quotes these mean the same to sh, PowerShell and the Windows command prompt. */
const HARMLESS = /^[\p{L}\p{M}\p{N} ,._@+/:()-]+$/u;

const QUOTED: Record<keyof ShellCommand, (word: string) => string> = {
  posix: (word) => `'${word.replaceAll("'", "'\\''")}'`,
  // PowerShell also ends a string at a typographic quote.
  powershell: (word) => `'${word.replace(/['‘’‚‛]/g, '$&$&')}'`,
};

export function shellCommand(words: string[]): ShellCommand {
  const forShell = (shell: keyof ShellCommand): string =>
    words.map((word) => (BARE.test(word) ? word : HARMLESS.test(word) ? `"${word}"` : QUOTED[shell](word))).join(' ');
  return { posix: forShell('posix'), powershell: forShell('powershell') };
}
