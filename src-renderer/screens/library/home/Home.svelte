<script lang="ts">
  import DatabaseBackup from '@lucide/svelte/icons/database-backup';
  import FileSpreadsheet from '@lucide/svelte/icons/file-spreadsheet';
  import Info from '@lucide/svelte/icons/info';
  import Plus from '@lucide/svelte/icons/plus';
  import { onMount } from 'svelte';
  import { t } from '../../../../src-shared/language/translator.ts';
  import { call } from '../../../backend.ts';
  import EmptyState from '../../../components/EmptyState.svelte';
  import Page from '../../../components/Page.svelte';
  import Shell from '../../../components/Shell.svelte';
  import { exportFile } from '../../../exporting.ts';
  import { BACKUPS } from '../../../router.svelte.ts';
  import ImportButton from '../../assembly/import/ImportButton.svelte';
  import PasteButton from '../../assembly/import/PasteButton.svelte';
  import LibraryNews from '../LibraryNews.svelte';
  import HistoryCard from './HistoryCard.svelte';
  import Library from './Library.svelte';
  import { openExample } from './starting.ts';

  const STAGES = [
    [t('Bring your roster'), t('Volunteers and quotas. Mark the panel, or draw it.')],
    [t('Choose alternates'), t('Those who best keep the panel representative.')],
    [t('Know whom to call'), t('Mark who dropped out, and see who should step in.')],
  ];

  const { oncreate }: { oncreate: () => void } = $props();
  let version = $state('');

  onMount(async () => {
    ({ version } = await call('app.info', {}));
  });
</script>

<Shell>
  {#snippet rail()}
    <div class="stack about">
      <p class="hint">{t('How it works')}</p>
      <ol class="stack">
        {#each STAGES as [title, text] (title)}
          <li><strong>{title}</strong><span class="hint">{text}</span></li>
        {/each}
      </ol>
      {#if version}<p class="row hint version"><Info />{t('Version {version}', { version })}</p>{/if}
    </div>
  {/snippet}

  <Page title={t('Assemblies')} question={t('Whom to put on standby, and whom to call when someone drops out.')}>
    {#snippet actions()}
      <a class="button bare" href={BACKUPS}><DatabaseBackup />{t('Backups')}</a>
      <ImportButton label={t('Open a saved file')} />
      <button class="button" onclick={oncreate}><Plus />{t('New assembly')}</button>
    {/snippet}

    <LibraryNews />
    <div class="start">
      <EmptyState
        icon={FileSpreadsheet}
        title={t('Drop your roster and quotas here')}
        text={t('Excel, OpenDocument or CSV, just as they are. One file or several.')}
      >
        <ImportButton label={t('Choose files')} primary />
        <PasteButton />
      </EmptyState>
      <div class="stack">
        <section class="card stack">
          <div>
            <h2>{t('New to Understudy?')}</h2>
            <p class="hint">{t('Try every step on a synthetic assembly.')}</p>
          </div>
          <button class="button" onclick={openExample}>{t('Open the example')}</button>
        </section>
        <section class="card stack">
          <div>
            <h2>{t('No spreadsheet yet?')}</h2>
            <p class="hint">{t('Start from a blank Excel workbook.')}</p>
          </div>
          <button class="button" onclick={() => exportFile('exports.template', {})}>{t('Save the template')}</button>
        </section>
      </div>
    </div>
    <Library />
    <HistoryCard />
  </Page>
</Shell>

<style>
  .about {
    flex: 1;
    padding: 0 var(--space-2);

    li span {
      display: block;
    }
  }

  .version {
    margin: auto 0 calc(-1 * var(--space-1));
  }

  .start {
    display: grid;
    grid-template-columns: minmax(0, 1fr) minmax(0, 19rem);
    gap: var(--space-3);

    > :global(section) {
      justify-content: center;
      border: 1px dashed var(--edge);
    }

    .card {
      align-items: start;
      padding-block: var(--space-4);
    }
  }

  @media (width < 40rem) {
    .start {
      grid-template-columns: minmax(0, 1fr);
    }
  }
</style>
