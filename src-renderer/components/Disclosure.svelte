<script lang="ts">
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import type { Snippet } from 'svelte';

  interface Props {
    title: string;
    /** What is inside, in a few words. */
    note?: string;

    children: Snippet;
  }

  const { title, note, children }: Props = $props();
  let open = $state(false);
</script>

<details class="card" bind:open>
  <summary>
    <ChevronRight /><strong>{title}</strong>
    {#if note}<span class="hint">{note}</span>{/if}
  </summary>
  {#if open}<div class="stack">{@render children()}</div>{/if}
</details>

<style>
  details {
    padding: 0;
  }

  summary {
    display: flex;
    align-items: center;
    gap: var(--space-2);
    padding: var(--space-3) var(--space-5);
    border-radius: var(--radius-card);
    outline-offset: -2px;
    cursor: pointer;
  }

  strong {
    flex: none;
  }

  details[open] > summary :global(.lucide) {
    rotate: 90deg;
  }

  .stack {
    padding: 0 var(--space-5) var(--space-5);
  }
</style>
