<script lang="ts">
  import HistoryIcon from '@lucide/svelte/icons/rotate-ccw-clock';
  import { t } from '../../../src-shared/language/translator.ts';
  import { call } from '../../backend.ts';
  import { notices } from '../../notices.svelte.ts';
  import type { OpenAssembly } from '../assembly/open-assembly.svelte.ts';

  const { assembly }: { assembly: OpenAssembly } = $props();
  const { id, inHistory } = $derived(assembly.view);

  async function add(): Promise<void> {
    const isUpdate = inHistory;
    const { assemblies } = await call('history.addAssembly', assembly.key);
    await assembly.reload();
    const added = assemblies.find(({ assemblyId }) => assemblyId === id);
    if (!added) return;
    const { dropped, panel } = added;
    notices.confirm(
      isUpdate
        ? t('Updated in the history: {dropped, number} of the {panel, number} who had a seat dropped out.', {
            dropped,
            panel,
          })
        : t('Added to the history: {dropped, number} of the {panel, number} who had a seat dropped out.', {
            dropped,
            panel,
          }),
    );
  }
</script>

<button class="button" onclick={add}>
  <HistoryIcon />{inHistory ? t('Update the history') : t('Add to the history')}
</button>
