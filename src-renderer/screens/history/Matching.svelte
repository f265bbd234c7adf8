<script lang="ts">
  import FeatureValues from './FeatureValues.svelte';
  import type { OpenHistory } from './open-history.svelte.ts';
  import PartPage from './PartPage.svelte';
  import Remembered from './Remembered.svelte';
  import Suggestions from './Suggestions.svelte';

  const { history }: { history: OpenHistory } = $props();
  const { features, remembered } = $derived(history.matching);
</script>

<PartPage {history} part="matching">
  <Suggestions {history} />
  {#if remembered.length > 0}<Remembered {history} />{/if}
  <div>
    {#each features as feature (feature.feature)}<FeatureValues {history} {feature} />{/each}
  </div>
</PartPage>

<style>
  div {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(28rem, 100%), 1fr));
    gap: var(--space-5) var(--space-4);
  }
</style>
