<!-- @component Takes files dropped anywhere on the window, and rows pasted outside a text box. -->
<script lang="ts">
  import { t } from '../../../../src-shared/language/translator.ts';
  import { drafting } from '../../../drafting.svelte.ts';
  import { encodeFiles } from '../../../encoding.ts';
  import { draft } from './draft.svelte.ts';

  // Entering a child element comes before leaving its parent, so the depth is counted.
  let depth = $state(0);

  function hasFiles(event: DragEvent): boolean {
    return event.dataTransfer?.types.includes('Files') ?? false;
  }

  async function drop(event: DragEvent): Promise<void> {
    depth = 0;
    if (!hasFiles(event)) return;
    event.preventDefault();
    await draft.take(await encodeFiles([...(event.dataTransfer?.files ?? [])]));
  }

  async function paste({ target, clipboardData }: ClipboardEvent): Promise<void> {
    if (target instanceof Element && target.closest('input, textarea, dialog')) return;
    const text = clipboardData?.getData('text/plain') ?? '';
    // Excel also puts a picture of the cells on the clipboard, so text comes before files.
    if (text.trim().includes('\n')) await draft.paste(text);
    else if (!text) await draft.take(await encodeFiles([...(clipboardData?.files ?? [])]));
  }
</script>

<svelte:window
  ondragenter={(event) => hasFiles(event) && (depth += 1)}
  ondragleave={(event) => hasFiles(event) && (depth -= 1)}
  ondragover={(event) => hasFiles(event) && event.preventDefault()}
  ondrop={drop}
  onpaste={paste}
/>

<div role="status">
  {#if depth > 0}
    <div class="veil"><p class="card lead">{t('Drop to read these files')}</p></div>
  {:else if drafting.busy}
    <div class="veil late"><p class="card lead">{t('Reading…')}</p></div>
  {/if}
</div>

<style>
  .veil {
    position: fixed;
    inset: 0;
    z-index: 30;
    display: grid;
    place-items: center;
    background: var(--veil);
    pointer-events: none;
  }

  /* Most files are read before this would show, and a flash is worse than nothing. */
  .late {
    animation: appear 0s 0.7s backwards;
  }

  @keyframes appear {
    from {
      visibility: hidden;
    }
  }
</style>
