<script lang="ts">
  import { t } from '../../../../src-shared/language/translator.ts';
  import FeatureValues from './FeatureValues.svelte';
  import { isNeverSeen } from './matches.ts';
  import NeverSeen from './NeverSeen.svelte';
  import type { OpenHistory } from './open-history.svelte.ts';
  import PartPage from './PartPage.svelte';
  import Remembered from './Remembered.svelte';
  import Suggestions from './Suggestions.svelte';

  const { history }: { history: OpenHistory } = $props();
  const { features, remembered, suggestions } = $derived(history.matching);
  const suggested = $derived(suggestions.flatMap(({ matches }) => matches));
  // A group that a suggestion is about has its way out above, and needs no matching by hand.
  const unseen = $derived(
    features
      .filter(({ pastAssemblies }) => pastAssemblies > 0)
      .flatMap(({ feature, values }) => values.filter(isNeverSeen).map(({ value }) => ({ feature, value })))
      .filter(
        ({ feature, value }) =>
          !suggested.some((match) => match.feature === feature && [match.value, match.as].includes(value)),
      ),
  );
</script>

<PartPage {history} part="matching">
  <Suggestions {history} />
  <NeverSeen groups={unseen}>{t('If past assemblies used another name, match it below.')}</NeverSeen>
  {#if remembered.length > 0}<Remembered {history} />{/if}
  <div>
    {#each features as feature (feature.feature)}<FeatureValues {history} {feature} />{/each}
  </div>
</PartPage>

<style>
  div {
    columns: 28rem;
    column-gap: var(--space-5);
  }
</style>
