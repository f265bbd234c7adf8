<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import type { PastAssemblySummary } from '../../../../src-shared/history.ts';
  import { t } from '../../../../src-shared/language/translator.ts';
  import type { Request } from '../../../../src-shared/routes/index.ts';
  import { call } from '../../../backend.ts';
  import Badge from '../../../components/Badge.svelte';
  import Dialog from '../../../components/Dialog.svelte';
  import Menu from '../../../components/Menu.svelte';
  import Problems from '../../../components/Problems.svelte';
  import Table from '../../../components/Table.svelte';
  import type { Column } from '../../../components/table.ts';
  import Tick from '../../../components/Tick.svelte';
  import { notices } from '../../../notices.svelte.ts';
  import { number, wholePercent } from '../../../wording.ts';
  import ImportButton from '../../assembly/import/ImportButton.svelte';
  import NameDialog from '../../library/home/NameDialog.svelte';
  import SaveToFile from '../../library/SaveToFile.svelte';
  import NoteDialog from './NoteDialog.svelte';
  import type { OpenHistory } from './open-history.svelte.ts';
  import PartPage from './PartPage.svelte';

  const { history }: { history: OpenHistory } = $props();
  let asking: { about: 'name' | 'note' | 'deleting'; past: PastAssemblySummary } | null = $state.raw(null);
  let saving = $state(false);

  const columns: Column<PastAssemblySummary>[] = [
    {
      heading: t(/* Heads tick boxes: use this past assembly */ 'Use'),
      value: ({ included }) => Number(included),
      cell: tick,
      width: 3.25,
    },
    { heading: t('Assembly'), value: ({ name }) => name, cell: title },
    { heading: t('Panelists'), value: ({ panel }) => number(panel), numeric: true, width: 6 },
    { heading: t('Dropped out'), value: dropouts, numeric: true, width: 8 },
    { heading: t('Features'), value: ({ features }) => features.join(', '), cell: features, width: 19 },
    { heading: t('Actions'), value: () => '', cell: menu, numeric: true, width: 5 },
  ];

  function dropouts({ dropped, panel }: PastAssemblySummary): string {
    return `${number(dropped)} (${wholePercent(dropped / panel)})`;
  }

  function update({ id }: PastAssemblySummary, change: Omit<Request<'history.update'>, 'pastId'>): Promise<void> {
    return history.change(call('history.update', { pastId: id, ...change }));
  }

  async function remove({ id, name }: PastAssemblySummary): Promise<void> {
    await history.change(call('history.delete', { pastId: id }));
    notices.confirm(t('Deleted “{name}” from the history.', { name }));
  }

  function onclose(): void {
    asking = null;
  }
</script>

{#snippet tick(past: PastAssemblySummary)}
  <Tick
    label={t('Use {name} in the estimate', { name: past.name })}
    checked={past.included}
    tabindex={0}
    onchange={(included) => update(past, { included })}
  />
{/snippet}

{#snippet title({ name, note, included }: PastAssemblySummary)}
  <p class="row">
    <strong>{name}</strong>
    {#if !included}<Badge tone="warning" text={t('Left out')} />{/if}
  </p>
  {#if note}<p class="hint note">{note}</p>{/if}
{/snippet}

{#snippet features(past: PastAssemblySummary)}<span class="hint">
    {past.features.join(', ') || t('None')}
  </span>{/snippet}

{#snippet menu(past: PastAssemblySummary)}
  <Menu
    label={t('Actions for {name}', { name: past.name })}
    compact
    items={[
      { label: t('Rename'), action: () => (asking = { about: 'name', past }) },
      { label: past.note ? t('Change the note') : t('Add a note'), action: () => (asking = { about: 'note', past }) },
      { label: t('Delete'), action: () => (asking = { about: 'deleting', past }) },
    ]}
  />
{/snippet}

<PartPage {history} part="assemblies">
  {#snippet actions()}
    <button class="button" onclick={() => (saving = true)}>
      <Download />{t('Save to a file')}
    </button>
    <ImportButton label={t('Add past assemblies')} />
  {/snippet}
  <Table label={t('Past assemblies')} rows={history.view.assemblies} {columns} />
  <p class="hint">
    {t(
      'Untick an assembly whose dropouts say little about the next one, such as one whose e-mails went astray. It stays here, and is left out of every estimate.',
    )}
  </p>
  <Problems problems={history.view.problems} />
</PartPage>

{#if saving}<SaveToFile onclose={() => (saving = false)} />{/if}
{#if asking}
  {@const { about, past } = asking}
  {#if about === 'name'}
    <NameDialog
      title={t('Rename')}
      action={t('Rename')}
      name={past.name}
      onname={(name) => update(past, { name })}
      {onclose}
    />
  {:else if about === 'note'}
    <NoteDialog name={past.name} note={past.note} onnote={(note) => update(past, { note })} {onclose} />
  {:else}
    <Dialog
      title={t('Delete “{name}”?', { name: past.name })}
      action={t('Delete')}
      danger
      onconfirm={() => remove(past)}
      {onclose}
    >
      <p>{t('It will leave the history. To keep it but leave it out of the estimate, untick it instead.')}</p>
    </Dialog>
  {/if}
{/if}

<style>
  strong {
    overflow-wrap: anywhere;
  }

  .note {
    white-space: pre-line;
  }
</style>
