<!-- @component Every method with the same number of alternates: its mean and its spread. -->
<script lang="ts">
  import type { Comparison, Prospect } from '../../../src-shared/analyses.ts';
  import { say, t } from '../../../src-shared/language/translator.ts';
  import Chart from '../../charts/Chart.svelte';
  import type { Legend, LegendMark } from '../../charts/legend.ts';
  import PictureCard from '../../charts/PictureCard.svelte';
  import { ranges } from '../../charts/ranges.ts';
  import Table from '../../components/Table.svelte';
  import type { Column } from '../../components/table.ts';
  import { entryAt } from './conclusions.ts';
  import { COMPARED_FIGURES, contendersIn } from './contenders.ts';
  import FigurePicker from './FigurePicker.svelte';
  import { FIGURES, isTie, SPREAD, spreadWords } from './figures.ts';
  import type { FigureName } from './figures.ts';
  type Row = { value: string; set: Prospect; mean: number; standardError: number };

  let {
    comparison,
    budget,
    shown = $bindable('met'),
  }: { comparison: Comparison; budget: number; shown?: FigureName } = $props();
  const figure = $derived(FIGURES[shown]);
  const { wholePool, scenarios } = $derived(comparison);
  const ours = $derived(entryAt(comparison, 'auto', budget));
  // A tie is drawn where Understudy's own mark is, so that luck cannot pass for a lead either way.
  const rows = $derived(
    contendersIn(comparison, budget).map(({ name, style, sets: [set] }) => {
      const ties = ours && set !== ours && isTie(figure, ours, set, scenarios);
      const own = figure.of(set, scenarios);
      return {
        value: ties ? t('{method} (a tie)', { method: name }) : name,
        style,
        set,
        ...own,
        mean: ties ? figure.of(ours).mean : own.mean,
      };
    }),
  );
  const all: Row[] = $derived([
    ...rows,
    ...(wholePool ? [{ value: t('The whole pool'), set: wholePool, ...figure.of(wholePool, scenarios) }] : []),
  ]);
  const spreads = $derived(rows.some(({ low }) => low !== undefined));
  const legend: Legend = $derived([
    ...(spreads ? [['band', say(SPREAD)] satisfies [LegendMark, string]] : []),
    ['floor', t('With the whole pool on standby')],
  ]);
  const columns: Column<Row>[] = $derived([
    { heading: t('Method'), value: ({ value }) => value },
    { heading: t('Average'), value: ({ mean }) => figure.format(mean, comparison.quotas), numeric: true },
    ...(shown === 'short' || shown === 'met'
      ? []
      : [
          statistic(shown, t('Standard error'), 'standardError'),
          statistic(shown, t('Standard deviation'), 'standardDeviation'),
        ]),
    ...(spreads ? [{ heading: say(SPREAD), value: ({ set }: Row) => spreadWords(figure, set), numeric: true }] : []),
  ]);

  function statistic(
    measure: keyof Prospect['measures'],
    heading: string,
    name: 'standardError' | 'standardDeviation',
  ): Column<Row> {
    return { heading, value: ({ set }) => figure.format(set.measures[measure]?.[name] ?? NaN), numeric: true };
  }

  function words({ value: method, set, mean }: Row): string {
    const value = figure.format(mean, comparison.quotas);
    return spreads
      ? t('{method}: {value} on average, and eight times in ten {range}.', {
          method,
          value,
          range: spreadWords(figure, set),
        })
      : t('{method}: {value} on average.', { method, value });
  }
</script>

<PictureCard
  title={t('Each method with {count, plural, one {# alternate} other {# alternates}}', {
    count: rows[0]?.set.size ?? budget,
  })}
  {legend}
>
  {#snippet controls()}<FigurePicker among={COMPARED_FIGURES} bind:value={shown} />{/snippet}
  <Chart
    description={[t('{measure}, by method.', { measure: figure.name }), ...all.map(words)].join(' ')}
    options={(width) =>
      ranges(
        rows,
        {
          label: say(figure.axis),
          format: figure.format,
          formatMean: (mean) => figure.format(mean, comparison.quotas),
          floor: wholePool ? figure.of(wholePool).mean : undefined,
        },
        width,
      )}
  />
  <p class="hint">{say(figure.explanation)} {t('A difference that luck alone could make is shown as a tie.')}</p>
  {#snippet table()}<Table label={say(figure.name)} rows={all} {columns} />{/snippet}
</PictureCard>
