import type { AssemblyData } from '../../../../src-shared/assembly.ts';
import { error, hasErrors, warning } from '../../../../src-shared/problems/problem.ts';
import type { Problem, ProblemCode } from '../../../../src-shared/problems/problem.ts';
import {
  choosesPanel,
  clashesIn,
  flagOf,
  hasEffect,
  missingSettings,
  SETTING_NAMES,
  SETTINGS,
} from '../../../../src-shared/settings.ts';
import type { AskedSettings, RunSettings, SettingName } from '../../../../src-shared/settings.ts';
import { chooseAlternates, readLimitFile } from '../../../features/alternates/index.ts';
import type { RosterReading } from '../../../features/assembly/index.ts';
import { requireDestination, saveRun } from '../../../features/report/index.ts';
import type { Workers } from '../../../workers/workers.ts';
import type { Interrupts } from '../interrupts.ts';
import { ABOUT_THE_PANEL, solve, withAdvice } from '../roster-command.ts';
import type { Result, RosterOptions } from '../roster-command.ts';
import { progressShower, tell } from '../terminal.ts';
import type { Report } from '../terminal.ts';
import { describeRun } from './describe-run.ts';

export interface SelectOptions extends RosterOptions, Omit<AskedSettings, 'budget' | 'drawQuotas' | 'extraQuotas'> {
  alternates?: number;
  /** Paths. */
  drawQuotas?: string;
  extraQuotas?: string;
  json?: boolean;
}

const MISSING = {
  budget: 'Say how many to choose, with --alternates N.',
  size: 'This plan needs the panel’s size. Give it with --size K.',
};

/** The settings that have an effect, but for the quotas that have to be read from files, and what is wrong with the call. */
function settingsOf(options: SelectOptions): { asked: AskedSettings; problems: Problem[] } {
  const given = { ...options, budget: options.alternates };
  const inEffect = (name: SettingName): boolean => hasEffect(name, { plan: options.plan, method: options.method });
  const names = SETTING_NAMES.filter((name) => inEffect(name) && SETTINGS[name].takes !== 'quotas');
  const asked: AskedSettings = Object.fromEntries(names.map((name) => [name, given[name]]));
  const faults = [
    ...missingSettings(asked).map((name) => error('wrong-call', MISSING[name])),
    ...clashesIn(asked, flagOf),
  ];
  // The size is also that of the shares.
  const unused = SETTING_NAMES.filter((name) => given[name] && name !== 'size' && !inEffect(name));
  const problems = [
    ...faults.map((fault) => ({ ...fault, message: `${fault.message} See “understudy select --help”.` })),
    ...unused.map((name) =>
      warning(
        'unused-option',
        `${flagOf(name)} has no effect with --plan ${options.plan} and --method ${options.method}.`,
      ),
    ),
  ];
  return { asked, problems };
}

function stopOnFirstCtrlC(interrupts: Interrupts): AbortSignal {
  const stop = new AbortController();
  interrupts.handle((signal) => {
    if (signal !== 'SIGINT' || stop.signal.aborted) return false;
    tell('Stopping with the best set so far. Press Ctrl-C again to give up.');
    stop.abort();
    return true;
  });
  return stop.signal;
}

/** The plan's own quotas, if it is given any. */
async function planQuotas(
  { plan, drawQuotas, extraQuotas, out, size = 0, alternates = 0 }: SelectOptions,
  data: AssemblyData,
): Promise<Pick<RunSettings, 'drawQuotas' | 'extraQuotas'> & { problems: Problem[] }> {
  const ofExtras = plan === 'extra';
  const path = ofExtras ? extraQuotas : choosesPanel({ plan }) ? drawQuotas : undefined;
  if (path === undefined) return { problems: [] };
  if (out !== undefined) await requireDestination(out, [path]);
  const { groups, problems } = await readLimitFile(path, data, ofExtras, ofExtras ? alternates : size);
  return ofExtras ? { extraQuotas: groups, problems } : { drawQuotas: groups, problems };
}

/** The lottery itself never hears of those who live with a panelist. */
function noChances({ roster }: AssemblyData): Record<string, number> {
  return Object.fromEntries(roster.people.flatMap(({ id, standing }) => (standing === 'pool' ? [[id, 0]] : [])));
}

export default async function selectCommand(options: SelectOptions, interrupts: Interrupts): Promise<Report> {
  const { asked, problems: called } = settingsOf(options);
  if (hasErrors(called)) return { problems: called };

  async function work(workers: Workers, { data }: RosterReading): Promise<Result> {
    const { problems: inQuotas, ...quotas } = await planQuotas(options, data);
    const settings = { ...asked, ...quotas, keepInPlace: asked.keep };
    const run = await chooseAlternates(workers, data, settings, {
      stop: stopOnFirstCtrlC(interrupts),
      onProgress: options.json ? undefined : progressShower(),
    });
    const { problems, proof, lottery, ...record } = run;
    return {
      fields: {
        ...record,
        ...proof,
        ...(lottery && {
          chances: { ...noChances(data), ...lottery.chances },
          lottery: { sets: lottery.sets, trades: lottery.trades },
        }),
        loss: run.score.loss,
        seed: run.settings.seed,
      },
      lines: describeRun(data, run),
      problems: [...called, ...inQuotas, ...problems],
      save: (path) => saveRun(path, options.roster, data, run),
    };
  }
  // A blank risk is no fault where the panel is set aside. One that cannot be read is refused when the run starts.
  const ignoring: ProblemCode[] = [...ABOUT_THE_PANEL, 'bad-probability'];
  const report = await solve(options, work, choosesPanel(options) ? { panel: false, ignoring } : {});
  if (options.drawQuotas !== undefined) return report;
  return withAdvice(report, 'smallest-relaxation', 'Give them with --draw-quotas FILE.');
}
