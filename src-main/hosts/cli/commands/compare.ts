import { USUAL_CONTENDERS } from '../../../../src-shared/analyses.ts';
import type { Comparison, Contender, Prospect } from '../../../../src-shared/analyses.ts';
import type { Estimate } from '../../../../src-shared/run.ts';
import type { Measure } from '../../../../src-shared/settings.ts';
import { compareMethods } from '../../../features/analyses/index.ts';
import type { AskedBasis } from '../../../features/analyses/index.ts';
import { listedIds } from '../../../features/draw/index.ts';
import { saveTable } from '../../../features/report/index.ts';
import type { ResultTable } from '../../../features/report/index.ts';
import { counted } from '../counted.ts';
import { solve } from '../roster-command.ts';
import type { RosterOptions } from '../roster-command.ts';
import { describeEstimate, layOut } from '../tables.ts';
import { progressShower } from '../terminal.ts';
import type { Report } from '../terminal.ts';

export interface CompareOptions extends RosterOptions, AskedBasis {
  budgets: number[];
  methods?: Contender[];
  loss: Measure;
  json?: boolean;
}

interface Figures {
  loss: Estimate;
  standardDeviation: number;
  quotasMet: number;
  seatsShort: number;
}

function figuresOf({ measures, quotasMet, seatsShort }: Prospect, measure: Measure): Figures {
  const { mean, standardError, standardDeviation } = measures[measure] ?? measures.linear;
  return { loss: { mean, standardError }, standardDeviation, quotasMet, seatsShort };
}

function resultTable({ entries, wholePool, own, scenarios, seed }: Comparison, measure: Measure): ResultTable {
  const row = (method: string, budget: number, prospect: Prospect, ids: string[] = []): (string | number)[] => {
    const { loss, standardDeviation, quotasMet, seatsShort } = figuresOf(prospect, measure);
    const figures = [loss.mean, loss.standardError, standardDeviation, quotasMet, seatsShort];
    return [method, budget, ...figures, scenarios, String(seed), ids.join(', ')];
  };
  const figures = [`${measure} loss`, 'standard error', 'standard deviation', 'quotas met', 'seats short'];
  return {
    name: 'Comparison',
    columns: ['method', 'budget', ...figures, 'scenarios', 'seed', 'alternates'],
    rows: [
      ...entries.map((entry) => row(entry.method, entry.budget, entry, entry.alternates)),
      ...(own ? [row('own list', own.size, own)] : []),
      ...(wholePool ? [row('whole pool', wholePool.size, wholePool)] : []),
    ],
  };
}

function describe({ budgets, entries, wholePool, own, scenarios, seed }: Comparison, measure: Measure): string[] {
  const lossOf = (prospect: Prospect): string => describeEstimate(figuresOf(prospect, measure).loss);
  const apart = (name: string, prospect: Prospect | null): string[] =>
    prospect ? [`${name}, of ${prospect.size}: ${lossOf(prospect)}`] : [];
  return [
    `Loss (${measure}) ± standard error. Lower is better.`,
    ...layOut({
      columns: ['Alternates', ...new Set(entries.map(({ method }) => method))],
      rows: budgets.map((budget) => [budget, ...entries.filter((entry) => entry.budget === budget).map(lossOf)]),
    }),
    '',
    ...apart('Your own list', own),
    ...apart('The whole pool', wholePool),
    '',
    `Seed ${seed}, all scored on the same ${counted(scenarios, 'fresh scenario')}.`,
  ];
}

export default function compareCommand(options: CompareOptions): Promise<Report> {
  return solve(options, async (workers, { data }) => {
    const { loss: measure, json } = options;
    const show = json ? undefined : progressShower();
    const asked = {
      ...options,
      methods: [...new Set(options.methods ?? USUAL_CONTENDERS)],
      measures: [measure],
      own: listedIds(data),
    };
    const found = await compareMethods(workers, data, asked, {
      onProgress: ({ fraction }) => show?.({ stage: 'searching', fraction }),
    });
    const { entries, wholePool, own, seed, scenarios, problems } = found;
    return {
      fields: {
        rows: entries.map((entry) => {
          const { method, budget, alternates, proof } = entry;
          return { method, budget, alternates, ...figuresOf(entry, measure), ...proof };
        }),
        wholePool: wholePool && figuresOf(wholePool, measure).loss,
        ownList: own && { alternates: asked.own.toSorted(), ...figuresOf(own, measure) },
        measure,
        testScenarios: scenarios,
        seed,
      },
      lines: describe(found, measure),
      problems,
      save: (path) => saveTable(path, resultTable(found, measure)),
    };
  });
}
