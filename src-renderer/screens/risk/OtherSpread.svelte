<!-- @component Says so where a result assumed another spread than the assembly now has. -->
<script lang="ts">
  import { t } from '../../../src-shared/language/translator.ts';
  import type { AssemblyView } from '../../../src-shared/views.ts';
  import Callout from '../../components/Callout.svelte';
  import { wholePercent } from '../../wording.ts';

  const { view, settings }: { view: AssemblyView; settings: { rateSpread?: number } } = $props();
  const then = $derived(settings.rateSpread ?? 0);
</script>

{#if then !== view.rateSpread}
  <Callout tone="note">
    {t(
      'This was worked out with the variation in the dropout rate set to {then}, and it is now {now}. Work it out again to follow that.',
      { then: wholePercent(then), now: wholePercent(view.rateSpread) },
    )}
  </Callout>
{/if}
