<!-- @component Every method with the same number of alternates: its mean and its spread. -->
<script lang="ts">
  import type { Comparison, Prospect } from '../../../src-shared/analyses.ts';
  import { counted } from '../../../src-shared/wording.ts';
  import Chart from '../../charts/Chart.svelte';
  import type { Legend } from '../../charts/legend.ts';
  import PictureCard from '../../charts/PictureCard.svelte';
  import { ranges } from '../../charts/ranges.ts';
  import Table from '../../components/Table.svelte';
  import type { Column } from '../../components/table.ts';
  import { COMPARED_FIGURES, contendersIn } from './contenders.ts';
  import FigurePicker from './FigurePicker.svelte';
  import { FIGURES, SPREAD, spreadWords } from './figures.ts';
  import type { FigureName } from './figures.ts';

  type Row = { value: string; set: Prospect };

  let {
    comparison,
    budget,
    shown = $bindable('linear'),
  }: { comparison: Comparison; budget: number; shown?: FigureName } = $props();

  const figure = $derived(FIGURES[shown]);
  const { wholePool } = $derived(comparison);
  const rows = $derived(
    contendersIn(comparison, budget).map(({ name, style, sets: [set] }) => ({
      value: name,
      style,
      set,
      ...figure.of(set),
    })),
  );
  const all: Row[] = $derived([...rows, ...(wholePool ? [{ value: 'The whole pool', set: wholePool }] : [])]);
  const spreads = $derived(rows.some(({ low }) => low !== undefined));
  const legend: Legend = $derived([...(spreads ? [SPREAD] : []), ['floor', 'Average with the whole pool']]);
  const columns: Column<Row>[] = $derived([
    { heading: 'Method', value: ({ value }) => value },
    { heading: 'Average', value: ({ set }) => figure.format(figure.of(set).mean), numeric: true },
    ...(shown === 'short' || shown === 'met'
      ? []
      : [
          statistic(shown, 'Standard error', 'standardError'),
          statistic(shown, 'Standard deviation', 'standardDeviation'),
        ]),
    ...(spreads ? [{ heading: SPREAD[1], value: ({ set }: Row) => spreadWords(figure, set), numeric: true }] : []),
  ]);

  function statistic(
    measure: keyof Prospect['measures'],
    heading: string,
    name: 'standardError' | 'standardDeviation',
  ): Column<Row> {
    return { heading, value: ({ set }) => figure.format(set.measures[measure]?.[name] ?? NaN), numeric: true };
  }

  function words({ value, set }: Row): string {
    const spread = spreads ? `, and eight times in ten ${spreadWords(figure, set)}` : '';
    return `${value}: ${figure.format(figure.of(set).mean)} on average${spread}.`;
  }
</script>

<PictureCard title="Each method with {counted(rows[0]?.set.size ?? budget, 'alternate')}" {legend}>
  {#snippet controls()}<FigurePicker among={COMPARED_FIGURES} bind:value={shown} />{/snippet}
  <Chart
    description="{figure.name}, by method. {all.map(words).join(' ')}"
    options={(width) =>
      ranges(
        rows,
        { label: figure.axis, format: figure.format, floor: wholePool ? figure.of(wholePool).mean : undefined },
        width,
      )}
  />
  <p class="hint">Each mark is an average{shown === 'met' ? '' : ', and less is better'}. {figure.explanation}</p>
  {#snippet table()}<Table label="{figure.name}, by method" rows={all} {columns} />{/snippet}
</PictureCard>
