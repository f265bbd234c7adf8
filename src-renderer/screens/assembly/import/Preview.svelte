<script lang="ts">
  import CircleCheck from '@lucide/svelte/icons/circle-check';
  import { hasErrors } from '../../../../src-shared/problems/problem.ts';
  import type { ImportPreview } from '../../../../src-shared/reading/reading.ts';
  import { counted } from '../../../../src-shared/wording.ts';
  import Badge from '../../../components/Badge.svelte';
  import Callout from '../../../components/Callout.svelte';
  import Disclosure from '../../../components/Disclosure.svelte';
  import Figures from '../../../components/Figures.svelte';
  import HouseholdPicker from '../../../components/HouseholdPicker.svelte';
  import Page from '../../../components/Page.svelte';
  import Problems from '../../../components/Problems.svelte';
  import { drafting } from '../../../drafting.svelte.ts';
  import { HOME, router, stepAddress } from '../../../router.svelte.ts';
  import { listed, number } from '../../../wording.ts';
  import Account from './Account.svelte';
  import Changes from './Changes.svelte';
  import Corrections from './Corrections.svelte';
  import { draft } from './draft.svelte.ts';
  import ImportButton from './ImportButton.svelte';
  import PasteButton from './PasteButton.svelte';
  import Questions from './Questions.svelte';
  import Sheet from './Sheet.svelte';

  const { preview }: { preview: ImportPreview } = $props();
  let typedName: string | null = $state(null);

  const { counts, sheets, suggestedHousehold, questions, unused } = $derived(preview);
  // These have a box of their own to be answered in.
  const problems = $derived(preview.problems.filter(({ code }) => code !== 'no-size' && code !== 'ages-as-of-today'));
  const name = $derived(typedName ?? preview.suggestedName);
  const unread = $derived(sheets.length === 0);
  const blocked = $derived(hasErrors(preview.problems));
  const errors = $derived(problems.filter(({ severity }) => severity === 'error').length);
  const household = $derived(preview.roles?.household ?? []);
  const lacking = $derived({
    ...(!counts.groups && { quotas: 'type the quotas' }),
    ...(!counts.panel && { panel: 'tick or draw the panel' }),
  });
  const householdNote = $derived.by(() => {
    if (household.length > 0) return `One person from each, by ${listed(household)}`;
    return suggestedHousehold.length > 0 ? 'Not considered, though there seems to be an address' : 'Not considered';
  });

  function cancel(): void {
    router.replace(draft.target ? stepAddress(draft.target.id, draft.target.step) : HOME);
  }
</script>

<Page title="Check the import" question="Was everything understood? Nothing is stored until you confirm.">
  {#snippet actions()}
    <PasteButton />
    <ImportButton label={unread ? 'Choose another file' : 'Add another file'} primary={unread} />
  {/snippet}

  {#if unread}
    <h2 class="lead">Nothing could be read</h2>
  {:else}
    <section class="card stack">
      <div class="row" role="status">
        {#if !blocked}<span class="ready"><CircleCheck /></span>{/if}
        <h2 class="lead">
          {errors > 0
            ? 'Some things need putting right'
            : blocked
              ? 'How many seats will the panel have?'
              : 'Ready to import'}
        </h2>
        {#if errors > 0}<Badge tone="warning" text={counted(errors, 'problem')} />{/if}
      </div>
      <div class="row spread">
        <Figures
          figures={[
            { label: 'On the panel', value: number(counts.panel) },
            { label: 'In the pool', value: number(counts.pool) },
            ...(counts.leftOut > 0 ? [{ label: 'Left out', value: number(counts.leftOut) }] : []),
            { label: 'Quotas', value: number(counts.groups) },
          ]}
        />
        {#if !draft.target}
          <label class="field">
            Name of the assembly<input maxlength="200" bind:value={() => name, (typed) => (typedName = typed)} />
          </label>
        {/if}
      </div>
      {#if Object.keys(questions).length > 0}<Questions {questions} />{/if}
      {#if !blocked && !(counts.groups && counts.panel)}
        <Callout tone="note">
          No {Object.keys(lacking).join(' and no ')} found so far. Add another file now, or go on: you can {listed(
            Object.values(lacking),
          )} afterwards.
        </Callout>
      {/if}
    </section>
  {/if}

  <Corrections {preview} />
  <Problems {problems} />
  {#if preview.changes && !unread}<Changes changes={preview.changes} />{/if}
  {#if !unread}<Account derived={preview.roles?.derived ?? []} {unused} />{/if}

  {#if !unread}<Disclosure
      title="How the sheets were read"
      note="{counted(sheets.length, 'sheet')}. Open to check or correct."
    >
      {#each sheets as sheet (sheet.key)}<Sheet {sheet} />{/each}
    </Disclosure>{/if}
  {#if preview.columns.length > 0 && !unread}
    <Disclosure title="Households" note={householdNote}>
      <HouseholdPicker
        columns={preview.columns}
        suggested={suggestedHousehold}
        chosen={household}
        onchange={(columns) => draft.correct(() => ({ household: columns }))}
      />
    </Disclosure>
  {/if}

  {#snippet footer()}
    <button class="button" onclick={cancel}>Cancel</button>
    <div class="row">
      {#if blocked && !unread}<span class="hint">
          {errors > 0
            ? 'Put the problems right here, or in the file and add it again.'
            : 'Give the number of seats first.'}
        </span>{/if}
      <button
        class="button primary"
        disabled={blocked || drafting.busy}
        onclick={() => draft.commit(name.trim() || preview.suggestedName)}
      >
        {draft.target ? 'Update the assembly' : 'Create the assembly'}
      </button>
    </div>
  {/snippet}
</Page>

<style>
  .field {
    width: 22rem;
  }

  .ready {
    display: flex;
    color: var(--good);

    :global(.lucide) {
      width: 1.375rem;
      height: 1.375rem;
    }
  }
</style>
