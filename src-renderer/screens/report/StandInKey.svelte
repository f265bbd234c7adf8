<!-- @component Offers the organiser the key to the stand-in ids in an auditor's files. -->
<script lang="ts">
  import { t } from '../../../src-shared/language/translator.ts';
  import { exportFile } from '../../exporting.ts';

  const { assemblyId }: { assemblyId: string } = $props();
</script>

<p class="hint">
  {t('Stand-ins take the place of your ids. The key says who is who, so keep it to yourself.')}
  <button class="link" onclick={() => exportFile('exports.standIns', { assemblyId })}>
    {t('Export the key')}
  </button>
</p>
