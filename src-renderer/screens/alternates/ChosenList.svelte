<!-- @component The people whom a run chose for one part: as alternates, as extras or as the panel. -->
<script lang="ts">
  import type { Recording } from '../meetings/recording.svelte.ts';
  import AnswerPicker from '../meetings/AnswerPicker.svelte';
  import Badge from '../../components/Badge.svelte';
  import type { Group } from '../../../src-shared/assembly.ts';
  import { awaitsAdoption } from '../../../src-shared/run.ts';
  import type { Calls, Run } from '../../../src-shared/run.ts';
  import type { AssemblyView, PersonView } from '../../../src-shared/views.ts';
  import { counted } from '../../../src-shared/wording.ts';
  import { featureColumns, identityColumns, rosterColumns } from '../../components/person-columns.ts';
  import Table from '../../components/Table.svelte';
  import type { Column } from '../../components/table.ts';
  import { groupName, people as countPeople, percent, wholePercent } from '../../wording.ts';

  interface Props {
    view: AssemblyView;
    run: Run;
    people: PersonView[];
    ids: string[];
    /** What one of them is. */
    part: 'alternate' | 'extra panelist' | 'panelist';
    /** Absent where one of them cannot be replaced alone. */
    ondecline?: (person: PersonView) => void;
    /** For alternates, who are asked to stand by. */
    recording?: Recording;
  }

  const SHORT_LIST = 40;
  const GROUPS_SHOWN = 3;

  const { view, run, people, ids, part, ondecline, recording }: Props = $props();
  const chosen = $derived(new Set(ids));
  const rows = $derived(people.filter(({ id }) => chosen.has(id)));
  const calls = $derived(new Map(part === 'alternate' ? run.calls?.map((one) => [one.id, one]) : []));
  const long = $derived(rows.length > SHORT_LIST);
  const asked = $derived(new Map(recording?.attendance?.alternates.map((one) => [one.person.id, one])));
  const callColumns: Column<PersonView>[] = [
    { heading: 'Called', value: ({ id }) => calls.get(id)?.share ?? 0, cell: called, numeric: true, width: 5 },
    { heading: 'Mostly for', value: mostlyFor, width: 13 },
  ];
  const columns: Column<PersonView>[] = $derived([
    ...identityColumns(view),
    ...(calls.size > 0 ? callColumns : []),
    ...(part === 'panelist' ? [{ heading: 'Risk', value: risk, numeric: true, width: 5 }] : []),
    ...(recording ? [{ heading: 'Answer', value: () => '', cell: answer, width: 18 }] : []),
    ...(ondecline ? [{ heading: 'If they decline', value: () => '', cell: decline, width: 7.5 }] : []),
    ...rosterColumns(view, view.roles.contact),
    ...featureColumns(view),
  ]);

  function risk({ probability }: PersonView): string {
    return probability === null ? '' : percent(probability);
  }

  /** A value such as “Yes” says nothing without its feature. */
  function shortName(group: Group): string {
    const shared = run.groups.filter(({ value }) => value === group.value).length > 1;
    return shared || /^(yes|no|other|\d+)$/i.test(group.value) ? groupName(group) : group.value;
  }

  /** The largest groups are short most often, whoever is called. So a seat counts as in the loss: by its group's size. */
  function mostlyFor({ id }: PersonView): string {
    const worth = ({ group, share }: Calls['groups'][number]): number => share / Math.max(run.groups[group].max, 1);
    const best = calls.get(id)?.groups.toSorted((a, b) => worth(b) - worth(a)) ?? [];
    return (
      best
        .slice(0, GROUPS_SHOWN)
        .map(({ group }) => shortName(run.groups[group]))
        .join(' · ') || '–'
    );
  }
</script>

{#snippet called({ id }: PersonView)}
  {@const share = calls.get(id)?.share ?? 0}
  {share > 0 && share < 0.005 ? '<1%' : wholePercent(share)}
{/snippet}
{#snippet answer({ id, moved }: PersonView)}
  {@const one = asked.get(id)}
  {#if moved && moved.by !== 'declined'}
    <Badge tone={moved.by === 'joined' ? 'good' : 'warning'} text={moved.by === 'joined' ? 'Seated' : 'Has left'} />
  {:else if one && recording}
    <AnswerPicker {one} answers={['agreed', 'declined']} onanswer={recording.answer} />
  {/if}
{/snippet}
{#snippet decline(person: PersonView, tabindex: number)}
  {#if part !== 'alternate' || !person.moved || person.moved.by === 'declined'}
    <button
      class="button small"
      aria-label="Replace {person.name}"
      tabindex={long ? tabindex : undefined}
      onclick={() => ondecline?.(person)}
    >
      Replace
    </button>{/if}
{/snippet}

<section class="stack chosen">
  <div>
    <h2 tabindex="-1">{awaitsAdoption(run, people) ? 'The proposed' : 'Your'} {counted(chosen.size, part)}</h2>
    {#if calls.size > 0}
      <p class="hint">
        “Called” is the chance that they are needed. “Mostly for” names the groups that gain most when they are.
      </p>
    {/if}
  </div>
  {#if rows.length < chosen.size}
    <p class="quiet">{countPeople(chosen.size - rows.length)} chosen then cannot be found in the roster now.</p>
  {/if}
  <Table label="{part}s" {rows} {columns} {long} />
</section>

<style>
  h2 {
    margin-top: var(--space-2);
    scroll-margin-top: var(--space-4);
  }
</style>
