<!-- @component How a newer roster differs from the stored one. -->
<script lang="ts">
  import type { ChangedPerson, RosterChanges } from '../../../../src-shared/reading/reading.ts';
  import Table from '../../../components/Table.svelte';
  import type { Column } from '../../../components/table.ts';
  import { number } from '../../../wording.ts';

  type Row = ChangedPerson & { kind: string };

  const SHORT_LIST = 10;
  const COLUMNS: Column<Row>[] = [
    { heading: 'Change', value: ({ kind }) => kind, width: 7 },
    { heading: 'Name', value: ({ name }) => name, width: 14 },
    { heading: 'ID', value: ({ id }) => id, width: 8 },
    {
      heading: 'What differs',
      value: ({ changes }) =>
        changes.map(({ column, before, after }) => `${column}: ${before || 'blank'} → ${after || 'blank'}`).join('; '),
    },
  ];

  const { changes }: { changes: RosterChanges } = $props();
  const { added, changed, removed } = $derived(changes);
  const rows = $derived(
    Object.entries({ Removed: removed, Changed: changed, Added: added }).flatMap(([kind, people]) =>
      people.map((person) => ({ ...person, kind })),
    ),
  );
</script>

<section class="card stack">
  {#if rows.length === 0}
    <h2>Nobody is added, changed or removed</h2>
  {:else}
    <div>
      <h2>{number(added.length)} added, {number(changed.length)} changed, {number(removed.length)} removed</h2>
      <p class="hint">Attendance is kept for everyone who stays.</p>
    </div>
    <Table label="Changes" {rows} columns={COLUMNS} long={rows.length > SHORT_LIST} />
  {/if}
</section>
