<!-- @component How far the overall dropout rate may lie from the one expected. -->
<script lang="ts">
  import { t } from '../../../src-shared/language/translator.ts';
  import type { HistoryUse } from '../../../src-shared/history.ts';
  import { SETTINGS } from '../../../src-shared/settings.ts';
  import type { AssemblyView } from '../../../src-shared/views.ts';
  import NumberField from '../../components/NumberField.svelte';
  import { wholePercent } from '../../wording.ts';
  import { spreadSentence } from './spread.ts';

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
    <strong>{t('How sure is the rate?')}</strong>
    <span class="hint">
      {#if inForce === 0}
        {t('At 0% the forecasts take your rate as known, and tend to ask for too few alternates.')}
      {:else}
        {spreadSentence(inForce)}
        {t('The variation sets that range: the expected rate, give or take {spread} of it.', {
          spread: wholePercent(inForce),
        })}
      {/if}
      {#if inForce > 0 && isUsual && past > 0}
        {view.dropout.kind === 'history'
          ? t(
              'The variation is estimated from your {past, plural, one {# past assembly} other {# past assemblies}}, and counts that their rate is uncertain too.',
              { past },
            )
          : t('The variation is estimated from your {past, plural, one {# past assembly} other {# past assemblies}}.', {
              past,
            })}
      {/if}
      {#if inForce > 0 && isUsual && past === 0}
        {t('Real assemblies differ by about this much or more, so leave it unless your own records say otherwise.')}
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
