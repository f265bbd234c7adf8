<!-- @component How well each past assembly would have been predicted from the others. -->
<script lang="ts">
  import { t } from '../../src-shared/language/translator.ts';
  import Table from '../components/Table.svelte';
  import type { Column } from '../components/table.ts';
  import { groupName, tenths } from '../wording.ts';
  import Chart from './Chart.svelte';
  import { describePrediction, expectedAndActual } from './expected-and-actual.ts';
  import type { Prediction } from './expected-and-actual.ts';
  import PictureCard from './PictureCard.svelte';

  const FURTHEST = 3;
  const COLUMNS: Column<Prediction>[] = [
    { heading: t('Assembly'), value: ({ assembly }) => assembly },
    { heading: t('Group'), value: groupName },
    { heading: t('Panelists'), value: ({ panelists }) => panelists, numeric: true, width: 7 },
    { heading: t('Expected'), value: ({ expected }) => tenths(expected), numeric: true, width: 7 },
    { heading: t('Dropped out'), value: ({ actual }) => actual, numeric: true, width: 8 },
  ];

  const { predictions }: { predictions: Prediction[] } = $props();
  let only = $state('');

  const assemblies = $derived(new Set(predictions.map(({ assembly }) => assembly)));
  const shown = $derived(only ? predictions.filter(({ assembly }) => assembly === only) : predictions);
  const furthest = $derived(shown.toSorted((a, b) => miss(b) - miss(a)).slice(0, FURTHEST));
  const description = $derived(
    t(
      'Expected against actual dropouts for {count, plural, one {# group} other {# groups}}. They differ by {difference} people on average.',
      { count: shown.length, difference: tenths(shown.reduce((sum, one) => sum + miss(one), 0) / shown.length) },
    ),
  );

  function miss({ expected, actual }: Prediction): number {
    return Math.abs(expected - actual);
  }
</script>

<PictureCard
  title={t('Expected against actual dropouts')}
  legend={{ dot: t('One group in one assembly'), line: t('Exactly as expected') }}
>
  <div class="beside">
    <Chart {description} options={() => expectedAndActual(predictions, shown)} />
    <div class="stack screen-only">
      <p class="quiet">
        {t(
          'Each assembly was set aside in turn, and its dropouts were predicted from the others alone. The nearer the dots lie to the dashed line, the better the history predicts.',
        )}
      </p>
      <label class="field">
        {t('Show')}
        <select bind:value={only}>
          <option value="">{t('All assemblies')}</option>
          {#each assemblies as assembly (assembly)}<option>{assembly}</option>{/each}
        </select>
      </label>
      <h3>{t('Furthest from the line')}</h3>
      <ul class="stack hint">
        {#each furthest as prediction, index (index)}<li>{describePrediction(prediction)}</li>{/each}
      </ul>
    </div>
  </div>
  {#snippet table()}<Table
      label={t('expected and actual dropouts')}
      rows={predictions}
      columns={COLUMNS}
      long
    />{/snippet}
</PictureCard>

<style>
  .beside {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(20rem, 100%), 1fr));
    gap: var(--space-6);
  }

  ul {
    gap: var(--space-1);
    margin-top: calc(-1 * var(--space-2));
  }
</style>
