import type { Proof } from '../../../src-shared/run.ts';
import type { AskedSettings } from '../../services/choose.ts';
import { saveRun } from '../../services/result-files.ts';
import type { Interrupts } from './interrupts.ts';
import { solve } from './roster-command.ts';
import type { RosterOptions } from './roster-command.ts';
import { counted, describeScores, layOut, peopleTable } from './tables.ts';
import { progressShower, tell } from './terminal.ts';
import type { Report } from './terminal.ts';

export interface SelectOptions extends RosterOptions, Omit<AskedSettings, 'budget'> {
  alternates: number;
  json?: boolean;
}

function describeProof({ sampleLoss, bound, proven }: Proof, scenarios: number): string {
  const verdict = proven ? 'no set does better' : `no set can do better than ${bound.toFixed(4)}`;
  return `On its own ${counted(scenarios, 'scenario')} this set has a loss of ${sampleLoss.toFixed(4)}, and ${verdict}.`;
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

export function select(options: SelectOptions, interrupts: Interrupts): Promise<Report> {
  const { alternates: budget, method, loss, effort, seed, scenarios, testScenarios, timeLimit } = options;
  const settings = { budget, method, loss, effort, seed, scenarios, testScenarios, timeLimit };
  return solve(options, async (jobs, { data }) => {
    const { chooseAlternates } = await import('../../services/choose.ts');
    const run = await chooseAlternates(jobs, data, settings, {
      stop: stopOnFirstCtrlC(interrupts),
      onProgress: options.json ? undefined : progressShower(),
    });
    const { problems, proof, ...record } = run;
    const shown = [...data.roster.roles.name, ...data.groups.map(({ feature }) => feature)];
    return {
      fields: { ...record, ...proof, loss: run.score.loss, seed: run.settings.seed },
      lines: [
        ...describeScores(run.alternates.length, run.score, run.without, loss),
        ...layOut(peopleTable(data.roster, run.alternates, shown)),
        '',
        ...(proof ? [describeProof(proof, run.scenarios)] : []),
        `Seed ${run.settings.seed}, method ${method}, scored on ${counted(run.score.scenarios, 'fresh scenario')}.`,
      ],
      problems,
      save: (path) => saveRun(path, options.roster, data, run),
    };
  });
}
