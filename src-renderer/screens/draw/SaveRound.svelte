<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import { t } from '../../../src-shared/language/translator.ts';
  import { exportFile } from '../../exporting.ts';
  const { assemblyId, round }: { assemblyId: string; round: number } = $props();
</script>

<button class="button" onclick={() => exportFile('refill.file', { assemblyId, round })}>
  <Download />{t('Save the file of round {round}', { round })}
</button>
