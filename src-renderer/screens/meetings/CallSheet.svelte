<!-- @component Whom to call for each single dropout, for a desk with no laptop. -->
<script lang="ts">
  import { onMount, tick } from 'svelte';
  import type { CallSheet } from '../../../src-shared/routes/meetings.ts';
  import type { AssemblyView, PersonView } from '../../../src-shared/views.ts';
  import { cellOf } from '../../components/person-columns.ts';
  import { sortedPositions } from '../../components/table.ts';
  import { listed, moment } from '../../wording.ts';
  import Paper from '../report/Paper.svelte';
  import { fitsOnePage, LAYOUTS, OVERLEAF } from './call-sheet-layouts.ts';

  const { view, sheet }: { view: AssemblyView; sheet: CallSheet } = $props();
  const standby = $derived(byName(sheet.standby, ({ name }) => name));
  const seats = $derived(byName(sheet.seats, ({ person }) => person.name));
  const numbers = $derived(new Map(standby.map(({ id }, at) => [id, at + 1])));
  const namesakes = $derived(Map.groupBy(seats, ({ person }) => person.name));
  let body: HTMLElement | undefined = $state();
  let layout = $state.raw(LAYOUTS[0]);
  const named = $derived(layout.seatColumns === 1);

  // Long names and addresses wrap, so only the browser can tell what fits.
  onMount(async () => {
    await document.fonts.ready;
    for (const tried of LAYOUTS) {
      layout = tried;
      await tick();
      if (!body || fitsOnePage(body)) return;
    }
    layout = OVERLEAF;
  });

  function byName<Row>(rows: Row[], value: (row: Row) => string): Row[] {
    return sortedPositions(rows, { heading: 'Name', value }, false).map((at) => rows[at]);
  }

  /** Where room is short, one way to reach them: by telephone if possible. */
  function contactOf(person: PersonView): string {
    const all = view.roles.contact.map((heading) => cellOf(view, person, heading)).filter(Boolean);
    return layout.alternateColumns === 1
      ? all.join(' · ')
      : (all.find((detail) => !detail.includes('@')) ?? all[0] ?? '');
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
  <div class={['sheet', { named, dense: layout.seatColumns > 2 }]} style:font-size="{layout.points}pt" bind:this={body}>
    {#if sheet.callNow.length > 0}
      <p>
        <strong>Call now, for seats that are already vacant:</strong>
        {listed(sheet.callNow.map(withContact))}. The list below takes them as seated.
      </p>
    {/if}
    <h3>The alternates</h3>
    <ol class="alternates" style:columns={layout.alternateColumns} aria-label="The alternates">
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
    <ul class="seats" style:columns={layout.seatColumns} aria-label="If one person leaves">
      {#each seats as { person, covers } (person.id)}
        <li>
          <span>{person.name}{namesakes.get(person.name)?.[1] ? ` (${person.id})` : ''}</span>
          {#each covers as { id, worsens }, turn (id)}
            {@const number = numbers.get(id) as number}
            <span class={{ first: turn === 0 }}>
              <span class="unseen">{turn === 0 ? 'call' : 'then'}</span>
              <span class="number">{number}{worsens ? '*' : ''}</span>
              {named ? standby[number - 1].name : ''}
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
    line-height: 1.4;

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
      /* The rule takes no room of its own. */
      margin-bottom: -1px;
    }
  }

  .first {
    font-weight: 700;
  }

  .named {
    .seats li {
      grid-template-columns: repeat(3, minmax(0, 1fr));
      padding: 1.5px 0;
    }

    .number {
      display: inline-block;
      width: var(--number);
    }
  }

  .dense {
    --number: 2em;
    line-height: 1.3;

    ol,
    ul {
      column-gap: var(--space-2);
    }
  }
</style>
