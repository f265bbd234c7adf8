<!-- @component What would be kept of one past assembly, and the means to correct it. -->
<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { t } from '../../../../src-shared/language/translator.ts';
  import Choice from '../../../components/Choice.svelte';
  import Figures from '../../../components/Figures.svelte';
  import Problems from '../../../components/Problems.svelte';
  import { listed, number, quoted } from '../../../wording.ts';
  import { pastDrafts } from './past-drafts.svelte.ts';
  import type { PastDraft } from './past-drafts.svelte.ts';

  const EXAMPLES = 3;

  const { draft }: { draft: PastDraft } = $props();
  const { suggestedName, outcome, columns, counts, problems } = $derived(draft.preview);
  const personal = $derived(columns.filter((column) => column.personal).map(({ heading }) => quoted(heading)));
  const keepable = $derived(columns.filter((column) => column.keepable));
  const outcomes = $derived(new Set([...columns.map(({ heading }) => heading), ...(outcome ? [outcome] : [])]));
  const figures = $derived([
    { label: t('Panelists'), value: number(counts.panel) },
    { label: t('Dropped out'), value: number(counts.dropped) },
    ...(counts.pool > 0 ? [{ label: t('In the pool'), value: number(counts.pool) }] : []),
    ...(counts.leftOut > 0 ? [{ label: t('Left out'), value: number(counts.leftOut) }] : []),
    ...(counts.quotas > 0 ? [{ label: t('Quotas'), value: number(counts.quotas) }] : []),
  ]);
  // The boxes keep their own state, or the answer to one click could undo the next.
  let kept = $state(keptColumns());

  function keptColumns(): string[] {
    return keepable.filter((column) => column.kept).map(({ heading }) => heading);
  }

  async function chooseOutcome(heading: string): Promise<void> {
    await pastDrafts.revise(draft, { outcome: heading });
    kept = keptColumns();
  }
</script>

<section class="card stack" aria-label={suggestedName}>
  <div class="row top">
    <label class="field name">
      {t('Name of the assembly')}
      <input maxlength="200" bind:value={() => draft.name, (name) => pastDrafts.rename(draft, name)} />
    </label>
    {#if columns.length > 0}
      <label class="field outcome">
        {t('Column of dropouts')}
        <select value={outcome ?? ''} onchange={(event) => chooseOutcome(event.currentTarget.value)}>
          <option value="" disabled>{t('Choose a column…')}</option>
          {#each outcomes as heading (heading)}<option>{heading}</option>{/each}
        </select>
      </label>
    {/if}
    {#if counts.panel > 0}<Figures {figures} />{/if}
    <button
      class="button bare small"
      aria-label={t('Take out {name}', { name: suggestedName })}
      onclick={() => pastDrafts.discard([draft])}
    >
      <X />{t('Take out')}
    </button>
  </div>
  <Problems {problems} />
  {#if keepable.length > 0}
    <fieldset onchange={() => pastDrafts.revise(draft, { kept })}>
      <legend>{t('Columns to keep')}</legend>
      <div class="choices">
        {#each keepable as { heading, examples } (heading)}
          <Choice label={heading} hint={examples.slice(0, EXAMPLES).join(', ')}>
            <input type="checkbox" value={heading} bind:group={kept} />
          </Choice>
        {/each}
      </div>
    </fieldset>
  {/if}
  {#if personal.length > 0}<p class="hint">
      {t('Never kept, as they could identify someone: {columns}.', { columns: listed(personal) })}
    </p>{/if}
</section>

<style>
  .top {
    align-items: start;
    gap: var(--space-3) var(--space-5);
  }

  .name {
    width: 16rem;
  }

  .outcome {
    width: 11rem;
  }

  button {
    margin-left: auto;
  }

  .choices {
    --choice: 16rem;
  }
</style>
