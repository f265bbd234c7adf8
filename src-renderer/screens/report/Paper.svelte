<!-- @component A document. It is as wide as its printed page, because charts are not drawn again for printing. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { inUse } from '../../../src-shared/language/translator.ts';

  const { kind, title, note, children }: { kind: string; title: string; note?: string; children: Snippet } = $props();
</script>

<article aria-label={kind} lang={inUse().language}>
  <p class="kind">{kind}</p>
  <h2>{title}</h2>
  {#if note}<p class="hint">{note}</p>{/if}
  {@render children()}
</article>

<style>
  article {
    --margin: min(var(--space-6), 5vw);
    flex: none;
    /* A4, less the margins of print.css. */
    width: min(100%, 174mm + 2 * var(--margin) + 2px);
    padding: var(--margin);
    border: 1px solid var(--line);
    background: var(--surface);
    counter-reset: section;

    :global(.frame) {
      --row: 1.875rem;
      font-size: var(--text-s);
    }
  }

  .kind {
    color: var(--accent);
    font-weight: 600;
  }

  h2 {
    font-size: var(--text-xxl);
    letter-spacing: -0.015em;
  }

  @media print {
    article {
      width: auto;
      padding: 0;
      border: 0;
    }
  }
</style>
