<!-- @component What whoever mends an unexpected error needs to know, for the organiser to read and to copy. -->
<script lang="ts">
  import { version } from '../../package.json';
  import { t } from '../../src-shared/language/translator.ts';
  import { router } from '../router.svelte.ts';

  const { details }: { details: string } = $props();
  // The address itself is left out, since it could come to hold something of the organiser's.
  const place = Object.entries(router.route).flatMap(([key, value]) => (/^(screen|step)$/.test(key) ? value : []));
  const text = $derived([`Understudy ${version}, on ${place.join('/')}`, details, navigator.userAgent].join('\n'));
  let box: HTMLTextAreaElement | undefined = $state();
  let outcome = $state('');

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(text);
      outcome = t('Copied.');
    } catch {
      box?.select();
      outcome = t('The details are selected. Copy them with Ctrl+C, or ⌘C on a Mac.');
    }
  }
</script>

<div class="stack">
  <p>{t('Something went wrong that Understudy did not expect. Your earlier work is kept, and you can carry on.')}</p>
  <textarea aria-label={t('Details of the error')} readonly value={text} bind:this={box}></textarea>
  <div class="row">
    <button class="button small" type="button" onclick={copy}>{t('Copy details')}</button>
    <span class="hint" role="status">{outcome || t('Read them before you pass them on to whoever supports you.')}</span>
  </div>
</div>

<style>
  .stack {
    gap: var(--space-2);
  }

  textarea[readonly] {
    width: 100%;
    height: 6.5rem;
    padding: var(--space-2);
    font-family: ui-monospace, monospace;
    font-size: var(--text-s);
    resize: vertical;
  }
</style>
