import { counted } from '../../../../src-shared/wording.ts';
import { evaluateAlternates } from '../../../features/alternates/index.ts';
import type { EvaluationRequest } from '../../../features/alternates/index.ts';
import { saveTable } from '../../../features/report/index.ts';
import { solve } from '../roster-command.ts';
import type { RosterOptions } from '../roster-command.ts';
import { describeScores } from '../tables.ts';
import type { Report } from '../terminal.ts';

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
    return {
      fields: { ...evaluation, loss: score.loss, groups: data.groups },
      lines: [
        ...describeScores({ count: alternates.length, one: 'alternate' }, score, without, options.loss),
        '',
        `Seed ${seed}, scored on ${counted(score.scenarios, 'fresh scenario')}.`,
      ],
      problems,
      save: (path) => saveTable(path, table),
    };
  });
}
