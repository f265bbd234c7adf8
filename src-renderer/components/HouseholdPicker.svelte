<script lang="ts">
  import { t } from '../../src-shared/language/translator.ts';
  import { columnName, listed, quoted } from '../wording.ts';
  import Choice from './Choice.svelte';

  interface Props {
    columns: string[];
    suggested: string[];
    chosen: string[];
    onchange: (chosen: string[]) => unknown;
  }

  const { columns, suggested, chosen, onchange }: Props = $props();
  const followed = $derived(suggested.length === chosen.length && suggested.every((one) => chosen.includes(one)));

  function toggle(toggled: string): unknown {
    return onchange(columns.filter((column) => chosen.includes(column) !== (column === toggled)));
  }
</script>

<p class="quiet">
  {t(
    'People who agree on every ticked column count as one household. No alternate will share a household with a panelist or with another alternate. With nothing ticked, households are not considered.',
  )}
</p>
{#if suggested.length > 0 && !followed}
  <p>
    {t('The address seems to be in {columns}.', { columns: listed(suggested.map(quoted)) })}
    <button class="link" type="button" onclick={() => onchange(suggested)}>{t('Use the suggestion')}</button>
  </p>
{/if}
<fieldset>
  <legend>{t('Address columns')}</legend>
  <div class="choices">
    {#each columns as column (column)}
      <Choice label={columnName(column)}>
        <input type="checkbox" checked={chosen.includes(column)} onchange={() => toggle(column)} />
      </Choice>
    {/each}
  </div>
</fieldset>
