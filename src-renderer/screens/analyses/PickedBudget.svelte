<!-- @component One point of the curve: what it gives and costs, and the way to choose that many. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { shortAtMost } from '../../../src-shared/analyses.ts';
  import type { Comparison, Entry, Fee } from '../../../src-shared/analyses.ts';
  import { counted } from '../../../src-shared/wording.ts';
  import { number, tenths } from '../../wording.ts';
  import { atMost } from './conclusions.ts';
  import { cost } from './figures.ts';

  interface Props {
    curve: Comparison;
    picked: Entry;
    fee: Fee | null;
    replaces: boolean;
    onpick: (budget: number) => void;
    onfee: (fee: Fee | null) => unknown;
    onchoose: (budget: number) => unknown;
  }

  const { curve, picked, fee, replaces, onpick, onfee, onchoose }: Props = $props();
  let amount = $state(untrack(() => fee?.amount ?? null));
  let currency = $state(untrack(() => fee?.currency ?? ''));

  function changeFee({ currentTarget }: { currentTarget: HTMLFormElement }): void {
    if (currentTarget.reportValidity()) onfee(amount ? { amount, currency } : null);
  }
</script>

<div class="stack">
  <label class="row spread">
    <strong>Click a point, or pick</strong>
    <select
      aria-label="Click a point, or pick a number of alternates"
      value={picked.budget}
      onchange={({ currentTarget }) => onpick(Number(currentTarget.value))}
    >
      {#each curve.budgets as budget (budget)}<option value={budget}>{number(budget)}</option>{/each}
    </select>
  </label>
  <p role="status">
    With {counted(picked.size, 'alternate')}{fee ? `, for ${cost(picked.size, fee)}` : ''}, expect
    {tenths(picked.quotasMet)} of your {counted(curve.quotas, 'quota')} to be met. Nine times in ten you are
    {atMost(shortAtMost(picked, 0.9))}.
  </p>
  <button class="button primary" onclick={() => onchoose(picked.budget)}>
    Choose {counted(picked.size, 'alternate')}
  </button>
  {#if replaces}<p class="hint">Replaces your last choice.</p>{/if}
  <form class="row" onchange={changeFee} onsubmit={(event) => event.preventDefault()}>
    <label class="field">
      <span class="hint">Fee for each (optional)</span>
      <input class="amount" type="number" min="0" max="1000000000" step="0.01" bind:value={amount} />
    </label>
    <label class="field">
      <span class="hint">Currency</span>
      <input class="currency" maxlength="8" bind:value={currency} />
    </label>
  </form>
</div>

<style>
  .stack {
    height: 100%;
    padding: var(--space-4);
    border-radius: var(--radius);
    background: var(--surface-quiet);
  }

  form {
    margin-top: auto;
  }

  input.amount {
    width: 100%;
  }

  .field:first-child {
    flex: 1 1 8rem;
  }

  .currency {
    width: 4rem;
  }
</style>
