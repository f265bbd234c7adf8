<script lang="ts">
  import { msg } from '../../../../src-shared/language/message.ts';
  import type { Message } from '../../../../src-shared/language/message.ts';
  import { say, t } from '../../../../src-shared/language/translator.ts';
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
  import Erase from '../../library/Erase.svelte';
  import { proposeErasure } from '../../library/erasure.ts';
  import type { Erasure } from '../../library/erasure.ts';
  import ImportButton from '../import/ImportButton.svelte';
  import type { OpenAssembly } from '../open-assembly.svelte.ts';
  import StepPage from '../StepPage.svelte';
  import Households from './Households.svelte';

  const STANDINGS: Record<Standing, Message> = { panel: msg('Panel'), pool: msg('Pool'), 'left-out': msg('Left out') };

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
      ...(picking ? [{ heading: t('Details'), value: () => '', cell: eraser, width: 5.5 }] : []),
      ...identityColumns(view),
      { heading: t('Standing'), value: standingName, cell: standingBadge, width: 6.5 },
      ...(picking ? [] : [{ heading: t('Details'), value: () => '', cell: editor, width: 5.5 }]),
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
    return moved?.by === 'declined' ? t('Declined') : dropped ? t('Has left') : say(STANDINGS[standing]);
  }

  function isBlank({ code, severity }: Problem): boolean {
    return code === 'blank-value' && severity === 'error';
  }
</script>

{#snippet editor(person: PersonView, tabindex: number)}
  {#if !person.erased}
    <button
      class="button small bare"
      aria-label={t('Correct the details of {name}', { name: person.name })}
      {tabindex}
      onclick={() => (editing = { person })}
    >
      {t('Edit')}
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
    aria-label={person.erased ? undefined : t('Erase the details of {name}', { name: person.name })}
    aria-disabled={Boolean(person.erased)}
    {tabindex}
    onclick={async () => person.erased || (erasure = await proposeErasure(view, person))}
  >
    {person.erased ? t('Erased') : t('Erase')}
  </button>
{/snippet}

<StepPage {assembly} step="people">
  {#snippet actions()}
    <button class="button" onclick={() => (settingHouseholds = true)}>
      <House />{view.roles.household.length > 0 ? t('Households: on') : t('Households: off')}
    </button>
    <Menu
      label={t('Erase details')}
      items={[
        { label: t(/* Under “Erase details” */ 'Of one person'), action: () => (picking = true) },
        {
          label: t(/* Under “Erase details” */ 'Of everyone'),
          action: async () => (erasure = await proposeErasure(view)),
        },
      ]}
    />
    <ImportButton label={t('Import a newer version')} />
  {/snippet}

  {#if incomplete}
    <p>
      <button class="button" onclick={() => assembly.changePeople(call('people.skipIncomplete', assembly.key))}>
        {t('Leave out pool members with a blank answer')}
      </button>
    </p>
  {/if}
  {#if picking}
    <Callout tone="note">
      <div class="row spread">
        <p>{t('Search for the person, and press Erase in their row. You are asked first.')}</p>
        <button class="link" onclick={() => (picking = false)}>{t('Done')}</button>
      </div>
    </Callout>
  {/if}
  <!-- The table sorts by a column's position, which picking shifts. -->
  {#key picking}
    <Table label={t(/* Names a table */ 'people')} {rows} {columns} long>
      {#snippet tools()}
        <select aria-label={t('Show')} bind:value={only}>
          <option value="">{t('Everyone ({count, number})', { count: people.length })}</option>
          <option value="panel">{t('Panel ({count, number})', { count: view.sitting })}</option>
          <option value="pool">{t('Pool ({count, number})', { count: view.pool })}</option>
          <option value="left-out">
            {t('Left out ({count, number})', { count: people.length - view.sitting - view.pool })}
          </option>
        </select>
        <button class="button" onclick={() => (editing = {})}>{t('Add a volunteer')}</button>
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
