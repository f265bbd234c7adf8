<!-- @component Whom to call for each single dropout, for a desk with no laptop. -->
<script lang="ts">
  import type { CallSheet } from '../../../src-shared/calls/attendance.ts';
  import type { AssemblyView, PersonView } from '../../../src-shared/views.ts';
  import { cellOf } from '../../components/person-columns.ts';
  import { sortedPositions } from '../../components/table.ts';
  import { listed, moment } from '../../wording.ts';
  import Paper from './Paper.svelte';

  /** What an A4 page holds below the title and the instructions, with a few to spare for names that take two. */
  const LINES = 42;

  const { view, sheet }: { view: AssemblyView; sheet: CallSheet } = $props();
  const standby = $derived(byName(sheet.standby, ({ name }) => name));
  const seats = $derived(byName(sheet.seats, ({ person }) => person.name));
  const numbers = $derived(new Map(standby.map(({ id }, at) => [id, at + 1])));
  const namesakes = $derived(Map.groupBy(seats, ({ person }) => person.name));
  /** The fewest that fit one page. Past three the type would be too small, and the list goes on overleaf. */
  const columns = $derived(
    [1, 2].find((count) => seats.length / count + standby.length + sheet.callNow.length <= LINES) ?? 3,
  );

  function byName<Row>(rows: Row[], value: (row: Row) => string): Row[] {
    return sortedPositions(rows, { heading: 'Name', value }, false).map((at) => rows[at]);
  }

  /** Where room is short, one way to reach them: by telephone if possible. */
  function contactOf(person: PersonView): string {
    const all = view.roles.contact.map((heading) => cellOf(view, person, heading)).filter(Boolean);
    return columns < 3 ? all.join(' · ') : (all.find((detail) => !detail.includes('@')) ?? all[0] ?? '');
  }

  function withContact(person: PersonView): string {
    return contactOf(person) ? `${person.name} (${contactOf(person)})` : person.name;
  }
</script>

<Paper
  kind="Call sheet"
  title={view.name}
  note="As of {moment(new Date().toISOString())}. It holds personal details: keep it with your team."
>
  <div class={['sheet', { named: columns === 1, dense: columns === 3 }]}>
    {#if sheet.callNow.length > 0}
      <p>
        <strong>Call now, for seats that are already vacant:</strong>
        {listed(sheet.callNow.map(withContact))}. The list below takes them as seated.
      </p>
    {/if}
    <h3>The alternates</h3>
    <ol class="alternates" aria-label="The alternates">
      {#each standby as person, at (person.id)}
        <li><strong>{at + 1}</strong><span><strong>{person.name}</strong> <span>{contactOf(person)}</span></span></li>
      {/each}
    </ol>
    <h3>If one person leaves</h3>
    <p>
      Call the alternate whose number is in bold and, if they cannot come, the other. For two or more dropouts use
      Attendance in Understudy, as other people may then do better.
      {#if seats.some(({ covers }) => covers.some(({ worsens }) => worsens))}
        A star (*) means that an empty seat would be closer to the quotas: call only if every seat must be filled.
      {/if}
    </p>
    <ul class="seats" style:columns aria-label="If one person leaves">
      {#each seats as { person, covers } (person.id)}
        <li>
          <span>{person.name}{namesakes.get(person.name)?.[1] ? ` (${person.id})` : ''}</span>
          {#each covers as { id, worsens }, turn (id)}
            {@const number = numbers.get(id) as number}
            <span class={{ first: turn === 0 }}>
              <span class="unseen">{turn === 0 ? 'call' : 'then'}</span>
              <span class="number">{number}{worsens ? '*' : ''}</span>
              {columns === 1 ? standby[number - 1].name : ''}
            </span>
          {/each}
        </li>
      {/each}
    </ul>
  </div>
</Paper>

<style>
  .sheet {
    --number: 2.4em;
    font-size: 9pt;
    line-height: 1.35;

    > * {
      margin-top: var(--space-2);
    }
  }

  li {
    position: relative;
    display: grid;
    break-inside: avoid;
  }

  .alternates li {
    grid-template-columns: var(--number) minmax(0, 1fr);

    span span {
      display: inline-block;
      max-width: 100%;
      margin-left: var(--space-1);
    }
  }

  .seats {
    column-gap: var(--space-5);
    column-rule: 1px solid var(--edge);

    li {
      grid-template-columns: minmax(0, 1fr) var(--number) var(--number);
      border-bottom: 1px solid var(--line);
    }
  }

  .first {
    font-weight: 700;
  }

  .named {
    .seats li {
      grid-template-columns: repeat(3, minmax(0, 1fr));
      padding: 1px 0;
    }

    .number {
      display: inline-block;
      width: var(--number);
    }
  }

  .dense {
    --number: 2.1em;
    font-size: 8pt;
    line-height: 1.25;

    .seats {
      column-gap: var(--space-3);
    }

    .alternates {
      columns: 2;
    }
  }
</style>
