<script lang="ts">
  import ClipboardPaste from '@lucide/svelte/icons/clipboard-paste';
  import { t } from '../../../../src-shared/language/translator.ts';
  import Dialog from '../../../components/Dialog.svelte';
  import { draft } from './draft.svelte.ts';

  let open = $state(false);
  let text = $state('');

  async function read(): Promise<void> {
    await draft.paste(text);
    text = '';
  }
</script>

<button class="button" onclick={() => (open = true)}><ClipboardPaste />{t('Paste rows')}</button>

{#if open}
  <Dialog
    title={t('Paste rows')}
    action={t('Read these rows')}
    ready={text.trim() !== ''}
    onconfirm={read}
    onclose={() => (open = false)}
  >
    <label class="field">
      {t('Rows')}
      <span class="hint">{t('Copy them from your spreadsheet, with the row of headings first.')}</span>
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
