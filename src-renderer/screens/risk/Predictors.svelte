<!-- @component What the estimate from the history rests on, and how far it can be trusted. -->
<script lang="ts">
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import ChevronUp from '@lucide/svelte/icons/chevron-up';
  import { untrack } from 'svelte';
  import { t } from '../../../src-shared/language/translator.ts';
  import type { RiskSource } from '../../../src-shared/assembly.ts';
  import type { HistoryUse } from '../../../src-shared/history.ts';
  import Choice from '../../components/Choice.svelte';
  import { historyAddress } from '../../router.svelte.ts';

  interface Props {
    assemblyId: string;
    source: Extract<RiskSource, { kind: 'history' }>;
    use: HistoryUse;
    onsource: (source: RiskSource) => Promise<void>;
  }

  const { assemblyId, source, use, onsource }: Props = $props();
  let unfolded = $state(false);
  // The boxes keep their own state, or the answer to one click could undo the next.
  let predictors = $state(untrack(() => use.predictors.filter(({ used }) => used).map(({ column }) => column)));
  let plain = $state(untrack(() => source.plain));
  let chosen = untrack(() => source.predictors);

  function store(): Promise<void> {
    return onsource({ kind: 'history', predictors: chosen, plain });
  }

  /** Until a box is touched, the predictors follow the quotas. */
  function choosePredictors(): Promise<void> {
    chosen = predictors;
    return store();
  }
</script>

<section class="card stack" aria-label={t('The estimate from the history')}>
  <div>
    <h2>{use.sentence}</h2>
    {#if plain}<p class="hint">
        {t('That is for the cautious method. The plain fit has not been put to this test.')}
      </p>{/if}
  </div>
  {#if use.predictors.length > 0}
    <fieldset onchange={choosePredictors}>
      <legend>{t('Predict from')}</legend>
      <div class="choices">
        {#each use.predictors as { column, hasQuota } (column)}
          <Choice label={column} hint={hasQuota ? undefined : t('Has no quota')}>
            <input type="checkbox" value={column} bind:group={predictors} />
          </Choice>
        {/each}
      </div>
    </fieldset>
  {:else}
    <p class="quiet">
      {t('There is nothing to predict from yet.')}
      <a href={historyAddress('matching', assemblyId)}>{t('Match the features')}</a>
    </p>
  {/if}
  <div class="row spread links">
    <a class="button bare small" href={historyAddress('findings', assemblyId)}>{t('See the findings')}</a>
    <button class="button bare small" aria-expanded={unfolded} onclick={() => (unfolded = !unfolded)}>
      {plain ? t('Method: plain fit') : t('Method: cautious')}
      {#if unfolded}<ChevronUp />{:else}<ChevronDown />{/if}
    </button>
  </div>
  {#if unfolded}
    <Choice
      label={t('Use the paper’s plain fit')}
      hint={t(
        'It takes every past difference at face value, and with a short history most are chance. The cautious method stays near equal odds until the evidence is clear.',
      )}
    >
      <input type="checkbox" bind:checked={plain} onchange={store} />
    </Choice>
  {/if}
</section>

<style>
  .choices {
    --choice: 8rem;
  }

  h2 {
    font-size: var(--text-m);
    line-height: inherit;
  }

  .links {
    margin: auto calc(-1 * var(--space-2)) calc(-1 * var(--space-2));
  }
</style>
