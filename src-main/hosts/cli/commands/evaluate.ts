import type { AssemblyData } from '../../../../src-shared/assembly.ts';
import { evaluateAlternates } from '../../../features/alternates/index.ts';
import type { EvaluationRequest } from '../../../features/alternates/index.ts';
import { saveTable } from '../../../features/report/index.ts';
import type { ResultTable } from '../../../features/report/index.ts';
import { counted } from '../counted.ts';
import { solve } from '../roster-command.ts';
import type { RosterOptions } from '../roster-command.ts';
import { describeScores, layOut, peopleTable } from '../tables.ts';
import type { Report } from '../terminal.ts';

const STAKES_SHOWN = 10;

/** The highest first. */
function stakesTable({ roster }: AssemblyData, stakes: Record<string, number>): ResultTable {
  const ids = Object.keys(stakes).sort((a, b) => stakes[b] - stakes[a]);
  const { columns, rows } = peopleTable(roster, ids, roster.roles.name);
  return {
    name: 'Stakes',
    columns: [...columns, 'Fall in the loss'],
    rows: rows.map((row, at) => [...row, Number(stakes[ids[at]].toFixed(4))]),
  };
}

export default function evaluateCommand(options: RosterOptions & EvaluationRequest): Promise<Report> {
  return solve(options, async (workers, { data }) => {
    const { problems, ...evaluation } = await evaluateAlternates(workers, data, options);
    const { alternates, score, without, seed } = evaluation;
    const sets = [
      { count: alternates.length, ...score },
      { count: 0, ...without },
    ];
    const table = {
      name: 'Evaluation',
      columns: [
        'alternates',
        `${options.loss} loss`,
        'standard error',
        'quotas met',
        'seats short',
        'scenarios',
        'seed',
      ],
      rows: sets.map(({ count, loss, quotasMet, seatsShort, scenarios }) => [
        count,
        loss.mean,
        loss.standardError,
        quotasMet,
        seatsShort,
        scenarios,
        String(seed),
      ]),
    };
    const stakes = evaluation.stakes && stakesTable(data, evaluation.stakes);
    return {
      fields: { ...evaluation, loss: score.loss, groups: data.groups },
      lines: [
        ...describeScores({ count: alternates.length, one: 'alternate' }, score, without, options.loss),
        ...(stakes
          ? [
              '',
              'Whom to keep warm: the panelists whose coming would help most.',
              ...layOut({ ...stakes, rows: stakes.rows.slice(0, STAKES_SHOWN) }),
            ]
          : []),
        '',
        `Seed ${seed}, scored on ${counted(score.scenarios, 'fresh scenario')}.`,
      ],
      problems,
      save: (path) => saveTable(path, stakes ?? table),
    };
  });
}
