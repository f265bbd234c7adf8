import { requireDestination, saveTable } from '../../../features/report/index.ts';
import { fitFiles } from '../../../features/risk/index.ts';
import type { FitRequest } from '../../../features/risk/index.ts';
import { inOurTerms, refuseInOurTerms, saved } from '../roster-command.ts';
import { layOut, percent } from '../tables.ts';
import type { Report } from '../terminal.ts';

export interface FitOptions extends Omit<FitRequest, 'roster' | 'plain'> {
  predict: string;
  plain?: boolean;
  out?: string;
}

export async function fit(options: FitOptions): Promise<Report> {
  const { history, predict: roster, quotas = [], panel = [], lookup = [], plain = false, out } = options;
  if (out !== undefined) await requireDestination(out, [history, roster, quotas, panel, lookup].flat());
  const { ids, past, estimate, problems } = await fitFiles({ ...options, roster, plain }).catch(refuseInOurTerms);
  const { probabilities, average, shared, unseen, logLikelihood } = estimate;
  const assemblies = past.map(({ name, record, leftOut }) => ({
    name,
    panel: record.panel.length,
    dropped: record.panel.filter(({ dropped }) => dropped).length,
    leftOut,
  }));
  const rows = ids.map((id, index): [string, number] => [id, probabilities[index]]);
  return saved(
    {
      fields: {
        probabilities: Object.fromEntries(rows),
        average,
        predictors: shared,
        unseen,
        logLikelihood,
        assemblies,
      },
      lines: [
        shared.length > 0 ? `Dropout risk by ${shared.join(', ')}.` : 'Dropout risk, the same for everyone.',
        ...layOut({
          columns: ['Past assembly', 'panelists', 'dropped out'],
          rows: assemblies.map((assembly) => [assembly.name, assembly.panel, assembly.dropped]),
        }),
        ...layOut({ columns: ['id', 'risk'], rows: rows.map(([id, risk]) => [id, percent(risk).padStart(6)]) }),
        '',
        `${plain ? 'The plain fit' : 'The cautious estimate'}, with a log-likelihood of ${logLikelihood.toFixed(3)}.`,
      ],
      problems: inOurTerms(problems),
      save: (path) => saveTable(path, { name: 'Dropout risk', columns: ['id', 'dropout_probability'], rows }),
    },
    out,
  );
}
