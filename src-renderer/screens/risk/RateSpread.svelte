<!-- @component How far the overall dropout rate may lie from the one expected. -->
<script lang="ts">
  import { t } from '../../../src-shared/language/translator.ts';
  import type { HistoryUse } from '../../../src-shared/history.ts';
  import { SETTINGS } from '../../../src-shared/settings.ts';
  import type { AssemblyView } from '../../../src-shared/views.ts';
  import NumberField from '../../components/NumberField.svelte';
  import { percent, wholePercent } from '../../wording.ts';

  interface Props {
    view: AssemblyView;
    use: HistoryUse;
    onspread: (spread: number | 'usual') => Promise<void>;
  }

  const { view, use, onspread }: Props = $props();
  const { rateSpread: inForce } = $derived(view);
  const { usualSpread: usual, pastAssemblies: past } = $derived(use);
  const isUsual = $derived(view.dropout.spread === 'usual');

  let inHundred: number | null = $derived(Number((100 * inForce).toPrecision(12)));

  function change({ currentTarget: box }: { currentTarget: HTMLInputElement }): void {
    if (box.reportValidity() && inHundred !== null) void onspread(Number((inHundred / 100).toPrecision(12)));
  }
</script>

<section class="card row spread" aria-label={t('How sure is the rate?')}>
  <p>
    <strong>{t('Some assemblies lose far more people than others.')}</strong>
    <span class="hint">
      {#if inForce === 0}
        {t('At 0% the forecasts take your rate as known, and tend to ask for too few alternates.')}
      {:else if !isUsual || past === 0}
        {t(
          'The forecasts allow for that. At {spread}, an expected rate of 10% may well turn out as {low} or as {high}.',
          {
            spread: wholePercent(inForce),
            low: percent(Math.max(0, 0.1 * (1 - inForce))),
            high: percent(0.1 * (1 + inForce)),
          },
        )}
      {:else if view.dropout.kind === 'history'}
        {t(
          'The forecasts allow for that. The figure is estimated from your {past, plural, one {# past assembly} other {# past assemblies}}, and counts that their rate is uncertain too.',
          { past },
        )}
      {:else}
        {t(
          'The forecasts allow for that. The figure is estimated from your {past, plural, one {# past assembly} other {# past assemblies}}.',
          { past },
        )}
      {/if}
      {#if !isUsual}
        <button class="link" onclick={() => onspread('usual')}>
          {t('Use the recommended {spread}', { spread: wholePercent(usual) })}
        </button>
      {/if}
    </span>
  </p>
  <label class="row">
    {t('Variation in the rate (%)')}
    <NumberField max={100 * SETTINGS.rateSpread.takes.most} required bind:value={inHundred} onchange={change} />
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
