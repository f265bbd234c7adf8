<script lang="ts">
  import FileSpreadsheet from '@lucide/svelte/icons/file-spreadsheet';
  import X from '@lucide/svelte/icons/x';
  import { onMount } from 'svelte';
  import { t } from '../../../../src-shared/language/translator.ts';
  import Shell from '../../../components/Shell.svelte';
  import { onLeave } from '../../../language.svelte.ts';
  import { draft } from './draft.svelte.ts';
  import LeaveGuard from './LeaveGuard.svelte';
  import Preview from './Preview.svelte';

  onMount(() => void draft.resume());
  onLeave(() => draft.discard());
</script>

<Shell>
  {#snippet rail()}
    <div class="stack">
      {#if draft.target}<p>
          <span class="hint">{t(/* Above the name of an assembly */ 'Updating')}</span><br /><strong>
            {draft.preview?.suggestedName}
          </strong>
        </p>{/if}
      <p class="hint">{t('Files in this import')}</p>
      <ul class="stack">
        {#each draft.preview?.files ?? [] as file, index (index)}
          <li>
            <FileSpreadsheet /><span>{file}</span>
            {#if draft.canRemove}<button
                aria-label={t('Take out {file}', { file })}
                title={t(/* A file, from an import */ 'Take out')}
                onclick={() => draft.remove(file)}
              >
                <X />
              </button>{/if}
          </li>
        {/each}
      </ul>
    </div>
  {/snippet}
  {#if draft.preview}<Preview preview={draft.preview} />{/if}
</Shell>
<LeaveGuard corrected={() => draft.corrected} />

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

  li span {
    flex: 1;
  }

  button {
    display: flex;
    padding: var(--space-1);
    border: 0;
    border-radius: var(--radius);
    background: none;
    color: var(--text-quiet);
    cursor: pointer;

    &:hover {
      background: var(--rail-raised);
    }
  }
</style>
