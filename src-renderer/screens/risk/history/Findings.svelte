<script lang="ts">
  import ChartScatter from '@lucide/svelte/icons/chart-scatter';
  import { t } from '../../../../src-shared/language/translator.ts';
  import { droppedOf, shareDropped } from '../../../charts/dropout-rates.ts';
  import DropoutRates from '../../../charts/DropoutRates.svelte';
  import ExpectedAndActual from '../../../charts/ExpectedAndActual.svelte';
  import Callout from '../../../components/Callout.svelte';
  import EmptyState from '../../../components/EmptyState.svelte';
  import Figures from '../../../components/Figures.svelte';
  import Problems from '../../../components/Problems.svelte';
  import { historyAddress } from '../../../router.svelte.ts';
  import { wholePercent } from '../../../wording.ts';
  import type { OpenHistory } from './open-history.svelte.ts';
  import PartPage from './PartPage.svelte';
  import WaitingMatches from './WaitingMatches.svelte';

  const { history }: { history: OpenHistory } = $props();
  const { assemblies, findings, problems } = $derived(history.view);
  const included = $derived(assemblies.filter((past) => past.included).length);
</script>

<PartPage {history} part="findings">
  {#if findings}
    {@const { overall, calibration } = findings}
    <section class="card answer">
      <div>
        <h2 class="lead">{findings.sentence}</h2>
        <p class="hint">
          {t(
            'From {count, plural, one {# past assembly} other {# past assemblies}}. Equal odds means one rate for everyone.',
            { count: included },
          )}
        </p>
      </div>
      <Figures
        figures={[
          {
            label: t('Dropped out'),
            value: droppedOf(overall),
            note: t(/* Under a figure such as 12 of 100 */ 'panelists'),
          },
          {
            label: t('Rate'),
            value: wholePercent(shareDropped(overall)),
            note: t('Likely {low} to {high}', { low: wholePercent(overall.low), high: wholePercent(overall.high) }),
          },
        ]}
      />
    </section>
    <WaitingMatches count={history.matching.suggestions.length} assemblyId={history.assemblyId} />
    <Problems {problems} />
    {#if findings.rates.length > 0}<DropoutRates {findings} />{/if}
    {#if calibration.length > 0}
      <ExpectedAndActual predictions={calibration} />
    {:else if included < 2}
      <Callout tone="note">
        {t('Add a second past assembly to see how well each would have predicted the other.')}
      </Callout>
    {/if}
  {:else}
    <EmptyState
      icon={ChartScatter}
      title={t('Every past assembly is left out')}
      text={t('Tick one or more to learn from them.')}
    >
      <a class="button primary" href={historyAddress('assemblies', history.assemblyId)}>{t('Go to Past assemblies')}</a>
    </EmptyState>
  {/if}
</PartPage>
