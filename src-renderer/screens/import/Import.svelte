<script lang="ts">
  import FileSpreadsheet from '@lucide/svelte/icons/file-spreadsheet';
  import { onMount } from 'svelte';
  import Shell from '../../components/Shell.svelte';
  import { draft } from './draft.svelte.ts';
  import Preview from './Preview.svelte';

  onMount(() => {
    void draft.resume();
    return () => void draft.discard();
  });
</script>

<Shell>
  {#snippet rail()}
    <div class="stack">
      <p class="hint">Files in this import</p>
      <ul class="stack">
        {#each draft.preview?.files ?? [] as file, index (index)}
          <li><FileSpreadsheet /><span>{file}</span></li>
        {/each}
      </ul>
    </div>
  {/snippet}
  {#if draft.preview}<Preview preview={draft.preview} />{/if}
</Shell>

<style>
  div {
    padding: 0 var(--space-2);
  }

  li {
    display: flex;
    align-items: center;
    gap: var(--space-2);
    overflow-wrap: anywhere;
  }
</style>
