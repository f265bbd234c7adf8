<!-- @component The question about the next saved file that was opened or dropped in, if there is one. -->
<script lang="ts">
  import OpenSaved from './OpenSaved.svelte';
  import { savedFiles } from './saved-files.svelte.ts';
  import Unlock from './Unlock.svelte';
</script>

{#each savedFiles.offer ? [savedFiles.offer] : [] as offer (offer)}
  {@const { file, password, opening } = offer}
  {#if opening}<OpenSaved {file} {password} {opening} />{:else}<Unlock {file} />{/if}
{/each}
