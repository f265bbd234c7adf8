<!-- @component How a newer roster differs from the stored one. -->
<script lang="ts">
  import { t } from '../../../../src-shared/language/translator.ts';
  import type { ChangedPerson, RosterChanges } from '../../../../src-shared/reading/reading.ts';
  import Table from '../../../components/Table.svelte';
  import type { Column } from '../../../components/table.ts';
  import { columnName } from '../../../wording.ts';

  type Row = ChangedPerson & { kind: string };

  const SHORT_LIST = 10;
  const columns: Column<Row>[] = $derived([
    {
      heading: t(/* A heading: whether someone is added, changed or removed */ 'Change'),
      value: ({ kind }) => kind,
      width: 7,
    },
    { heading: t('Name'), value: ({ name }) => name, width: 14 },
    { heading: t('ID'), value: ({ id }) => id, width: 8 },
    {
      heading: t('What differs'),
      value: ({ changes }) =>
        changes
          .map(({ column, before, after }) =>
            t('{column}: {before} → {after}', {
              column: columnName(column),
              before: shown(before),
              after: shown(after),
            }),
          )
          .join('; '),
    },
  ]);
  const shown = (cell: string): string => cell || t(/* An empty cell */ 'blank');

  const { changes }: { changes: RosterChanges } = $props();
  const { added, changed, removed } = $derived(changes);
  const rows = $derived([
    ...removed.map((person) => ({ ...person, kind: t(/* Of a person in a newer roster */ 'Removed') })),
    ...changed.map((person) => ({ ...person, kind: t(/* Of a person in a newer roster */ 'Changed') })),
    ...added.map((person) => ({ ...person, kind: t(/* Of a person in a newer roster */ 'Added') })),
  ]);
</script>

<section class="card stack">
  {#if rows.length === 0}
    <h2>{t('Nobody is added, changed or removed')}</h2>
  {:else}
    <div>
      <h2>
        {t(/* Counts of people */ '{added, number} added, {changed, number} changed, {removed, number} removed', {
          added: added.length,
          changed: changed.length,
          removed: removed.length,
        })}
      </h2>
      <p class="hint">{t('Attendance is kept for everyone who stays.')}</p>
    </div>
    <Table label={t('Changes')} {rows} {columns} long={rows.length > SHORT_LIST} />
  {/if}
</section>
