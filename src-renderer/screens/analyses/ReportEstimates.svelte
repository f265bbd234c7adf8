<script lang="ts">
  import { untrack } from 'svelte';
  import { t } from '../../../src-shared/language/translator.ts';
  import { followStudy } from '../../study.svelte.ts';
  import { backing } from '../report/reported.ts';
  import type { Reported } from '../report/reported.ts';
  import Section from '../report/Section.svelte';
  import { sensitivityConclusion } from './conclusions.ts';
  import ErrorChart from './ErrorChart.svelte';

  const { assembly, run, report }: Reported = $props();
  const tests = untrack(() => followStudy('sensitivity', assembly.view.id));
  const study = $derived(backing(tests.view?.latest, { run, report }));
</script>

{#if study?.result.size === run.alternates.length}
  <Section title={t('If the estimates are wrong')}>
    <p>{sensitivityConclusion(study.result).join(' ')}</p>
    <ErrorChart found={study.result} />
  </Section>
{/if}
