<!-- @component How far the overall dropout rate may lie from the one expected. -->
<script lang="ts">
  import type { HistoryUse } from '../../../src-shared/history.ts';
  import { SETTINGS } from '../../../src-shared/settings.ts';
  import type { AssemblyView } from '../../../src-shared/views.ts';
  import { pastAssemblies, percent, wholePercent } from '../../wording.ts';

  interface Props {
    view: AssemblyView;
    use: HistoryUse;
    onspread: (spread: number | 'usual') => Promise<void>;
  }

  const { view, use, onspread }: Props = $props();
  const { rateSpread: inForce } = $derived(view);
  const { usualSpread: usual, pastAssemblies: past } = $derived(use);
  const isUsual = $derived(view.dropout.spread === 'usual');

  function change({ currentTarget: box }: { currentTarget: HTMLInputElement }): void {
    if (box.reportValidity()) void onspread(Number((box.valueAsNumber / 100).toPrecision(12)));
  }
</script>

<section class="card row spread" aria-label="How sure is the rate?">
  <p>
    <strong>Some assemblies lose far more people than others.</strong>
    <span class="hint">
      {#if inForce === 0}
        At 0% the forecasts take your rate as known, and tend to ask for too few alternates.
      {:else if !isUsual || past === 0}
        The forecasts allow for that. At {wholePercent(inForce)}, an expected rate of 10% may well turn out as
        {percent(Math.max(0, 0.1 * (1 - inForce)))} or as {percent(0.1 * (1 + inForce))}.
      {:else if view.dropout.kind === 'history'}
        The forecasts allow for that. The figure is estimated from your {pastAssemblies(past)}, and counts that their
        rate is uncertain too.
      {:else}
        The forecasts allow for that. The figure is estimated from your {pastAssemblies(past)}.
      {/if}
      {#if !isUsual}
        <button class="link" onclick={() => onspread('usual')}>Use the recommended {wholePercent(usual)}</button>
      {/if}
    </span>
  </p>
  <label class="row">
    Variation in the rate (%)
    <input
      type="number"
      min="0"
      max={100 * SETTINGS.rateSpread.takes.most}
      step="any"
      required
      value={Number((100 * inForce).toPrecision(12))}
      onchange={change}
    />
  </label>
</section>

<style>
  p {
    flex: 1 1 24rem;
  }

  .hint {
    display: block;
  }
</style>
