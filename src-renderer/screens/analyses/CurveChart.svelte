<!-- @component The outcome against the number of alternates, with the whole pool as its limit (Figure 4). -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Comparison, Fee, Prospect } from '../../../src-shared/analyses.ts';
  import { say, t } from '../../../src-shared/language/translator.ts';
  import Chart from '../../charts/Chart.svelte';
  import type { Legend, LegendMark } from '../../charts/legend.ts';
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
    /** The report keeps to the one measure. */
    onPaper?: boolean;
  }

  const { curve, fee, marked, onpick, beside, onPaper = false }: Props = $props();
  let shown = $state<FigureName>('met');

  const { style } = CONTENDER_WORDS.auto;
  const { entries, wholePool, budgets } = $derived(curve);
  const rows = $derived([...entries, wholePool ?? []].flat());
  const figure = $derived(FIGURES[shown]);
  const points = $derived(entries.map((entry) => ({ x: entry.size, ...figure.of(entry), words: words(entry) })));
  const spreads = $derived(shown !== 'met');
  const legend: Legend = $derived([
    [style, t('Average')],
    ...(spreads ? [['band', say(SPREAD)] satisfies [LegendMark, string]] : []),
    ['floor', t('With the whole pool on standby')],
  ]);
  const columns: Column<Prospect>[] = $derived([
    { heading: t('Alternates'), value: (one) => (one === wholePool ? t('The whole pool') : one.size) },
    ...(fee ? [{ heading: t('Cost'), value: ({ size }: Prospect) => cost(size, fee), numeric: true }] : []),
    { heading: say(figure.name), value: (one) => figure.format(figure.of(one).mean, curve.quotas), numeric: true },
    ...(spreads ? [{ heading: say(SPREAD), value: (one: Prospect) => spreadWords(figure, one), numeric: true }] : []),
  ]);

  function words(one: Prospect): string {
    const value = figure.format(figure.of(one).mean, curve.quotas);
    return one === wholePool
      ? t('The whole pool: {value}.', { value })
      : t('{count, plural, one {# alternate} other {# alternates}}: {value}.', { count: one.size, value });
  }

  function picture(): Lines {
    return {
      series: [{ style, points }],
      x: {
        label: fee ? t('Alternates, and what they cost') : t('Alternates'),
        most: Math.max(...budgets, marked?.x ?? 0),
        format: fee ? (tick) => `${number(tick)}\n${cost(tick, fee)}` : number,
      },
      y: { label: say(figure.name) },
      floor: wholePool ? figure.of(wholePool).mean : undefined,
      marked,
    };
  }

  function pickNearest(x: number): void {
    onpick?.(budgets.reduce((nearest, budget) => (Math.abs(budget - x) < Math.abs(nearest - x) ? budget : nearest)));
  }
</script>

<PictureCard title={t('What more alternates gain')} {legend}>
  {#snippet controls()}{#if !onPaper}<FigurePicker
        among={['met', 'short', 'linear']}
        bind:value={shown}
      />{/if}{/snippet}
  <div class="beside">
    <div class="stack curve">
      <Chart
        description={[t('{measure}, by the number of alternates.', { measure: figure.name }), ...rows.map(words)].join(
          ' ',
        )}
        options={(width) => lines(picture(), width)}
        onpick={onpick && pickNearest}
      />
      <p class="hint">{say(figure.explanation)}</p>
    </div>
    {#if beside}<div class="side screen-only">{@render beside()}</div>{/if}
  </div>
  {#snippet table()}<Table label={t('What more alternates gain')} {rows} {columns} />{/snippet}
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
