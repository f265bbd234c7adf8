<script lang="ts">
  import { onMount, untrack } from 'svelte';
  import type { Fee } from '../../../src-shared/analyses.ts';
  import { t } from '../../../src-shared/language/translator.ts';
  import { call } from '../../backend.ts';
  import { followStudy } from '../../study.svelte.ts';
  import { withRun } from '../alternates/curve.ts';
  import { backing } from '../report/reported.ts';
  import type { Reported } from '../report/reported.ts';
  import Section from '../report/Section.svelte';
  import { aimOnRecord, curveConclusion } from './conclusions.ts';
  import CurveChart from './CurveChart.svelte';
  import { cost } from './figures.ts';
  const { assembly, run, report }: Reported = $props();
  const { key } = untrack(() => assembly);
  const [curves, aims] = [followStudy('curve', key.assemblyId), followStudy('aim', key.assemblyId)];
  let fee: Fee | null = $state.raw(null);

  const study = $derived(backing(curves.view?.latest, { run, report }));
  const aim = $derived(backing(aims.view?.latest, { run, report }));
  const count = $derived(run.alternates.length);

  onMount(async () => (fee = await call('fee.get', key)));
</script>

{#if study}
  <Section title={t('How many alternates are enough')}>
    <p>
      {t(
        'Understudy recommends enough alternates to have one for each dropout, 19 times in 20. More would still help the quotas, but less and less.',
      )}
      {curveConclusion(study.result)}
      {aim ? aimOnRecord(aim.result, aim.settings.aim) : ''}
      {#if fee}
        {t('At {each} each, the {count, plural, one {# alternate} other {# alternates}} chosen will cost {sum}.', {
          each: cost(1, fee),
          count,
          sum: cost(count, fee),
        })}
      {/if}
    </p>
    <CurveChart
      onPaper
      curve={withRun(study.result, run)}
      {fee}
      marked={{ x: count, label: t('{count, number} chosen', { count }) }}
    />
  </Section>
{/if}
