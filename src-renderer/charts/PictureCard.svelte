<!-- @component Pictures with their title and legend, and the same figures as a table for those who prefer one. -->
<script lang="ts">
  import { setContext } from 'svelte';
  import type { Snippet } from 'svelte';
  import { t } from '../../src-shared/language/translator.ts';
  import { drawing } from './drawing.ts';
  import { legendEntries, legendMark } from './legend.ts';
  import type { Legend } from './legend.ts';
  import SaveChart, { SAVED_TOGETHER } from './SaveChart.svelte';

  interface Props {
    title: string;
    legend: Legend;
    table: Snippet;
    /** Controls that change what is shown, such as the measure. */
    controls?: Snippet;
    children: Snippet;
  }

  const { title, legend, table, controls, children }: Props = $props();
  let asTable = $state(false);
  let holder: HTMLElement | undefined = $state();
  setContext(SAVED_TOGETHER, true);
</script>

<section class="card stack" aria-label={title} bind:this={holder}>
  <div class="row spread">
    <h2>{title}</h2>
    <div class="row screen-only">
      {@render controls?.()}
      {#if holder && !asTable}<SaveChart {title} {holder} />{/if}
      <button class="button small" onclick={() => (asTable = !asTable)}>
        {asTable ? t('Show as pictures') : t('Show as a table')}
      </button>
    </div>
  </div>
  {#if !asTable}
    <ul class="row hint" aria-label={t('Legend')}>
      {#each legendEntries(legend) as [mark, meaning] (meaning)}
        <li>
          <span {@attach (span) => span.replaceChildren(drawing(legendMark(mark)))}></span>{meaning}
        </li>
      {/each}
    </ul>
  {/if}
  {@render (asTable ? table : children)()}
</section>

<style>
  ul {
    margin-top: calc(-1 * var(--space-2));
    gap: var(--space-1) var(--space-4);
  }

  li,
  span {
    display: flex;
    align-items: center;
    gap: 0.375rem;
  }

  @media print {
    .screen-only {
      display: none;
    }
  }
</style>
