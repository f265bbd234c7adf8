<!-- @component Starts a study on the assembly's own assumptions, and says what they are. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { t } from '../../../src-shared/language/translator.ts';
  import { assumedOfOthers } from '../alternates/run-words.ts';
  import { termsOf } from '../alternates/terms.ts';
  import type { Terms } from '../alternates/terms.ts';
  import { OpenAssembly } from '../assembly/open-assembly.svelte.ts';

  interface Props {
    assembly: OpenAssembly;
    action: string;
    running: boolean;
    onstart: (terms: Terms) => Promise<void>;
    /** Fields before the button, and below it. */
    children: Snippet;
    below?: Snippet;
  }

  const { assembly, action, running, onstart, children, below }: Props = $props();
  const terms = $derived(termsOf(assembly));

  async function start(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    if (!running) await onstart(terms);
  }
</script>

<form class="card stack" onsubmit={start}>
  <div class="row">
    {@render children()}
    <!-- Not disabled while it runs, since that would drop the keyboard's focus. -->
    <button class="button primary" aria-disabled={running}>{action}</button>
  </div>
  {@render below?.()}
  <p class="hint">
    {t('This changes nothing, and assumes the same dropouts as your choice.')}
    {assumedOfOthers(terms)}
    {#if terms.exclude}{t(
        '{count, plural, one {The person whom you ruled out stays} other {The # people whom you ruled out stay}} out.',
        { count: terms.exclude.length },
      )}{/if}
  </p>
</form>

<style>
  .row {
    column-gap: var(--space-3);
  }
</style>
