<script lang="ts">
  import { counted } from '../../../../src-shared/wording.ts';
  import Callout from '../../../components/Callout.svelte';
  import { historyAddress } from '../../../router.svelte.ts';

  const { count, assemblyId }: { count: number; assemblyId: string | undefined } = $props();
</script>

{#if count > 0}
  <Callout tone="warning">
    Some groups seem to go by more than one name, and are counted apart until you decide.
    <a href={historyAddress('matching', assemblyId)}>See {counted(count, 'suggested match', 'suggested matches')}</a>
  </Callout>
{/if}
