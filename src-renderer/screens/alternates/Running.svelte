<script lang="ts">
  import { msg } from '../../../src-shared/language/message.ts';
  import type { Message } from '../../../src-shared/language/message.ts';
  import { say, t } from '../../../src-shared/language/translator.ts';
  import type { Progress } from '../../../src-shared/run.ts';
  import Working from '../../components/Working.svelte';
  import type { Choosing } from './choosing.svelte.ts';

  const STAGES: Record<Progress['stage'], Message> = {
    searching: msg('Searching for the best set…'),
    gathering: msg('Gathering sets for the lottery…'),
    proving: msg('Trying to prove that it is the best…'),
    scoring: msg('Testing the set on fresh dropouts…'),
    certifying: msg('Working out how near the best it is…'),
  };

  const { choosing }: { choosing: Choosing } = $props();
  const stage = $derived(choosing.progress?.stage ?? 'searching');
</script>

<Working title={say(STAGES[stage])} fraction={choosing.progress?.fraction ?? 0} oncancel={() => choosing.cancel()}>
  <button class="button" disabled={choosing.stopping || stage === 'scoring'} onclick={() => choosing.stop()}>
    {t('Stop and keep the best so far')}
  </button>
</Working>
