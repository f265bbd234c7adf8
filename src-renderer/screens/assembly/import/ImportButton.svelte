<script lang="ts">
  import Upload from '@lucide/svelte/icons/upload';
  import { chooseFiles } from '../../../backend.ts';
  import { draft } from './draft.svelte.ts';

  const { label, primary = false }: { label: string; primary?: boolean } = $props();
</script>

<button class={['button', { primary }]} onclick={async () => draft.take(await chooseFiles())}><Upload />{label}</button>
