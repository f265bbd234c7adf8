<!-- @component The ways to prepare for dropouts, with what each would achieve. -->
<script lang="ts">
  import Columns from '@lucide/svelte/icons/columns-3';
  import { untrack } from 'svelte';
  import { LIMITS } from '../../../src-shared/limits.ts';
  import type { RunSettings } from '../../../src-shared/settings.ts';
  import CountField from '../../components/CountField.svelte';
  import EmptyState from '../../components/EmptyState.svelte';
  import Problems from '../../components/Problems.svelte';
  import { router, stepAddress } from '../../router.svelte.ts';
  import { followStudy } from '../../study.svelte.ts';
  import { usualBudget, usualSize } from '../alternates/asking.svelte.ts';
  import { QUESTION } from '../alternates/plans.ts';
  import type { OpenAssembly } from '../assembly/open-assembly.svelte.ts';
  import { spreadAsked } from '../risk/spread.ts';
  import PlanOutcomes from './PlanOutcomes.svelte';
  import StudyStatus from './StudyStatus.svelte';

  const { assembly }: { assembly: OpenAssembly } = $props();
  const { view, choosing } = $derived(assembly);
  const assemblyId = untrack(() => view.id);
  const study = followStudy('plans', assemblyId);
  const larger = followStudy('drawQuotas', assemblyId);
  const latest = $derived(study.view?.latest);
  const compared = $derived(study.progress ? study.progress.soFar : latest?.result);
  const suggestion = $derived(larger.view?.latest?.stale === false ? larger.view.latest.result : null);

  // These hold what the organiser has typed. Until then, the boxes show the last request or else a likely one.
  let typedBudget: number | null | undefined = $state();
  let typedSize: number | null | undefined = $state();
  const budget = $derived(
    typedBudget !== undefined
      ? typedBudget
      : (latest?.settings.budget ?? (view.run?.settings.budget || usualBudget(view))),
  );
  const size = $derived(typedSize !== undefined ? typedSize : (latest?.settings.size ?? usualSize(view)));

  async function start(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    if (study.progress || !budget || !size) return;
    const { seed, exclude, alternateRate } = view.run?.settings ?? {};
    await study.start({ budget, size, seed, exclude, alternateRate, rateSpread: spreadAsked(view) });
  }

  async function take(settings: RunSettings): Promise<void> {
    const started = choosing.progress ? null : choosing.start(settings);
    router.go(stepAddress(assemblyId, 'alternates'));
    await started;
  }
</script>

<form class="card row" onsubmit={start}>
  <CountField
    label="People you can add"
    most={LIMITS.alternates}
    bind:value={() => budget, (typed) => (typedBudget = typed)}
  />
  <CountField
    label="Seats on a new panel"
    most={LIMITS.panelists}
    bind:value={() => size, (typed) => (typedSize = typed)}
  />
  <button class="button primary" aria-disabled={study.progress !== null}>Compare the plans</button>
  <span class="hint">Changes nothing.</span>
</form>
<StudyStatus {study} view={assembly.view} working="Trying each plan in turn…" />

{#if compared && compared.outcomes.length > 0}
  <PlanOutcomes {assemblyId} {compared} {suggestion} ontake={study.progress || latest?.stale ? undefined : take} />
  <Problems problems={compared.outcomes.flatMap(({ problems }) => problems)} />
{:else if study.view && !study.progress}
  <EmptyState
    icon={Columns}
    title={QUESTION}
    text="Most assemblies keep alternates on standby. You could instead seat extra panelists from the start, or form the panel with dropouts in mind. Compare the plans to see what each would achieve with your volunteers."
  />
{/if}

<style>
  form {
    padding-block: var(--space-3);
    column-gap: var(--space-4);
  }
</style>
