<!-- @component One point of the curve: what it gives and costs, and the way to choose that many. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import type { Comparison, Entry, Fee } from '../../../src-shared/analyses.ts';
  import { say, t } from '../../../src-shared/language/translator.ts';
  import NumberField from '../../components/NumberField.svelte';
  import { number } from '../../wording.ts';
  import { pointMessage } from '../alternates/headline.ts';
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
    <strong>{t('Number of alternates')}</strong>
    <select value={picked.budget} onchange={({ currentTarget }) => onpick(Number(currentTarget.value))}>
      {#each curve.budgets as budget (budget)}<option value={budget}>{number(budget)}</option>{/each}
    </select>
  </label>
  <p role="status">
    {say(pointMessage(picked, curve.quotas))}
    {#if fee}{t('They cost {sum}.', { sum: cost(picked.size, fee) })}{/if}
  </p>
  <button class="button primary" onclick={() => onchoose(picked.budget)}>
    {t('Choose {count, plural, one {# alternate} other {# alternates}}', { count: picked.size })}
  </button>
  {#if replaces}<p class="hint">{t('Replaces your last choice.')}</p>{/if}
  <form class="row" onchange={changeFee} onsubmit={(event) => event.preventDefault()}>
    <label class="field">
      <span class="hint">{t('Fee for each (optional)')}</span>
      <NumberField max={1e9} bind:value={amount} />
    </label>
    <label class="field">
      <span class="hint">{t('Currency')}</span>
      <input maxlength="8" size="6" bind:value={currency} />
    </label>
  </form>
</div>
