import type { QuotaLayout } from '../../../../src-shared/quotas.ts';
import type { DrawOutcome, Suggestion, SuggestionSettings } from '../../../../src-shared/routes/draw.ts';
import { suggestQuotas, withoutExcluded } from '../../../features/draw/index.ts';
import { saveQuotas } from '../../../features/report/index.ts';
import { counted } from '../counted.ts';
import { ABOUT_THE_PANEL, solve } from '../roster-command.ts';
import { describeEstimate, layOut, percent } from '../tables.ts';
import type { Report } from '../terminal.ts';
import { showing } from './draw.ts';
import type { EveryoneOptions } from './draw.ts';

function describe({ groups, trueGroups, suggested, original, enlarged, seed }: Suggestion): string[] {
  const outcomes = enlarged ? [suggested, original, enlarged] : [suggested, original];
  const row = (label: string, cell: (outcome: DrawOutcome) => string): string[] => [label, ...outcomes.map(cell)];
  const met = ({ score }: DrawOutcome): string => score.quotasMet.toFixed(1);
  return [
    `Draw ${suggested.size} to these quotas, and expect ${met(suggested)} of your ${counted(groups.length, 'quota')} ` +
      `to be met after dropouts; with ${original.size} drawn to your own, ${met(original)}.`,
    ...layOut({
      columns: ['Feature', 'Value', 'Your min', 'Your max', 'Suggested min', 'Suggested max'],
      rows: groups.map(({ feature, value, min, max }, at) => [
        feature,
        value,
        trueGroups[at].min,
        trueGroups[at].max,
        min,
        max,
      ]),
    }),
    ...layOut({
      columns: ['', ...outcomes.map(({ size }, at) => `${at === 0 ? 'Suggested' : 'Your own'}, ${size} drawn`)],
      rows: [
        row('Seats short of the minimums', ({ score }) => score.seatsShort.toFixed(2)),
        row('Loss (linear) ± standard error', ({ score }) => describeEstimate(score.loss)),
        row('Lowest chance of selection', ({ lowestChance }) => percent(lowestChance)),
        row('People with no chance', ({ withoutChance }) => String(withoutChance)),
      ],
    }),
    '',
    'This is a heuristic: better quotas may exist. The figures hold for a panel that is drawn by leximin.',
    `Seed ${seed}, scored on ${counted(suggested.score.scenarios, 'simulated draw')}.`,
  ];
}

export default function suggestQuotasCommand(
  options: EveryoneOptions & SuggestionSettings & { layout: QuotaLayout },
): Promise<Report> {
  const { size, originalSize, seed, testScenarios, rateSpread, layout, exclude = [] } = options;
  return solve(
    { ...options, size: originalSize, sizeFlag: '--original-size' },
    async (workers, { data, questions }) => {
      const settings = {
        size,
        originalSize: originalSize ?? questions.size ?? undefined,
        seed,
        testScenarios,
        rateSpread,
      };
      const found = await suggestQuotas(
        workers,
        withoutExcluded(data, exclude),
        settings,
        showing('simulating', options),
      );
      const { problems, ...fields } = found;
      return {
        fields: { ...fields, size, loss: found.suggested.score.loss, originalLoss: found.original.score.loss },
        lines: describe(found),
        problems,
        save: (path) => saveQuotas(path, found.groups, size, layout),
      };
    },
    { panel: false, ignoring: ABOUT_THE_PANEL },
  );
}
