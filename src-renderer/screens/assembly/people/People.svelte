<script lang="ts">
  import EditPerson from './EditPerson.svelte';
  import House from '@lucide/svelte/icons/house';
  import type { Standing } from '../../../../src-shared/assembly.ts';
  import type { Problem } from '../../../../src-shared/problems/problem.ts';
  import type { PersonView } from '../../../../src-shared/views.ts';
  import { call } from '../../../backend.ts';
  import Badge from '../../../components/Badge.svelte';
  import Callout from '../../../components/Callout.svelte';
  import Menu from '../../../components/Menu.svelte';
  import { identityColumns, rosterColumns } from '../../../components/person-columns.ts';
  import Table from '../../../components/Table.svelte';
  import type { Column } from '../../../components/table.ts';
  import { number } from '../../../wording.ts';
  import Erase from '../../library/Erase.svelte';
  import { proposeErasure } from '../../library/erasure.ts';
  import type { Erasure } from '../../library/erasure.ts';
  import ImportButton from '../import/ImportButton.svelte';
  import type { OpenAssembly } from '../open-assembly.svelte.ts';
  import StepPage from '../StepPage.svelte';
  import Households from './Households.svelte';

  const STANDINGS: Record<Standing, string> = { panel: 'Panel', pool: 'Pool', 'left-out': 'Left out' };

  const { assembly }: { assembly: OpenAssembly } = $props();
  const { view, people } = $derived(assembly);
  let only: Standing | '' = $state('');
  let settingHouseholds = $state(false);
  /** The organiser is looking for someone to erase. */
  let picking = $state(false);
  let erasure: Erasure | null = $state.raw(null);

  let editing: { person?: PersonView } | null = $state.raw(null);

  const rows = $derived(only ? people.filter((person) => standingOf(person) === only) : people);
  const incomplete = $derived(Object.values(view.steps).some(({ problems }) => problems.some(isBlank)));
  const columns: Column<PersonView>[] = $derived.by(() => {
    // The status in the file is left out: ticks on the Panel step can have overtaken it.
    const shownOtherwise = [view.roles.id, ...view.roles.name, ...view.roles.status];
    return [
      ...(picking ? [{ heading: 'Details', value: () => '', cell: eraser, width: 5.5 }] : []),
      ...identityColumns(view),
      { heading: 'Standing', value: standingName, cell: standingBadge, width: 6.5 },
      ...(picking ? [] : [{ heading: 'Details', value: () => '', cell: editor, width: 5.5 }]),
      ...rosterColumns(
        view,
        view.columns.filter((heading) => !shownOtherwise.includes(heading)),
      ),
    ];
  });

  function standingOf({ standing, dropped }: PersonView): Standing {
    return dropped ? 'left-out' : standing;
  }

  function standingName({ standing, dropped, moved }: PersonView): string {
    return moved?.by === 'declined' ? 'Declined' : dropped ? 'Has left' : STANDINGS[standing];
  }

  function isBlank({ code, severity }: Problem): boolean {
    return code === 'blank-value' && severity === 'error';
  }
</script>

{#snippet editor(person: PersonView, tabindex: number)}
  {#if !person.erased}
    <button
      class="button small bare"
      aria-label="Correct the details of {person.name}"
      {tabindex}
      onclick={() => (editing = { person })}
    >
      Edit
    </button>
  {/if}
{/snippet}
{#snippet standingBadge(person: PersonView)}
  <Badge
    tone={({ panel: 'note', pool: undefined, 'left-out': 'warning' } as const)[standingOf(person)]}
    text={standingName(person)}
  />
{/snippet}

{#snippet eraser(person: PersonView, tabindex: number)}
  <!-- It stays a button afterwards, so that the arrow keys and the focus have somewhere to go. -->
  <button
    class={['button small bare', { erased: person.erased }]}
    aria-label={person.erased ? undefined : `Erase the details of ${person.name}`}
    aria-disabled={Boolean(person.erased)}
    {tabindex}
    onclick={async () => person.erased || (erasure = await proposeErasure(view, person))}
  >
    {person.erased ? 'Erased' : 'Erase'}
  </button>
{/snippet}

<StepPage {assembly} step="people">
  {#snippet actions()}
    <button class="button" onclick={() => (settingHouseholds = true)}>
      <House />Households: {view.roles.household.length > 0 ? 'on' : 'off'}
    </button>
    <Menu
      label="Erase details"
      items={[
        { label: 'Of one person', action: () => (picking = true) },
        { label: 'Of everyone', action: async () => (erasure = await proposeErasure(view)) },
      ]}
    />
    <ImportButton label="Import a newer version" />
  {/snippet}

  {#if incomplete}
    <p>
      <button class="button" onclick={() => assembly.changePeople(call('people.skipIncomplete', assembly.key))}>
        Leave out pool members with a blank answer
      </button>
    </p>
  {/if}
  {#if picking}
    <Callout tone="note">
      <div class="row spread">
        <p>Search for the person, and press Erase in their row. You are asked first.</p>
        <button class="link" onclick={() => (picking = false)}>Done</button>
      </div>
    </Callout>
  {/if}
  <!-- The table sorts by a column's position, which picking shifts. -->
  {#key picking}
    <Table label="people" {rows} {columns} long>
      {#snippet tools()}
        <select aria-label="Show" bind:value={only}>
          <option value="">Everyone ({number(people.length)})</option>
          <option value="panel">Panel ({number(view.sitting)})</option>
          <option value="pool">Pool ({number(view.pool)})</option>
          <option value="left-out">Left out ({number(people.length - view.sitting - view.pool)})</option>
        </select>
        <button class="button" onclick={() => (editing = {})}>Add a volunteer</button>
      {/snippet}
    </Table>{/key}
</StepPage>

{#if settingHouseholds}<Households {assembly} onclose={() => (settingHouseholds = false)} />{/if}
{#if editing}<EditPerson {assembly} {...editing} onclose={() => (editing = null)} />{/if}
{#if erasure}
  <Erase {erasure} onerased={() => assembly.reload()} onclose={() => (erasure = null)} />
{/if}

<style>
  .button.erased {
    color: var(--text-quiet);
    pointer-events: none;
  }
</style>
