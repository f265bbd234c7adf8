<!-- @component Whom to call for each single dropout, for a desk with no laptop. -->
<script lang="ts">
  import type { CallSheet } from '../../../src-shared/calls/attendance.ts';
  import type { AssemblyView, PersonView } from '../../../src-shared/views.ts';
  import { cellOf } from '../../components/person-columns.ts';
  import Table from '../../components/Table.svelte';
  import { sortedPositions } from '../../components/table.ts';
  import type { Column } from '../../components/table.ts';
  import { listed, moment } from '../../wording.ts';
  import { sheetLayout } from './call-sheet-layout.ts';
  import Paper from './Paper.svelte';

  type Seat = CallSheet['seats'][number];

  /** A line of contact details longer than this needs the whole width of the page. */
  const HALF_LINE = 62;

  const { view, sheet }: { view: AssemblyView; sheet: CallSheet } = $props();
  const standby = $derived(byName(sheet.standby, ({ name }) => name));
  const seats = $derived(byName(sheet.seats, ({ person }) => person.name));
  const numbers = $derived(new Map(standby.map(({ id }, at) => [id, at + 1])));
  const namesakes = $derived(Map.groupBy(seats, ({ person }) => person.name));
  const across = $derived(
    standby.every((person) => person.name.length + contactOf(person).length <= HALF_LINE) ? 2 : 1,
  );
  const layout = $derived(sheetLayout(seats.length, Math.ceil(standby.length / across) + 2 * sheet.callNow.length));
  const columns: Column<Seat>[] = $derived([
    {
      heading: 'If this person leaves',
      value: ({ person }) => (namesakes.get(person.name)?.[1] ? `${person.name} (${person.id})` : person.name),
    },
    {
      heading: 'Call',
      value: (seat) => cover(seat, 0, layout.columns < 3),
      width: [0, 0, 9.5, 2.25][layout.columns] || undefined,
    },
    {
      heading: 'Then',
      value: (seat) => cover(seat, 1, layout.columns < 2),
      width: layout.columns > 1 ? 2.25 : undefined,
    },
  ]);

  function byName<Row>(rows: Row[], value: (row: Row) => string): Row[] {
    return sortedPositions(rows, { heading: 'Name', value }, false).map((at) => rows[at]);
  }

  function contactOf(person: PersonView): string {
    return view.roles.contact
      .map((heading) => cellOf(view, person, heading))
      .filter(Boolean)
      .join(' · ');
  }

  function cover({ covers }: Seat, turn: number, withName: boolean): string {
    if (turn >= covers.length) return '–';
    const number = numbers.get(covers[turn].id) as number;
    const marked = `${number}${covers[turn].worsens ? '*' : ''}`;
    return withName ? `${marked} · ${standby[number - 1].name}` : marked;
  }
</script>

<Paper
  kind="Call sheet"
  title={view.name}
  note="As of {moment(new Date().toISOString())}. It holds personal details: keep it with your team."
>
  <div class="sheet">
    {#if sheet.callNow.length > 0}
      <p>
        <strong>Call now, for seats that are already vacant:</strong>
        {listed(
          sheet.callNow.map((person) => (contactOf(person) ? `${person.name} (${contactOf(person)})` : person.name)),
        )}. The list takes them as seated.
      </p>
    {/if}
    <div>
      <h3>The alternates</h3>
      <ol style:columns={across} aria-label="The alternates">
        {#each standby as person, at (person.id)}
          <li><strong>{at + 1}</strong><span><strong>{person.name}</strong> {contactOf(person)}</span></li>
        {/each}
      </ol>
    </div>
    <p>
      Find who has left, and call the first alternate; if they cannot come, the next. This holds for <strong>
        one
      </strong>
      dropout: for two or more, use Attendance in Understudy, where other people may do better.
      {#if seats.some(({ covers }) => covers.some(({ worsens }) => worsens))}
        A star (*) means that an empty seat would be closer to the quotas: call only if every seat must be filled.
      {/if}
    </p>
    <div class="pieces" style:--columns={layout.columns}>
      {#each layout.pieces as [from, to] (from)}
        <Table label="Whom to call, rows {from + 1} to {to}" rows={seats.slice(from, to)} {columns} />
      {/each}
    </div>
  </div>
</Paper>

<style>
  .sheet {
    font-size: 8.5pt;
    line-height: 1.3;

    > * {
      margin-top: var(--space-2);
    }
  }

  li {
    display: grid;
    grid-template-columns: 1.5rem minmax(0, 1fr);
    padding: 1px 0;
    break-inside: avoid;
  }

  .pieces {
    --space-1: 0px;
    --space-3: 0.25rem;
    --text-s: 8.5pt;
    --radius-card: 0;
    display: grid;
    grid-template-columns: repeat(var(--columns), minmax(0, 1fr));
    align-items: start;
    gap: var(--space-2);

    > :global(div.frame) {
      --row: 0;
      break-inside: avoid;
    }

    :global(table) {
      min-width: 0 !important;
    }
  }
</style>
