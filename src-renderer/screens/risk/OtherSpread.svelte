<!-- @component Says so where a result assumed another spread than the assembly now has. -->
<script lang="ts">
  import type { AssemblyView } from '../../../src-shared/views.ts';
  import Callout from '../../components/Callout.svelte';
  import { wholePercent } from '../../wording.ts';

  const { view, settings }: { view: AssemblyView; settings: { rateSpread?: number } } = $props();
  const then = $derived(settings.rateSpread ?? 0);
</script>

{#if then !== view.rateSpread}
  <Callout tone="note">
    This allows for a dropout rate that varies by {wholePercent(then)} of itself, and you now allow for
    {wholePercent(view.rateSpread)}. Work it out again to follow that.
  </Callout>
{/if}
