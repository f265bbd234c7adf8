<script lang="ts">
  import type { Progress } from '../../../src-shared/run.ts';
  import Working from '../../components/Working.svelte';
  import type { Choosing } from './choosing.svelte.ts';

  const STAGES: Record<Progress['stage'], string> = {
    searching: 'Searching for the best set…',
    gathering: 'Gathering sets for the lottery…',
    proving: 'Trying to prove that it is the best…',
    scoring: 'Testing the set on fresh dropouts…',
  };

  const { choosing, progress }: { choosing: Choosing; progress: Progress } = $props();
</script>

<Working title={STAGES[progress.stage]} fraction={progress.fraction} oncancel={() => choosing.cancel()}>
  <button class="button" disabled={choosing.stopping || progress.stage === 'scoring'} onclick={() => choosing.stop()}>
    Stop and keep the best so far
  </button>
</Working>
