<script lang="ts">
  import { t } from '../../../../src-shared/language/translator.ts';
  import Dialog from '../../../components/Dialog.svelte';

  interface Props {
    /** A feature or a value. */
    name: string;
    options: string[];
    onmatch: (as: string) => Promise<void>;
    onclose: () => void;
  }

  const { name, options, onmatch, onclose }: Props = $props();
  let chosen = $state('');
</script>

<Dialog
  title={t('Match “{name}”', { name })}
  action={t('Match')}
  ready={chosen !== ''}
  onconfirm={() => onmatch(chosen)}
  {onclose}
>
  <label class="field">
    {t('Count it as')}
    <select bind:value={chosen}>
      <option value="" disabled>{t('Choose…')}</option>
      {#each options as option (option)}<option>{option}</option>{/each}
    </select>
  </label>
  <p class="hint">{t('This holds for the dropout risk of every assembly. Rosters and quotas keep their own names.')}</p>
</Dialog>
