<script lang="ts">
  import { t } from '../../../src-shared/language/translator.ts';
  import { choosesPanel, EXACT_DEFAULTS } from '../../../src-shared/settings.ts';
  import Choice from '../../components/Choice.svelte';
  import NumberField from '../../components/NumberField.svelte';
  import type { Asking } from './asking.svelte.ts';
  import Limits from './Limits.svelte';
  const { asking }: { asking: Asking } = $props();
  const { plan } = $derived(asking);
</script>

<div class="options">
  {#if plan !== 'panel'}
    <fieldset class="stack">
      <legend>{plan === 'extra' ? t('The extras') : t('The alternates')}</legend>
      {#if plan === 'alternates'}
        <Choice
          label={t('Draw them by lot')}
          hint={t(
            'Among sets that are nearly as good as the best. The more you allow, the more volunteers have a chance.',
          )}
        >
          <input type="checkbox" bind:checked={asking.byLot} />
        </Choice>
        <label class="row under">
          {t('A set may be worse by (%)')}
          <NumberField required disabled={!asking.byLot} bind:value={asking.tolerance} />
        </label>
      {/if}
      <Choice
        label={t('They may drop out too')}
        hint={plan === 'panel-and-alternates'
          ? t('They always may under this plan. Leave the rate blank to use their own risks.')
          : t('Otherwise they are assumed to come. Leave the rate blank to use their own risks.')}
      >
        <input
          type="checkbox"
          disabled={plan === 'panel-and-alternates'}
          bind:checked={() => asking.othersDropOut, (on) => (asking.dropOut = on)}
        />
      </Choice>
      <label class="row under">
        {t('One rate for them all (%)')}
        <NumberField max={100} disabled={!asking.othersDropOut} bind:value={asking.alternateRate} />
      </label>
    </fieldset>
  {/if}

  <fieldset class="stack">
    <legend>{t('What to aim for')}</legend>
    <Choice
      label={t('As close to the quotas as possible')}
      hint={t(
        'Every seat outside a quota counts, and more so in a small group. Right for most assemblies. (Linear loss)',
      )}
    >
      <input type="radio" name="loss" value="linear" bind:group={asking.loss} />
    </Choice>
    <Choice
      label={t('The best chance of meeting all quotas at once')}
      hint={t('A near miss counts as much as a wide one. Useful only with loose quotas. (Binary loss)')}
    >
      <input type="radio" name="loss" value="binary" bind:group={asking.loss} />
    </Choice>
    <Choice
      label={t('Guard against bad luck')}
      hint={t('Does better in the worst tenth of cases, and a little worse on average.')}
    >
      <input type="checkbox" bind:checked={asking.guarded} />
    </Choice>
    <label class="row under">
      {t('Weight of the worst tenth (%)')}
      <NumberField min={1} max={100} required disabled={!asking.guarded} bind:value={asking.tailWeight} />
    </label>
  </fieldset>

  <fieldset class="stack">
    <legend>{t('How to search')}</legend>
    <Choice label={t('Be thorough')} hint={t('Takes several times as long, and may find a slightly better set.')}>
      <input type="checkbox" bind:checked={asking.thorough} />
    </Choice>
    <Choice
      label={t('Use the paper’s own method')}
      hint={asking.drawsByLot
        ? t('It finds one set, so cannot go with a lottery.')
        : t(
            'The integer program of Assos and others (2025). It is slow, and its proof holds only for its sample of {count, number} ways of dropping out.',
            { count: EXACT_DEFAULTS.scenarios },
          )}
    >
      <input
        type="checkbox"
        disabled={asking.drawsByLot}
        bind:checked={() => asking.provesBest, (on) => (asking.exact = on)}
      />
    </Choice>
    <label class="row under">
      {t('Time limit in seconds')}
      <input type="number" min="1" disabled={!asking.provesBest} bind:value={asking.timeLimit} />
    </label>
    <label class="field">
      {t('Seed')}
      <span class="hint">{t('It fixes every lot. Leave it blank to keep this assembly’s.')}</span>
      <input class="seed" type="number" min="0" max={Number.MAX_SAFE_INTEGER} bind:value={asking.seed} />
    </label>
  </fieldset>
</div>

{#if plan === 'extra'}
  <div class="stack limits">
    <Choice label={t('Limit the extras in some groups')} hint={t('These count the extras alone. A blank is no limit.')}>
      <input type="checkbox" bind:checked={asking.capsExtras} />
    </Choice>
    {#if asking.capsExtras}<Limits bind:limits={asking.extraLimits} />{/if}
  </div>
{:else if choosesPanel({ plan })}
  <div class="stack limits">
    <Choice
      label={t('Choose the panel to other quotas')}
      hint={t('A panel that starts larger needs them. The outcome is still judged against your true quotas.')}
    >
      <input type="checkbox" bind:checked={asking.drawsOtherwise} />
    </Choice>
    {#if asking.drawsOtherwise}<Limits bind:limits={asking.drawLimits} size={asking.size} />{/if}
  </div>
{/if}

<style>
  .options {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(16rem, 1fr));
    gap: var(--space-5);
    padding-top: var(--space-4);
    border-top: 1px solid var(--line);
  }

  .under {
    flex-wrap: nowrap;
    margin: calc(-1 * var(--space-2)) 0 0 1.625rem;
    font-size: var(--text-s);

    :global(input:is([type='number'], .number)) {
      flex: none;
      width: 4.25rem;
      height: 1.75rem;
    }
  }

  input.seed {
    width: 13rem;
  }

  .limits {
    margin-top: var(--space-4);
    padding-top: var(--space-4);
    border-top: 1px solid var(--line);
  }
</style>
