<script lang="ts">
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import type { Snippet } from 'svelte';

  interface Props {
    title: string;
    /** What is inside, in a few words. */
    note?: string;
    open?: boolean;
    children: Snippet;
  }

  let { title, note, open = $bindable(false), children }: Props = $props();
</script>

<details bind:open>
  <summary>
    <ChevronRight /><strong>{title}</strong>
    {#if note}<span class="hint">{note}</span>{/if}
  </summary>
  {#if open}<div class="stack">{@render children()}</div>{/if}
</details>

<style>
  summary {
    display: flex;
    align-items: center;
    gap: var(--space-2);
    min-height: 1.5rem;
    border-radius: var(--radius);
    cursor: pointer;
  }

  strong {
    flex: none;
  }

  details[open] > summary :global(.lucide) {
    rotate: 90deg;
  }

  .stack {
    margin-top: var(--space-3);
  }
</style>
