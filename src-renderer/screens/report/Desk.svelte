<!-- @component A document, and beside it the choices that go with it, which are not printed. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import PapersLanguage from '../../components/PapersLanguage.svelte';
  import { languages } from '../../language.svelte.ts';
  import InPapersLanguage from './InPapersLanguage.svelte';

  const { side, children }: { side: Snippet; children: Snippet } = $props();
</script>

<div class="desk">
  <div class="side screen-only">
    <div class="stack">
      {@render side()}
      <div class="card"><PapersLanguage /></div>
    </div>
  </div>
  {#key languages.papers}<InPapersLanguage {children} />{/key}
</div>

<style>
  .desk {
    display: flex;
    flex-flow: row-reverse wrap;
    justify-content: start;
    gap: var(--space-4);
  }

  .side {
    flex: 1 1 13rem;
    min-width: 0;

    :global(.button) {
      flex: 1 1 auto;
      padding-block: var(--space-1);
      white-space: normal;
    }
  }

  .stack {
    position: sticky;
    top: 0;

    :global(.card) {
      padding: var(--space-4);
    }
  }

  @media print {
    .desk {
      display: block;
    }
  }
</style>
