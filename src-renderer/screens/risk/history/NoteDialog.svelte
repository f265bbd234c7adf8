<script lang="ts">
  import { t } from '../../../../src-shared/language/translator.ts';
  import Dialog from '../../../components/Dialog.svelte';

  interface Props {
    name: string;
    note: string;
    onnote: (note: string) => Promise<void>;
    onclose: () => void;
  }

  let { name, note, onnote, onclose }: Props = $props();
</script>

<Dialog
  title={t('Note on “{name}”', { name })}
  action={t('Keep the note')}
  {onclose}
  onconfirm={() => onnote(note.trim())}
>
  <label class="field">
    {t('Note')}
    <span class="hint">{t('Anything that bore on who dropped out: the venue, the season, the pay.')}</span>
    <textarea maxlength="2000" bind:value={note}></textarea>
  </label>
</Dialog>

<style>
  textarea {
    height: 7rem;
    padding: var(--space-2);
    resize: vertical;
  }
</style>
