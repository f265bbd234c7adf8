<!-- @component How many quotas hold with each number of alternates. A click on it picks that number. -->
<script lang="ts">
  import { setContext, untrack } from 'svelte';
  import type { Comparison } from '../../../src-shared/analyses.ts';
  import { say, t } from '../../../src-shared/language/translator.ts';
  import Chart from '../../charts/Chart.svelte';
  import { lines } from '../../charts/lines.ts';
  import type { Lines } from '../../charts/lines.ts';
  import { SAVED_TOGETHER } from '../../charts/SaveChart.svelte';
  import { SERIES } from '../../charts/series.ts';
  import { number } from '../../wording.ts';
  import { OpenAssembly } from '../assembly/open-assembly.svelte.ts';
  import { usualBudget } from './asking.svelte.ts';
  import { keepCurve, withRun } from './curve.ts';
  import { pointMessage } from './headline.ts';
  import { currentRun } from './terms.ts';

  const HEIGHT = 165;
  /** Far beyond the number in question the curve is flat, and would only squeeze the part that tells. */
  const REACH = 2;

  const { assembly, marked, onpick }: { assembly: OpenAssembly; marked: number; onpick: (count: number) => void } =
    $props();
  const study = untrack(() => keepCurve(assembly));
  const found = $derived(study.result ?? study.soFar);
  const curve = $derived(found?.entries.length ? withRun(found, currentRun(assembly.view)) : null);

  // It has no button to save it: the large one among the evidence has.
  setContext(SAVED_TOGETHER, true);

  function picture({ entries, budgets, quotas }: Comparison): Lines {
    const reach = REACH * Math.max(marked, usualBudget(assembly.view));
    const most = budgets.find((budget) => budget >= reach) ?? Math.max(...budgets, marked);
    const points = entries
      .filter(({ size }) => size <= most)
      .map((entry) => ({
        x: entry.size,
        mean: entry.quotasMet,
        words: say(pointMessage(entry, quotas)),
      }));
    return {
      series: [{ style: SERIES[0], points }],
      x: { label: t('Alternates'), most },
      y: { label: t('Quotas that hold') },
      floor: quotas,
      // The number that is marked would stand in the same place.
      floorLabel:
        marked > most / 4 ? t(/* Quotas or seats, on a chart */ 'All {count, number}', { count: quotas }) : undefined,
      marked: { x: marked, label: number(marked) },
      height: HEIGHT,
    };
  }
</script>

<div style:min-height="{HEIGHT}px">
  {#if curve}
    <Chart
      description={[
        t('{measure}, by the number of alternates.', { measure: t('Quotas that hold') }),
        ...curve.entries.map((entry) => say(pointMessage(entry, curve.quotas))),
      ].join(' ')}
      options={(width) => lines(picture(curve), width)}
      onpick={(x) => onpick(Math.max(0, Math.round(x)))}
    />
  {:else if study.problems.length === 0}
    <p class="hint">{t('Working out what each number would give…')}</p>
  {/if}
</div>

<style>
  div {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    align-content: center;
  }

  p {
    text-align: center;
  }
</style>
