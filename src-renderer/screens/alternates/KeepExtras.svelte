<!-- @component Attendance follows the latest choice, so extras last beyond it only as members of the panel. -->
<script lang="ts">
  import { counted } from '../../../src-shared/wording.ts';
  import { call } from '../../backend.ts';
  import Callout from '../../components/Callout.svelte';
  import { notices } from '../../notices.svelte.ts';
  import type { OpenAssembly } from '../assembly/open-assembly.svelte.ts';

  const { assembly }: { assembly: OpenAssembly } = $props();
  const ids = $derived.by(() => {
    const extras = new Set(assembly.view.run?.extras);
    return assembly.people.filter(({ id, standing }) => standing === 'pool' && extras.has(id)).map(({ id }) => id);
  });

  async function addToPanel(): Promise<void> {
    await assembly.changePeople(call('people.setStanding', { ...assembly.key, ids, standing: 'panel' }));
    notices.confirm(`The panel now has ${counted(assembly.view.panel, 'member')}.`);
  }
</script>

{#if ids.length > 0}
  <Callout tone="warning">
    <strong>A new choice takes your {counted(ids.length, 'extra panelist')} off the attendance list.</strong>
    If they have been invited, first <button class="link" onclick={addToPanel}>add them to the panel</button>.
  </Callout>
{/if}
