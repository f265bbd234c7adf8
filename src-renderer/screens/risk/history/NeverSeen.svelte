<!-- @component The roster's groups that the history can say nothing about. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { HistoryUse } from '../../../../src-shared/history.ts';
  import { counted } from '../../../../src-shared/wording.ts';
  import Callout from '../../../components/Callout.svelte';
  import { listed } from '../../../wording.ts';

  interface Props {
    groups: HistoryUse['unseen'];
    /** What to do about them. */
    children: Snippet;
  }

  const NAMED = 4;

  const { groups, children }: Props = $props();
  const names = $derived([
    ...groups.slice(0, NAMED).map(({ feature, value }) => `“${value}” (${feature})`),
    ...(groups.length > NAMED ? [counted(groups.length - NAMED, 'more group')] : []),
  ]);
</script>

{#if groups.length > 0}
  <Callout tone="warning">
    The history has never seen {listed(names)}, so {groups.length === 1 ? 'it has' : 'they have'} no effect on the risk.
    {@render children()}
  </Callout>
{/if}
