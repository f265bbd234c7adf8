<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import { t } from '../../../src-shared/language/translator.ts';
  import type { Request } from '../../../src-shared/routes/index.ts';
  import { exportFile } from '../../exporting.ts';
  import type { OpenAssembly } from '../assembly/open-assembly.svelte.ts';

  const { assembly, which }: { assembly: OpenAssembly; which: Request<'draw.file'>['which'] } = $props();
</script>

<button class="button" onclick={() => exportFile('draw.file', { ...assembly.key, which })}>
  <Download />{t('Save the draw’s file')}
</button>
