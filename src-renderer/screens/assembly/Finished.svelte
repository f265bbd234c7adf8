<!-- @component Says why nothing can be changed, and offers the way back. -->
<script lang="ts">
  import { call } from '../../backend.ts';
  import Callout from '../../components/Callout.svelte';
  import { moment } from '../../wording.ts';
  import type { OpenAssembly } from './open-assembly.svelte.ts';

  const { assembly }: { assembly: OpenAssembly } = $props();
  const { finishedAt } = $derived(assembly.view.schedule);
</script>

{#if finishedAt}
  <div class="screen-only">
    <Callout tone="good">
      <strong>This assembly is finished</strong>, as of {moment(finishedAt)}. It can be read and exported, but not
      changed.
      <button class="link" onclick={() => assembly.change(call('meetings.reopen', assembly.key))}>Reopen</button>
    </Callout>
  </div>
{/if}
