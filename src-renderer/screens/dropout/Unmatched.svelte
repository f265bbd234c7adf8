<!-- @component Where the roster and the history do not line up. -->
<script lang="ts">
  import type { HistoryUse } from '../../../src-shared/history.ts';
  import Callout from '../../components/Callout.svelte';
  import { historyAddress } from '../../router.svelte.ts';
  import { groupName, listed, number } from '../../wording.ts';
  import WaitingMatches from '../history/WaitingMatches.svelte';

  const NAMED = 4;

  const { use, assemblyId }: { use: HistoryUse; assemblyId: string } = $props();
  const { unseen } = $derived(use);
  const names = $derived([
    ...unseen.slice(0, NAMED).map(groupName),
    ...(unseen.length > NAMED ? [`${number(unseen.length - NAMED)} more`] : []),
  ]);
</script>

<WaitingMatches count={use.suggestions} {assemblyId} />
{#if unseen.length > 0}
  <Callout tone="warning">
    No past panelist was in {unseen.length === 1 ? 'this group, so it has' : 'these groups, so they have'} no effect on the
    risk: {listed(names)}.
    <a href={historyAddress('matching', assemblyId)}>Match or merge them</a>
  </Callout>
{/if}
