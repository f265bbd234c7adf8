<script lang="ts">
  import HistoryIcon from '@lucide/svelte/icons/rotate-ccw-clock';
  import { counted } from '../../../src-shared/wording.ts';
  import { call } from '../../backend.ts';
  import { notices } from '../../notices.svelte.ts';
  import { number } from '../../wording.ts';
  import type { OpenAssembly } from '../assembly/open-assembly.svelte.ts';

  const { assembly }: { assembly: OpenAssembly } = $props();
  const { id, inHistory } = $derived(assembly.view);

  async function add(): Promise<void> {
    const done = inHistory ? 'Updated in the history' : 'Added to the history';
    const { assemblies } = await call('history.addAssembly', assembly.key);
    await assembly.reload();
    const added = assemblies.find(({ assemblyId }) => assemblyId === id);
    if (added) notices.confirm(`${done}: ${number(added.dropped)} of ${counted(added.panel, 'panelist')} dropped out.`);
  }
</script>

<button class="button" onclick={add}><HistoryIcon />{inHistory ? 'Update the history' : 'Add to the history'}</button>
