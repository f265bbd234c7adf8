<!-- @component A line for each method, against the number of alternates (Figures 3, 4 and 9). -->
<script lang="ts">
  import type { Comparison, Prospect } from '../../../src-shared/analyses.ts';
  import { say, t } from '../../../src-shared/language/translator.ts';
  import Chart from '../../charts/Chart.svelte';
  import type { Legend, LegendMark } from '../../charts/legend.ts';
  import { lines } from '../../charts/lines.ts';
  import type { Lines } from '../../charts/lines.ts';
  import PictureCard from '../../charts/PictureCard.svelte';
  import Table from '../../components/Table.svelte';
  import type { Column } from '../../components/table.ts';
  import { wholePercent } from '../../wording.ts';
  import { COMPARED_FIGURES, contendersIn } from './contenders.ts';
  import FigurePicker from './FigurePicker.svelte';
  import { FIGURES } from './figures.ts';
  import type { FigureName } from './figures.ts';

  let {
    title,
    comparison,
    shown = $bindable('met'),
  }: { title: string; comparison: Comparison; shown?: FigureName } = $props();

  const figure = $derived(FIGURES[shown]);
  const { wholePool, budgets } = $derived(comparison);
  const contenders = $derived(contendersIn(comparison));
  const sizes = $derived(
    [...new Set(contenders.flatMap(({ sets }) => sets.map(({ size }) => size)))].sort((a, b) => a - b),
  );
  const legend: Legend = $derived([
    ...contenders.map(({ style, name }): [LegendMark, string] => [style, name]),
    ['floor', t('The whole pool')],
  ]);
  const columns: Column<number>[] = $derived([
    { heading: t('Alternates'), value: (size) => size },
    ...contenders.map(({ name, sets }) => ({
      heading: name,
      value: (size: number) => valueOf(sets.find((set) => set.size === size)),
      numeric: true,
    })),
  ]);
  const floorWords = $derived(wholePool ? t('The whole pool: {value}.', { value: valueOf(wholePool) }) : '');
  const description = $derived(
    contenders.map(({ name, sets }) => `${name}: ${sets.map(pointWords).join(', ')}.`).join(' '),
  );

  function valueOf(set: Prospect | undefined): string {
    return set ? figure.format(figure.of(set).mean, comparison.quotas) : '';
  }

  function pointWords(set: Prospect): string {
    return t(/* A figure, and how many alternates give it */ '{value} with {count, number}', {
      value: valueOf(set),
      count: set.size,
    });
  }

  function picture(): Lines {
    return {
      series: contenders.map(({ name, style, sets }) => ({
        style,
        points: sets.map((set) => ({ x: set.size, mean: figure.of(set).mean, words: `${name}: ${pointWords(set)}` })),
      })),
      x: {
        label: t('Alternates'),
        most: Math.min(Math.max(...budgets), Math.max(...sizes, wholePool?.size ?? Infinity)),
      },
      y: { label: say(figure.name), format: shown === 'binary' ? wholePercent : undefined },
      floor: wholePool ? figure.of(wholePool).mean : undefined,
      height: 320,
    };
  }
</script>

<PictureCard {title} {legend}>
  {#snippet controls()}<FigurePicker among={COMPARED_FIGURES} bind:value={shown} />{/snippet}
  <Chart
    description={[t('{measure}, by the number of alternates.', { measure: figure.name }), description, floorWords].join(
      ' ',
    )}
    options={(width) => lines(picture(), width)}
  />
  {#snippet table()}
    <Table label={title} rows={sizes} {columns} />
    <p class="hint">{say(figure.axis)}. {floorWords}</p>
  {/snippet}
</PictureCard>
