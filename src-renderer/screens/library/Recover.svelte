<!-- @component The ways on from a damaged library. -->
<script lang="ts">
  import { onMount } from 'svelte';
  import { t } from '../../../src-shared/language/translator.ts';
  import type { BackupView } from '../../../src-shared/routes/library.ts';
  import { call } from '../../backend.ts';
  import Choice from '../../components/Choice.svelte';
  import Dialog from '../../components/Dialog.svelte';
  import { HOME, router } from '../../router.svelte.ts';
  import { backupContents, backupTitle } from './backup-words.ts';
  import { library } from './library.svelte.ts';

  let backups: BackupView[] | null = $state.raw(null);
  let chosen: string | null = $state(null);
  let startingEmpty = $state(false);
  let busy = $state(false);

  onMount(async () => {
    ({ backups } = await call('library.backups', {}));
    chosen = backups.find(({ contents }) => contents)?.id ?? null;
  });

  async function recover(backupId: string | null): Promise<void> {
    busy = true;
    const recovery = await call('library.recover', { backupId }).finally(() => (busy = false));
    library.recovery = recovery;
    router.replace(HOME);
    await library.check();
  }
</script>

{#if backups}
  <section class="card stack">
    <div>
      <h2>{chosen ? t('Go on from a backup') : t('There is no backup that can be read')}</h2>
      <p class="quiet">
        {t('The damaged library is set aside, not deleted.')}
        {chosen
          ? t('Any newer work that can still be read from it is rescued.')
          : t('Any work that can still be read from it is rescued.')}
      </p>
    </div>
    {#if chosen}
      <fieldset class="stack">
        <legend class="unseen">{t('Backup')}</legend>
        {#each backups as backup, index (backup.id)}
          <Choice
            label={index === 0 ? t('{backup} (the latest)', { backup: backupTitle(backup) }) : backupTitle(backup)}
            hint={backupContents(backup)}
          >
            <input type="radio" name="backup" value={backup.id} disabled={!backup.contents} bind:group={chosen} />
          </Choice>
        {/each}
      </fieldset>
    {/if}
    <div class="row">
      {#if chosen}
        <button class="button primary" disabled={busy} onclick={() => recover(chosen)}>
          {t('Go on from this backup')}
        </button>
      {/if}
      <button class={['button', { primary: !chosen }]} disabled={busy} onclick={() => (startingEmpty = true)}>
        {t('Start a new library')}
      </button>
    </div>
  </section>
{/if}

{#if startingEmpty}
  <Dialog
    title={t('Start a new library?')}
    action={t('Start')}
    onconfirm={() => recover(null)}
    onclose={() => (startingEmpty = false)}
  >
    <p>{t('It will hold only what can be rescued from the damaged one. You can then import your own files again.')}</p>
  </Dialog>
{/if}

<style>
  /* There can be a dozen backups, which must not push the buttons out of sight. */
  fieldset {
    max-height: 17rem;
    padding: var(--space-1);
    overflow-y: auto;
  }
</style>
