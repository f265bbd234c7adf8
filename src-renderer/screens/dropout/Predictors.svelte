<!-- @component What the estimate from the history rests on, and how far it can be trusted. -->
<script lang="ts">
  import type { DropoutSource } from '../../../src-shared/assembly.ts';
  import type { HistoryUse } from '../../../src-shared/history.ts';
  import Choice from '../../components/Choice.svelte';
  import { historyAddress } from '../../router.svelte.ts';

  interface Props {
    assemblyId: string;
    source: Extract<DropoutSource, { kind: 'history' }>;
    use: HistoryUse;
    onsource: (source: DropoutSource) => Promise<void>;
  }

  const { assemblyId, source, use, onsource }: Props = $props();
  let predictors = $derived(use.predictors.filter(({ used }) => used).map(({ column }) => column));
</script>

<section class="card stack" aria-label="The estimate from the history">
  <p>
    <strong>{use.sentence}</strong>
    <a href={historyAddress('findings', assemblyId)}>See the findings</a>
  </p>
  {#if use.predictors.length > 0}
    <fieldset onchange={() => onsource({ ...source, predictors })}>
      <legend>Predict from</legend>
      <div class="choices">
        {#each use.predictors as { column, hasQuota } (column)}
          <Choice label={column} hint={hasQuota ? undefined : 'Has no quota'}>
            <input type="checkbox" value={column} bind:group={predictors} />
          </Choice>
        {/each}
      </div>
    </fieldset>
  {:else}
    <p class="quiet">
      There is nothing to predict from yet.
      <a href={historyAddress('matching', assemblyId)}>Match the features</a>
    </p>
  {/if}
  <details>
    <summary class="hint">Method: {source.plain ? 'the paper’s plain fit' : 'cautious (recommended)'}</summary>
    <Choice
      label="Use the paper’s plain fit"
      hint="It takes every past difference at face value, and with a short history most are chance. The cautious method stays near equal odds until the evidence is clear."
    >
      <input
        type="checkbox"
        checked={source.plain}
        onchange={(event) => onsource({ ...source, plain: event.currentTarget.checked })}
      />
    </Choice>
  </details>
</section>

<style>
  .choices {
    --choice: 8rem;
  }

  details {
    margin-top: auto;
  }

  summary {
    min-height: 1.5rem;
    cursor: pointer;
  }
</style>
