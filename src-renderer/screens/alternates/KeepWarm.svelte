<!-- @component The panelists whom it would pay most to ring. It is for staff, and never in the report. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import type { Stakeholder } from '../../../src-shared/routes/alternates.ts';
  import type { Run } from '../../../src-shared/run.ts';
  import type { PersonView } from '../../../src-shared/views.ts';
  import { counted } from '../../../src-shared/wording.ts';
  import { cellOf, identityColumns, rosterColumns } from '../../components/person-columns.ts';
  import Problems from '../../components/Problems.svelte';
  import Table from '../../components/Table.svelte';
  import type { Column } from '../../components/table.ts';
  import { keepCurrent } from '../../study.svelte.ts';
  import { groupName, listed, number, quoted, wholePercent } from '../../wording.ts';
  import { OpenAssembly } from '../assembly/open-assembly.svelte.ts';

  interface Row extends Stakeholder {
    person: PersonView;
  }

  const { assembly, run }: { assembly: OpenAssembly; run: Run } = $props();
  const { view, people } = $derived(assembly);
  const study = untrack(() =>
    keepCurrent('stakes', view.id, () => {
      const { seed, alternatesDropOut, alternateRate, rateSpread } = run.settings;
      const assumed = { alternatesDropOut: alternatesDropOut || run.panel !== undefined, alternateRate, rateSpread };
      return { settings: { alternates: view.standby, seed, ...assumed }, step: view.step };
    }),
  );
  const rows: Row[] = $derived(
    study.result?.flatMap((one) =>
      people.flatMap((person) => (person.id === one.personId ? { ...one, person } : [])),
    ) ?? [],
  );
  const columns: Column<Row>[] = $derived([
    ...ofPerson(identityColumns(view).slice(0, 1)),
    ...ofPerson(rosterColumns(view, phoneFirst(view.roles.contact))),
    { heading: 'Risk', value: ({ person }) => wholePercent(person.probability ?? 0), numeric: true, width: 5 },
    { heading: 'At stake', value: ({ share }) => wholePercent(share), numeric: true, width: 6 },
    { heading: 'Why', value: reasonFor, cell: why, width: 32 },
  ]);

  function ofPerson(plain: Column<PersonView>[]): Column<Row>[] {
    return plain.map(({ heading, value }) => ({ heading, value: ({ person }) => value(person) }));
  }

  /** One way to reach them is enough: a telephone, where the roster has one. */
  function phoneFirst(headings: string[]): string[] {
    const phones = headings.filter((heading) => !people.some((person) => cellOf(view, person, heading).includes('@')));
    return phones.length > 0 ? phones : headings;
  }

  function reasonFor({ groups, onPanel, onStandby }: Row): string {
    if (groups.length === 0) return 'Whoever took their seat would overfill another group.';
    const names = listed(groups.map((group) => quoted(groupName(group))));
    const who = onPanel === 1 ? `The only panelist in ${names}.` : `One of ${number(onPanel)} panelists in ${names}.`;
    const cover =
      onStandby === 0
        ? 'Nobody on standby is like them.'
        : `${counted(onStandby, 'alternate is', 'alternates are')} like them.`;
    return `${who} ${cover}`;
  }
</script>

{#snippet why(row: Row)}<span class="why">{reasonFor(row)}</span>{/snippet}

<section class="stack" aria-label="Whom to keep warm">
  <div>
    <h2>Whom to keep warm</h2>
    <p class="hint">
      A friendly call to these panelists can do more than another alternate. “At stake” is how much of the expected
      shortfall would go if they were sure to come. This list is for staff, and is never in the report.
    </p>
  </div>
  <Problems problems={study.problems} />
  {#if rows.length > 0}
    <Table label="Panelists to keep warm" {rows} {columns} />
  {:else if study.result}
    <p class="quiet">Nobody stands out: no single panelist makes much difference to the quotas.</p>
  {:else if study.problems.length === 0}
    <p class="quiet">Working out who would be missed most…</p>
  {/if}
</section>

<style>
  .why {
    white-space: normal;
  }
</style>
