<script lang="ts">
  import CircleCheck from '@lucide/svelte/icons/circle-check';
  import { t } from '../../../../src-shared/language/translator.ts';
  import { hasErrors } from '../../../../src-shared/problems/problem.ts';
  import type { ImportPreview } from '../../../../src-shared/reading/reading.ts';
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

  const { counts, sheets, suggestedHousehold, questions, unused } = $derived(preview);
  // These have a box of their own to be answered in.
  const problems = $derived(preview.problems.filter(({ code }) => code !== 'no-size' && code !== 'ages-as-of-today'));
  const name = $derived(draft.typedName ?? preview.suggestedName);
  const unread = $derived(sheets.length === 0);
  const blocked = $derived(hasErrors(preview.problems));
  const errors = $derived(problems.filter(({ severity }) => severity === 'error').length);
  const household = $derived(preview.roles?.household ?? []);
  const lacking = $derived.by(() => {
    if (counts.panel)
      return t('No quotas found so far. Add another file now, or go on: you can type the quotas afterwards.');
    return counts.groups
      ? t('No panel found so far. Add another file now, or go on: you can tick or draw the panel afterwards.')
      : t(
          'No quotas and no panel found so far. Add another file now, or go on: you can type the quotas and tick or draw the panel afterwards.',
        );
  });
  const householdNote = $derived.by(() => {
    if (household.length > 0)
      return t(/* From each household */ 'One person from each, by {columns}', { columns: listed(household) });
    return suggestedHousehold.length > 0
      ? t(/* Of households */ 'Not considered, though there seems to be an address')
      : t(/* Of households */ 'Not considered');
  });

  function cancel(): void {
    router.replace(draft.target ? stepAddress(draft.target.id, draft.target.step) : HOME);
  }
</script>

<Page title={t('Check the import')} question={t('Was everything understood? Nothing is stored until you confirm.')}>
  {#snippet actions()}
    <PasteButton />
    <ImportButton label={unread ? t('Choose another file') : t('Add another file')} primary={unread} />
  {/snippet}

  {#if unread}
    <h2 class="lead">{t('Nothing could be read')}</h2>
  {:else}
    <section class="card stack">
      <div class="row" role="status">
        {#if !blocked}<span class="ready"><CircleCheck /></span>{/if}
        <h2 class="lead">
          {errors > 0
            ? t('Some things need putting right')
            : blocked
              ? t('How many seats will the panel have?')
              : t('Ready to import')}
        </h2>
        {#if errors > 0}<Badge
            tone="warning"
            text={t('{count, plural, one {# problem} other {# problems}}', { count: errors })}
          />{/if}
      </div>
      <div class="row spread">
        <Figures
          figures={[
            { label: t('On the panel'), value: number(counts.panel) },
            { label: t('In the pool'), value: number(counts.pool) },
            ...(counts.leftOut > 0 ? [{ label: t('Left out'), value: number(counts.leftOut) }] : []),
            { label: t('Groups with a quota'), value: number(counts.groups) },
          ]}
        />
        {#if !draft.target}
          <label class="field">
            {t('Name of the assembly')}<input
              maxlength="200"
              bind:value={() => name, (typed) => (draft.typedName = typed)}
            />
          </label>
        {/if}
      </div>
      {#if Object.keys(questions).length > 0}<Questions {questions} />{/if}
      {#if !blocked && !(counts.groups && counts.panel)}
        <Callout tone="note">
          {lacking}
        </Callout>
      {/if}
    </section>
  {/if}

  <Corrections {preview} />
  <Problems {problems} />
  {#if preview.changes && !unread}<Changes changes={preview.changes} />{/if}
  {#if !unread}<Account derived={preview.roles?.derived ?? []} {unused} />{/if}

  {#if !unread}<Disclosure
      title={t('How the sheets were read')}
      note={t('{count, plural, one {# sheet} other {# sheets}}. Open to check or correct.', { count: sheets.length })}
    >
      {#each sheets as sheet (sheet.key)}<Sheet {sheet} />{/each}
    </Disclosure>{/if}
  {#if preview.columns.length > 0 && !unread}
    <Disclosure title={t('Households')} note={householdNote}>
      <HouseholdPicker
        columns={preview.columns}
        suggested={suggestedHousehold}
        chosen={household}
        onchange={(columns) => draft.correct(() => ({ household: columns }))}
      />
    </Disclosure>
  {/if}

  {#snippet footer()}
    <button class="button" onclick={cancel}>{t('Cancel')}</button>
    <div class="row">
      {#if blocked && !unread}<span class="hint">
          {errors > 0
            ? t('Put the problems right here, or in the file and add it again.')
            : t('Give the number of seats first.')}
        </span>{/if}
      <button
        class="button primary"
        disabled={blocked || drafting.busy}
        onclick={() => draft.commit(name.trim() || preview.suggestedName)}
      >
        {draft.target ? t('Update the assembly') : t('Create the assembly')}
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
