<script lang="ts">
  import { untrack } from 'svelte';
  import { followStudy } from '../../study.svelte.ts';
  import type { Reported } from '../report/reported.ts';
  import Section from '../report/Section.svelte';
  import { backing } from './basis.ts';
  import { comparisonConclusion, comparisonFigures, entryAt } from './conclusions.ts';
  import MethodNotes from './MethodNotes.svelte';
  import MethodsAtBudget from './MethodsAtBudget.svelte';
  import ReportSource from './ReportSource.svelte';

  const { assembly, run, report }: Reported = $props();
  const comparisons = untrack(() => followStudy('comparison', assembly.view.id));
  const study = $derived(backing(comparisons.view?.latest, run, report));
  const ours = $derived(study && entryAt(study.result, 'auto', study.settings.budget));
</script>

{#if study && ours?.size === run.alternates.length}
  <Section title="Compared with other ways of choosing" flows>
    <div class="stack">
      <p>{comparisonConclusion(study.result, ours)} {comparisonFigures(study.result, ours)}</p>
      <MethodsAtBudget comparison={study.result} budget={ours.budget} />
    </div>
    <MethodNotes />
    <ReportSource {study} />
  </Section>
{/if}

<style>
  div {
    break-inside: avoid;
  }
</style>
