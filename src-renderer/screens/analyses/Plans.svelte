<!-- @component The ways to prepare for dropouts, with what each would achieve. -->
<script lang="ts">
  import Columns from '@lucide/svelte/icons/columns-3';
  import { untrack } from 'svelte';
  import { t } from '../../../src-shared/language/translator.ts';
  import { LIMITS } from '../../../src-shared/limits.ts';
  import CountField from '../../components/CountField.svelte';
  import EmptyState from '../../components/EmptyState.svelte';
  import Problems from '../../components/Problems.svelte';
  import { followStudy } from '../../study.svelte.ts';
  import { usualBudget, usualSize } from '../alternates/asking.svelte.ts';
  import KeepExtras from '../alternates/KeepExtras.svelte';
  import { chooseAndShow } from '../alternates/plans.ts';
  import { offTerms } from '../alternates/terms.ts';
  import type { Terms } from '../alternates/terms.ts';
  import type { OpenAssembly } from '../assembly/open-assembly.svelte.ts';
  import PlanOutcomes from './PlanOutcomes.svelte';
  import StudyForm from './StudyForm.svelte';
  import StudyStatus from './StudyStatus.svelte';
  const { assembly }: { assembly: OpenAssembly } = $props();
  const { view } = $derived(assembly);
  const assemblyId = untrack(() => view.id);
  const study = followStudy('plans', assemblyId);
  const larger = followStudy('drawQuotas', assemblyId);

  const latest = $derived(study.view?.latest);
  const compared = $derived(study.progress ? study.progress.soFar : latest?.result);
  const isOutdated = $derived(offTerms(latest, assembly));
  const suggestion = $derived(larger.view?.latest?.stale === false ? larger.view.latest.result : null);
  // Plain numbers, so that what is being typed is replaced only when these really change.
  const storedBudget = $derived(latest?.settings.budget ?? (view.run?.settings.budget || usualBudget(view)));
  const storedSize = $derived(latest?.settings.size ?? usualSize(view));
  let budget = $derived(storedBudget);
  let size = $derived(storedSize);

  function start(terms: Terms): Promise<void> {
    const alternatesDropOut = terms.alternatesDropOut ?? terms.alternateRate !== undefined;
    return study.start({ ...terms, alternatesDropOut, budget, size });
  }
</script>

<KeepExtras {assembly} />
<StudyForm {assembly} action={t('Compare the plans')} running={study.progress !== null} onstart={start}>
  <CountField label={t('People you can add')} most={LIMITS.alternates} bind:value={budget} />
  <CountField label={t('Seats on a new panel')} most={LIMITS.panelists} bind:value={size} />
</StudyForm>
<StudyStatus {study} {isOutdated} working={t('Trying each plan in turn…')} />

{#if compared && compared.outcomes.length > 0}
  <PlanOutcomes
    {view}
    {compared}
    {suggestion}
    ontake={study.progress || isOutdated ? undefined : (settings) => chooseAndShow(assembly, settings)}
  />
  <Problems problems={compared.outcomes.flatMap(({ problems }) => problems)} />
{:else if study.view && !study.progress}
  <EmptyState
    icon={Columns}
    title={t('How do you want to prepare for dropouts?')}
    text={t(
      'Most assemblies keep alternates on standby. You could instead seat extra panelists from the start, or form the panel with dropouts in mind. Compare the plans to see what each would achieve with your volunteers.',
    )}
  />
{/if}
