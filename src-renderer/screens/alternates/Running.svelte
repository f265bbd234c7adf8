<script lang="ts">
  import type { Progress } from '../../../src-shared/run.ts';
  import Working from '../../components/Working.svelte';
  import type { Choosing } from './choosing.svelte.ts';

  const STAGES: Record<Progress['stage'], string> = {
    searching: 'Searching for the best set…',
    gathering: 'Gathering sets for the lottery…',
    proving: 'Trying to prove that it is the best…',
    scoring: 'Testing the set on fresh dropouts…',
    certifying: 'Working out how near the best it is…',
  };

  const { choosing }: { choosing: Choosing } = $props();
  const stage = $derived(choosing.progress?.stage ?? 'searching');
</script>

<Working title={STAGES[stage]} fraction={choosing.progress?.fraction ?? 0} oncancel={() => choosing.cancel()}>
  <button class="button" disabled={choosing.stopping || stage === 'scoring'} onclick={() => choosing.stop()}>
    Stop and keep the best so far
  </button>
</Working>
