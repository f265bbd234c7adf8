<script lang="ts">
  import { untrack } from 'svelte';
  import { t } from '../../../src-shared/language/translator.ts';
  import { followStudy } from '../../study.svelte.ts';
  import { backing } from '../report/reported.ts';
  import type { Reported } from '../report/reported.ts';
  import Section from '../report/Section.svelte';
  import { comparisonConclusion, comparisonFigures, entryAt } from './conclusions.ts';
  import MethodNotes from './MethodNotes.svelte';
  import MethodsAtBudget from './MethodsAtBudget.svelte';
  const { assembly, run, report }: Reported = $props();
  const comparisons = untrack(() => followStudy('comparison', assembly.view.id));
  const study = $derived(backing(comparisons.view?.latest, { run, report }));
  const ours = $derived(study && entryAt(study.result, 'auto', study.settings.budget));
</script>

{#if study && ours?.size === run.alternates.length}
  <Section title={t('Compared with other ways of choosing')}>
    <p>{comparisonConclusion(study.result, ours)} {comparisonFigures(study.result, ours)}</p>
    <MethodsAtBudget comparison={study.result} budget={ours.budget} />
    <MethodNotes />
  </Section>
{/if}
