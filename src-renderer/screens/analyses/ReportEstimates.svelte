<script lang="ts">
  import { untrack } from 'svelte';
  import { followStudy } from '../../study.svelte.ts';
  import type { Reported } from '../report/reported.ts';
  import Section from '../report/Section.svelte';
  import { backing } from './basis.ts';
  import { sensitivityConclusion } from './conclusions.ts';
  import ErrorChart from './ErrorChart.svelte';
  import ReportSource from './ReportSource.svelte';

  const { assembly, run, report }: Reported = $props();
  const tests = untrack(() => followStudy('sensitivity', assembly.view.id));
  const study = $derived(backing(tests.view?.latest, run, report));
</script>

{#if study?.result.size === run.alternates.length}
  <Section title="If the estimates are wrong">
    <p>{sensitivityConclusion(study.result).join(' ')}</p>
    <ErrorChart found={study.result} />
    <ReportSource {study} />
  </Section>
{/if}
