<script lang="ts">
  import { t } from '../../../../src-shared/language/translator.ts';
  import { call } from '../../../backend.ts';
  import Choice from '../../../components/Choice.svelte';
  import Dialog from '../../../components/Dialog.svelte';
  import { featuresOf } from '../../../groups.ts';
  import type { OpenAssembly } from '../open-assembly.svelte.ts';

  const { assembly, onclose }: { assembly: OpenAssembly; onclose: () => void } = $props();
  const { view } = $derived(assembly);
  let features = $derived(featuresOf(view.groups));
  let slack = $state(0);
</script>

<Dialog
  title={t('Use the panel’s head counts')}
  action={t('Set the quotas')}
  ready={features.length > 0}
  onconfirm={() => assembly.change(call('quotas.fromPanel', { ...assembly.key, features, slack }))}
  {onclose}
>
  <p class="quiet">
    {t('Each group keeps the seats that it holds now.')}
    {#if view.groups.length > 0}{t('This replaces the quotas that you have.')}{/if}
  </p>
  <fieldset>
    <legend>{t('Columns to keep in balance')}</legend>
    <div>
      {#each view.candidateFeatures as { column, values } (column)}
        <Choice label={column} hint={t('{count, plural, one {# group} other {# groups}}', { count: values.length })}>
          <input type="checkbox" value={column} bind:group={features} />
        </Choice>
      {:else}
        <p class="quiet">{t('No column has few enough different answers to carry quotas.')}</p>
      {/each}
    </div>
  </fieldset>
  <label class="field">
    {t('Seats to give or take')}
    <span class="hint">{t('With 1, a group that holds 5 seats may hold 4 to 6.')}</span>
    <input type="number" min="0" required bind:value={slack} />
  </label>
</Dialog>

<style>
  div {
    display: grid;
    grid-template-columns: 1fr 1fr;
    gap: var(--space-2);
  }
</style>
