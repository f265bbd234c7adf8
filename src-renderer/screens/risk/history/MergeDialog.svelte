<script lang="ts">
  import { t } from '../../../../src-shared/language/translator.ts';
  import type { MatchedFeature } from '../../../../src-shared/history.ts';
  import Choice from '../../../components/Choice.svelte';
  import Dialog from '../../../components/Dialog.svelte';
  import type { MatchedValue } from './matches.ts';

  interface Props {
    feature: MatchedFeature;
    onmerge: (values: MatchedValue[], as: string) => Promise<void>;
    onclose: () => void;
  }

  const { feature, onmerge, onclose }: Props = $props();
  let ticked: string[] = $state([]);
  let name = $state('');

  const merged = $derived(feature.values.filter(({ value }) => ticked.includes(value)));
</script>

<Dialog
  title={t('Merge values of {name}', { name: feature.feature })}
  action={t('Merge')}
  ready={merged.length > 1 && name.trim() !== ''}
  onconfirm={() => onmerge(merged, name.trim())}
  {onclose}
>
  <p class="quiet">
    {t(
      'Merged values share one dropout risk. Use this where assemblies drew their bands differently, or where groups are too small to learn from. Your quotas stay as they are.',
    )}
  </p>
  <fieldset>
    <legend>{t('Tick two or more')}</legend>
    <div class="choices">
      {#each feature.values as { value, pastPanelists } (value)}
        <Choice
          label={value}
          hint={t('{count, plural, one {# past panelist} other {# past panelists}}', { count: pastPanelists })}
        >
          <input type="checkbox" {value} bind:group={ticked} />
        </Choice>
      {/each}
    </div>
  </fieldset>
  <label class="field">{t('Name for them together')}<input maxlength="200" bind:value={name} /></label>
</Dialog>
