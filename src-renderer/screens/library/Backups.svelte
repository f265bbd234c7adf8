<script lang="ts">
  import DatabaseBackup from '@lucide/svelte/icons/database-backup';
  import { onMount } from 'svelte';
  import { msg } from '../../../src-shared/language/message.ts';
  import { t } from '../../../src-shared/language/translator.ts';
  import type { BackupsView, BackupView } from '../../../src-shared/routes/library.ts';
  import { call } from '../../backend.ts';
  import Dialog from '../../components/Dialog.svelte';
  import EmptyState from '../../components/EmptyState.svelte';
  import Page from '../../components/Page.svelte';
  import RailNav from '../../components/RailNav.svelte';
  import Sentence from '../../components/Sentence.svelte';
  import Shell from '../../components/Shell.svelte';
  import Table from '../../components/Table.svelte';
  import type { Column } from '../../components/table.ts';
  import { notices } from '../../notices.svelte.ts';
  import { HOME } from '../../router.svelte.ts';
  import { backupContents, backupTitle } from './backup-words.ts';
  import BringBack from './BringBack.svelte';
  import { library } from './library.svelte.ts';
  import LibraryNews from './LibraryNews.svelte';

  let view: BackupsView | null = $state.raw(null);
  let folder = $state('');
  let bringing: BackupView | null = $state.raw(null);
  let clearing = $state(false);

  const columns: Column<BackupView>[] = [
    { heading: t(/* When a backup was made */ 'Made'), value: backupTitle, width: 12 },
    { heading: t(/* What a backup contains */ 'Holds'), value: backupContents },
    { heading: t('Actions'), value: () => '', cell: bringBack, numeric: true, width: 8 },
  ];

  onMount(async () => {
    [{ dataFolder: folder }, view] = await Promise.all([call('app.info', {}), call('library.backups', {})]);
  });

  async function change(name: 'library.backUp' | 'library.clearBackups', done: string): Promise<void> {
    await call(name, {});
    view = await call('library.backups', {});
    await library.check();
    notices.confirm(done);
  }
</script>

{#snippet bringBack(backup: BackupView)}
  {#if backup.contents && backup.contents.assemblies.length + backup.contents.pastAssemblies > 0}
    <button
      class="button small"
      aria-label={t('Bring back from {backup}', { backup: backupTitle(backup) })}
      onclick={() => (bringing = backup)}
    >
      {t('Bring back')}
    </button>
  {/if}
{/snippet}

<Shell>
  {#snippet rail()}<RailNav
      label={t('Backups')}
      back={{ href: HOME, title: t('All assemblies') }}
      links={[]}
    />{/snippet}
  <Page
    title={t('Backups')}
    question={t('Understudy backs your work up as you go. Bring back what was deleted or changed by mistake.')}
  >
    {#snippet actions()}
      {#if view && view.backups.length + view.setAside.length > 0}
        <button class="button" onclick={() => (clearing = true)}>{t('Delete the backups')}</button>
      {/if}
      <button class="button" onclick={() => change('library.backUp', t('Made a backup.'))}>{t('Back up now')}</button>
    {/snippet}

    <LibraryNews />
    {#if view}
      <section class="card stack">
        <div>
          <h2>{t('Where your data is')}</h2>
          <p class="path">{folder}</p>
        </div>
        <p class="quiet">
          <Sentence
            of={msg(
              'This folder holds the library and its backups, and nothing is sent anywhere. If the computer is lost, so are they: to keep a copy elsewhere, choose <b>Save to a file</b> in an assembly’s menu.',
            )}
          />
        </p>
        {#if view.setAside.length > 0}
          <div>
            <h3>{t('Damaged libraries that were set aside')}</h3>
            {#each view.setAside as path (path)}<p class="path">{path}</p>{/each}
          </div>
        {/if}
      </section>
      {#if view.backups.length > 0}
        <Table label={t('Backups')} rows={view.backups} {columns} />
      {:else}
        <EmptyState
          icon={DatabaseBackup}
          title={t('No backups yet')}
          text={t('The first is made a few seconds after you add an assembly. You can also press Back up now.')}
        />
      {/if}
    {/if}
  </Page>
</Shell>

{#if bringing}<BringBack backup={bringing} onclose={() => (bringing = null)} />{/if}
{#if clearing}
  <Dialog
    title={t('Delete the backups?')}
    action={t('Delete')}
    danger
    onconfirm={() => change('library.clearBackups', t('Deleted the earlier backups.'))}
    onclose={() => (clearing = false)}
  >
    <p>
      {t(
        'One fresh backup takes their place. Whatever you have deleted is then gone for good, and so is any damaged library that was set aside.',
      )}
    </p>
  </Dialog>
{/if}

<style>
  .path {
    overflow-wrap: anywhere;
    user-select: all;
  }
</style>
