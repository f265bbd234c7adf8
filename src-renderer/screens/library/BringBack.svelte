<script lang="ts">
  import { t } from '../../../src-shared/language/translator.ts';
  import type { BackupView } from '../../../src-shared/routes/library.ts';
  import { call } from '../../backend.ts';
  import Choice from '../../components/Choice.svelte';
  import Dialog from '../../components/Dialog.svelte';
  import { backupTitle } from './backup-words.ts';
  import { showOpened } from './saved-files.svelte.ts';

  const { backup, onclose }: { backup: BackupView; onclose: () => void } = $props();
  const { assemblies, pastAssemblies: past } = $derived(backup.contents ?? { assemblies: [], pastAssemblies: 0 });
  /** Null stands for the history. */
  let assemblyId: string | null = $derived(assemblies[0]?.id ?? null);

  async function bringBack(): Promise<void> {
    showOpened(await call('library.bringBack', { backupId: backup.id, assemblyId }));
  }
</script>

<Dialog
  title={t('Bring back from {backup}', { backup: backupTitle(backup) })}
  action={t('Bring back')}
  onconfirm={bringBack}
  {onclose}
>
  <fieldset class="stack">
    <legend class="unseen">{t('What to bring back')}</legend>
    {#each assemblies as { id, name } (id)}
      <Choice label={name}><input type="radio" name="part" value={id} bind:group={assemblyId} /></Choice>
    {/each}
    {#if past > 0}
      <Choice
        label={t('The history')}
        hint={t('Whichever of its {past, plural, one {# past assembly} other {# past assemblies}} you no longer have', {
          past,
        })}
      >
        <input type="radio" name="part" value={null} bind:group={assemblyId} />
      </Choice>
    {/if}
  </fieldset>
  <p class="hint">{t('It is added beside what you have now. Nothing is replaced.')}</p>
</Dialog>
