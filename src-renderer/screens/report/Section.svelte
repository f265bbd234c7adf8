<!-- @component One numbered part of the report. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    title: string;
    /** It holds a long table, which may start on one page and go on to the next. Others start a page to stay whole. */
    flows?: boolean;
    children: Snippet;
  }

  const { title, flows = false, children }: Props = $props();
</script>

<section class={{ flows }} aria-label={title}>
  <h2>{title}</h2>
  {@render children()}
</section>

<style>
  section {
    margin-top: var(--space-6);
    counter-increment: section;

    &:not(.flows) {
      break-inside: avoid;
    }

    /* What introduces a table or a command stays with it. */
    > :global(p:has(+ :is(.frame, code))) {
      break-inside: avoid;
      break-after: avoid;
    }

    > :global(* + *) {
      margin-top: var(--space-3);
    }

    :global(.card) {
      padding: 0;
      border: 0;
      break-inside: avoid;
    }

    :global(.card h2) {
      font-size: var(--text-m);
    }
  }

  h2 {
    padding-bottom: var(--space-1);
    border-bottom: 1px solid var(--edge);

    &::before {
      margin-right: var(--space-2);
      color: var(--accent);
      content: counter(section);
    }
  }
</style>
