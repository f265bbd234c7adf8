<script lang="ts">
  import ClipboardPaste from '@lucide/svelte/icons/clipboard-paste';
  import Dialog from '../../../components/Dialog.svelte';
  import { draft } from './draft.svelte.ts';

  let open = $state(false);
  let text = $state('');

  async function read(): Promise<void> {
    await draft.paste(text);
    text = '';
  }
</script>

<button class="button" onclick={() => (open = true)}><ClipboardPaste />Paste rows</button>

{#if open}
  <Dialog
    title="Paste rows"
    action="Read these rows"
    ready={text.trim() !== ''}
    onconfirm={read}
    onclose={() => (open = false)}
  >
    <label class="field">
      Rows
      <span class="hint">Copy them from your spreadsheet, with the row of headings first.</span>
      <textarea spellcheck="false" bind:value={text}></textarea>
    </label>
  </Dialog>
{/if}

<style>
  textarea {
    height: 12rem;
    padding: var(--space-2);
    white-space: pre;
    resize: vertical;
  }
</style>
