<!-- @component Pictures with their title and legend, and the same figures as a table for those who prefer one. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    title: string;
    legend: Partial<Record<'band' | 'ring' | 'dot' | 'line', string>>;
    table: Snippet;
    children: Snippet;
  }

  const { title, legend, table, children }: Props = $props();
  let asTable = $state(false);
</script>

<section class="card stack" aria-label={title}>
  <div class="row spread">
    <h2>{title}</h2>
    <div class="row">
      {#if !asTable}
        <ul class="row hint" aria-label="Legend">
          {#each Object.entries(legend) as [mark, meaning] (mark)}<li><span class={mark}></span>{meaning}</li>{/each}
        </ul>
      {/if}
      <button class="button small" onclick={() => (asTable = !asTable)}>
        {asTable ? 'Show as pictures' : 'Show as a table'}
      </button>
    </div>
  </div>
  {@render (asTable ? table : children)()}
</section>

<style>
  ul {
    margin-right: var(--space-2);
    column-gap: var(--space-4);
  }

  li {
    display: flex;
    align-items: center;
    gap: 0.375rem;
  }

  span {
    width: 0.75rem;
    height: 0.75rem;
    border-radius: 50%;
  }

  .band {
    width: 1.25rem;
    border: 1px solid var(--edge);
    border-radius: 2px;
    background: var(--chart-band);
  }

  .ring {
    border: 2px solid var(--chart-without);
  }

  .dot {
    background: var(--chart-with);
  }

  .line {
    width: 1.25rem;
    height: 0;
    border-top: 2px dashed var(--chart-without);
    border-radius: 0;
  }
</style>
