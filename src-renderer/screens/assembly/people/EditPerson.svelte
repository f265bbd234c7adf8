<!-- @component Corrects one person’s details or, without `person`, adds a late volunteer. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { t } from '../../../../src-shared/language/translator.ts';
  import type { PersonView } from '../../../../src-shared/views.ts';
  import { call } from '../../../backend.ts';
  import Dialog from '../../../components/Dialog.svelte';
  import { cellOf } from '../../../components/person-columns.ts';
  import { notices } from '../../../notices.svelte.ts';
  import { columnName } from '../../../wording.ts';
  import type { OpenAssembly } from '../open-assembly.svelte.ts';

  const { assembly, person, onclose }: { assembly: OpenAssembly; person?: PersonView; onclose: () => void } = $props();
  const { view } = untrack(() => assembly);
  const id = $props.id();
  const { roles } = view;
  // Groups that Understudy works out follow from the answers, and a standing from the record.
  const fixed = untrack(() => [
    ...roles.status,
    ...(roles.derived ?? []).map(({ column }) => column),
    person && roles.id,
  ]);
  const headings = view.columns.filter((heading) => !fixed.includes(heading));
  const typed = $state(untrack(() => headings.map((heading) => (person ? cellOf(view, person, heading) : ''))));

  function groupsUnder(heading: string): string[] {
    const feature = roles.derived?.find(({ from, by }) => by === 'answer' && from.includes(heading))?.column ?? heading;
    return view.groups.filter((group) => group.feature === feature).map(({ value }) => value);
  }

  async function store(): Promise<void> {
    const cells = Object.fromEntries(headings.map((heading, at) => [heading, typed[at]]));
    await assembly.changePeople(call('people.edit', { ...assembly.key, personId: person?.id, cells }));
    notices.confirm(person ? t('The details are corrected.') : t('The volunteer is in the pool.'));
  }
</script>

<Dialog
  title={person ? t('Correct the details of {name}', { name: person.name }) : t('Add a volunteer')}
  action={person ? t('Save') : t('Add to the pool')}
  onconfirm={store}
  {onclose}
>
  <div class="fields">
    {#each headings as heading, at (heading)}
      {@const groups = groupsUnder(heading)}
      <label class="field">
        {columnName(heading)}
        <input
          list={groups.length > 0 ? `${id}-${at}` : undefined}
          placeholder={heading === roles.id ? t(/* A new id */ 'Leave blank for a new one') : undefined}
          autocomplete="off"
          bind:value={typed[at]}
        />
      </label>
      {#if groups.length > 0}
        <datalist id="{id}-{at}">
          {#each groups as value (value)}<option {value}></option>{/each}
        </datalist>
      {/if}
    {/each}
  </div>
  <p class="hint">{t('A newer roster replaces what you type here, so put it in your own file too.')}</p>
</Dialog>

<style>
  .fields {
    display: grid;
    grid-template-columns: repeat(2, minmax(0, 1fr));
    align-items: end;
    gap: var(--space-3);
  }
  input {
    width: 100%;
  }
</style>
