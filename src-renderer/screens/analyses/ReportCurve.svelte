<script lang="ts">
  import { onMount, untrack } from 'svelte';
  import type { Fee } from '../../../src-shared/analyses.ts';
  import { counted } from '../../../src-shared/wording.ts';
  import { call } from '../../backend.ts';
  import { followStudy } from '../../study.svelte.ts';
  import type { Reported } from '../report/reported.ts';
  import Section from '../report/Section.svelte';
  import { backing, buildsOn } from './basis.ts';
  import { aimOnRecord, curveConclusion, curveFigures } from './conclusions.ts';
  import CurveChart from './CurveChart.svelte';
  import { cost } from './figures.ts';
  import ReportSource from './ReportSource.svelte';

  const { assembly, run, report }: Reported = $props();
  const { key } = untrack(() => assembly);
  const [curves, aims] = [followStudy('curve', key.assemblyId), followStudy('aim', key.assemblyId)];
  let fee: Fee | null = $state.raw(null);

  const study = $derived(backing(curves.view?.latest, run, report));
  const aim = $derived(study && buildsOn(aims.view?.latest, { ...study.settings, seed: study.result.seed }));
  const chosen = $derived(run.alternates.length);

  onMount(async () => (fee = await call('fee.get', key)));
</script>

{#if study}
  <Section title="How many alternates are enough">
    <p>
      {curveConclusion(study.result)}
      {curveFigures(study.result)}
      {aim ? aimOnRecord(aim.result, aim.settings.aim) : ''}
      {#if fee}At {cost(1, fee)} each, the {counted(chosen, 'alternate')} chosen will cost {cost(chosen, fee)}.{/if}
    </p>
    <CurveChart curve={study.result} {fee} marked={{ x: chosen, label: `${chosen} chosen` }} />
    <ReportSource {study} />
  </Section>
{/if}
