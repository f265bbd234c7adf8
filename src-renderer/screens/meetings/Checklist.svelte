<!-- @component Everyone who has had a seat: the panel, and the alternates who stepped in. -->
<script lang="ts">
  import { t } from '../../../src-shared/language/translator.ts';
  import { byName } from '../../../src-shared/short-lists.ts';
  import type { PersonView } from '../../../src-shared/views.ts';
  import Badge from '../../components/Badge.svelte';
  import { identityColumns } from '../../components/person-columns.ts';
  import Table from '../../components/Table.svelte';
  import type { Column } from '../../components/table.ts';
  import Tick from '../../components/Tick.svelte';
  import type { Marking } from './marking.ts';

  type Row = PersonView & { gone: boolean; absent: boolean; alternate: boolean; badge: string };

  const {
    view,
    attendance,
    onmark,
    onabsence,
  }: Marking & { onabsence: (personId: string, absent: boolean) => Promise<void> } = $props();
  // In the order of the sign-in sheet.
  const rows: Row[] = $derived(
    byName([
      ...attendance.panel
        .filter(({ answer }) => answer !== 'turned-down')
        .map(({ person, dropped, extra, absent }) => ({
          ...person,
          absent,
          gone: dropped,
          alternate: false,
          badge: extra ? t(/* An extra panelist */ 'Extra') : '',
        })),
      ...attendance.alternates
        .filter(({ state }) => state === 'seated' || state === 'dropped')
        .map(({ person, state, fromPool, absent }) => ({
          ...person,
          absent,
          gone: state === 'dropped',
          alternate: true,
          badge: fromPool ? t('Pool') : t('Alternate'),
        })),
    ]),
  );
  const disabled = $derived(view.schedule.finishedAt !== null);
  const namesakes = $derived(Map.groupBy(rows, ({ name }) => name));
  const columns: Column<Row>[] = $derived([
    // The value sorts the list, and is searched too: a digit would match any search for an id.
    { heading: t('Dropped out'), value: ({ gone }) => (gone ? '✓' : ''), cell: tick, width: 7.25 },
    { heading: t('Absent'), value: ({ absent }) => (absent ? '✓' : ''), cell: away, width: 5.25 },
    { heading: identityColumns(view)[0].heading, value: ({ name, id }) => `${name} ${id}`, cell: who },
  ]);
</script>

{#snippet tick({ id, name, gone, alternate }: Row, tabindex: number)}
  {#key id}
    <Tick
      {tabindex}
      {disabled}
      label={t('{name} has dropped out', { name })}
      checked={gone}
      onchange={(ticked) => onmark(id, ticked ? 'dropped' : alternate ? 'seated' : 'cleared')}
    />
  {/key}
{/snippet}

{#snippet away({ id, name, gone, absent }: Row, tabindex: number)}
  {#key id}
    {#if !gone}<Tick
        {tabindex}
        {disabled}
        label={t('{name} is absent this once', { name })}
        checked={absent}
        onchange={(ticked) => onabsence(id, ticked)}
      />{/if}
  {/key}
{/snippet}
{#snippet who({ id, name, gone, badge }: Row)}
  <span class={{ gone }}>{name}</span>
  {#if namesakes.get(name)?.[1]}<span class="hint">{id}</span>{/if}
  {#if badge}<Badge tone="note" text={badge} />{/if}
{/snippet}

<Table label={t('Panelists')} {rows} {columns} long />

<style>
  .gone {
    color: var(--text-quiet);
    text-decoration: line-through;
  }
</style>
