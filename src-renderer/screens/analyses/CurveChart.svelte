<!-- @component The outcome against the number of alternates, with the whole pool as its floor (Figure 4). -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Comparison, Fee, Prospect } from '../../../src-shared/analyses.ts';
  import { counted } from '../../../src-shared/wording.ts';
  import Chart from '../../charts/Chart.svelte';
  import type { Legend } from '../../charts/legend.ts';
  import { lines } from '../../charts/lines.ts';
  import type { Lines } from '../../charts/lines.ts';
  import PictureCard from '../../charts/PictureCard.svelte';
  import Table from '../../components/Table.svelte';
  import type { Column } from '../../components/table.ts';
  import { number } from '../../wording.ts';
  import FigurePicker from './FigurePicker.svelte';
  import { CONTENDER_WORDS, cost, FIGURES, SPREAD, spreadWords } from './figures.ts';
  import type { FigureName } from './figures.ts';

  interface Props {
    curve: Comparison;
    fee: Fee | null;
    marked?: Lines['marked'];
    /** Gets the budget of the point nearest to a click. */
    onpick?: (budget: number) => void;
    beside?: Snippet;
  }

  const { curve, fee, marked, onpick, beside }: Props = $props();
  let shown = $state<FigureName>('short');

  const { style } = CONTENDER_WORDS.auto;
  const { entries, wholePool, budgets } = $derived(curve);
  const figure = $derived(FIGURES[shown]);
  const points = $derived(entries.map((entry) => ({ x: entry.size, ...figure.of(entry), words: words(entry) })));
  const spreads = $derived(shown !== 'met');
  const legend: Legend = $derived([
    [style, 'Average'],
    ...(spreads ? [SPREAD] : []),
    ['floor', 'With the whole pool on standby'],
  ]);
  const columns: Column<Prospect>[] = $derived([
    { heading: 'Alternates', value: (one) => (one === wholePool ? `The whole pool of ${number(one.size)}` : one.size) },
    ...(fee ? [{ heading: 'Cost', value: ({ size }: Prospect) => cost(size, fee), numeric: true }] : []),
    { heading: figure.name, value: (one) => figure.format(figure.of(one).mean), numeric: true },
    ...(spreads ? [{ heading: SPREAD[1], value: (one: Prospect) => spreadWords(figure, one), numeric: true }] : []),
  ]);

  function words(one: Prospect): string {
    return `${one === wholePool ? 'The whole pool' : counted(one.size, 'alternate')}: ${figure.format(figure.of(one).mean)}.`;
  }

  function picture(): Lines {
    return {
      series: [{ style, points }],
      x: {
        label: fee ? 'Alternates, and what they cost' : 'Alternates',
        most: Math.max(...budgets, marked?.x ?? 0),
        format: fee ? (tick) => `${number(tick)}\n${cost(tick, fee)}` : number,
      },
      y: { label: figure.axis },
      floor: wholePool ? figure.of(wholePool).mean : undefined,
      marked,
    };
  }

  function pickNearest(x: number): void {
    onpick?.(budgets.reduce((nearest, budget) => (Math.abs(budget - x) < Math.abs(nearest - x) ? budget : nearest)));
  }
</script>

<PictureCard title="What more alternates gain" {legend}>
  {#snippet controls()}<FigurePicker among={['short', 'met', 'linear']} bind:value={shown} />{/snippet}
  <div class="beside">
    <div class="stack curve">
      <Chart
        description="{figure.name}, by the number of alternates. {[...entries, wholePool ?? []]
          .flat()
          .map(words)
          .join(' ')}"
        options={(width) => lines(picture(), width)}
        onpick={onpick && pickNearest}
      />
      <p class="hint">{figure.explanation}</p>
    </div>
    {#if beside}<div class="side screen-only">{@render beside()}</div>{/if}
  </div>
  {#snippet table()}
    <Table label="What more alternates gain" rows={[...entries, wholePool ?? []].flat()} {columns} />
  {/snippet}
</PictureCard>

<style>
  .beside {
    display: flex;
    flex-wrap: wrap;
    gap: var(--space-4);
  }

  .curve {
    flex: 100 1 22rem;
  }

  .side {
    flex: 1 1 15rem;
  }
</style>
