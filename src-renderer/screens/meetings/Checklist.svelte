<!-- @component Everyone who has had a seat: the panel, and the alternates who stepped in. -->
<script lang="ts">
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
  const rows: Row[] = $derived([
    ...attendance.panel
      .filter(({ answer }) => answer !== 'turned-down')
      .map(({ person, dropped, extra, absent }) => ({
        ...person,
        absent,
        gone: dropped,
        alternate: false,
        badge: extra ? 'Extra' : '',
      })),
    ...attendance.alternates
      .filter(({ state }) => state === 'seated' || state === 'dropped')
      .map(({ person, state, fromPool, absent }) => ({
        ...person,
        absent,
        gone: state === 'dropped',
        alternate: true,
        badge: fromPool ? 'Pool' : 'Alternate',
      })),
  ]);
  const columns: Column<Row>[] = $derived([
    // The value sorts the list, and is searched too: a digit would match any search for an id.
    { heading: 'Dropped out', value: ({ gone }) => (gone ? '✓' : ''), cell: tick, width: 7.25 },
    { heading: 'Absent', value: ({ absent }) => (absent ? '✓' : ''), cell: away, width: 5.25 },
    { heading: identityColumns(view)[0].heading, value: ({ name, id }) => `${name} ${id}`, cell: who },
  ]);
</script>

{#snippet tick({ id, name, gone, alternate }: Row, tabindex: number)}
  {#key id}
    <Tick
      {tabindex}
      label="{name} has dropped out"
      checked={gone}
      onchange={(ticked) => onmark(id, ticked ? 'dropped' : alternate ? 'seated' : 'cleared')}
    />
  {/key}
{/snippet}

{#snippet away({ id, name, gone, absent }: Row, tabindex: number)}
  {#key id}
    {#if !gone}<Tick
        {tabindex}
        label="{name} is absent this once"
        checked={absent}
        onchange={(ticked) => onabsence(id, ticked)}
      />{/if}
  {/key}
{/snippet}
{#snippet who({ id, name, gone, badge }: Row)}
  <span class={{ gone }}>{name}</span>
  {#if id !== name}<span class="hint">{id}</span>{/if}
  {#if badge}<Badge tone="note" text={badge} />{/if}
{/snippet}

<Table label="panelists" {rows} {columns} long />

<style>
  .gone {
    color: var(--text-quiet);
    text-decoration: line-through;
  }
</style>
