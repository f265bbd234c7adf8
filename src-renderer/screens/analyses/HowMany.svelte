<script lang="ts">
  import TrendingDown from '@lucide/svelte/icons/trending-down';
  import { onMount, untrack } from 'svelte';
  import type { Fee } from '../../../src-shared/analyses.ts';
  import { counted } from '../../../src-shared/wording.ts';
  import { call } from '../../backend.ts';
  import EmptyState from '../../components/EmptyState.svelte';
  import Problems from '../../components/Problems.svelte';
  import { notices } from '../../notices.svelte.ts';
  import { router, stepAddress } from '../../router.svelte.ts';
  import { followStudy } from '../../study.svelte.ts';
  import type { OpenAssembly } from '../assembly/open-assembly.svelte.ts';
  import Aim from './Aim.svelte';
  import Answer from './Answer.svelte';
  import { basisOf, ruledOut } from './basis.ts';
  import { curveConclusion, curveFigures, entryAt, levelsOff } from './conclusions.ts';
  import CurveChart from './CurveChart.svelte';
  import PickedBudget from './PickedBudget.svelte';
  import Recruits from './Recruits.svelte';
  import StudyDetails from './StudyDetails.svelte';
  import StudyForm from './StudyForm.svelte';
  import StudyStatus from './StudyStatus.svelte';

  const { assembly }: { assembly: OpenAssembly } = $props();
  const { key } = untrack(() => assembly);
  const study = followStudy('curve', key.assemblyId);
  /** Undefined until the backend has answered. */
  let fee: Fee | null | undefined = $state.raw();
  let asked = $state(-1);

  const latest = $derived(study.progress ? null : study.view?.latest);
  const curve = $derived(study.progress ? study.progress.soFar : latest?.result);
  const picked = $derived(latest && (entryAt(latest.result, 'auto', asked) ?? levelsOff(latest.result)));
  const basis = $derived(latest && { ...basisOf(latest.settings), seed: latest.result.seed });

  onMount(async () => (fee = await call('fee.get', key)));

  async function setFee(changed: Fee | null): Promise<void> {
    fee = await call('fee.set', { ...key, fee: changed });
  }

  async function choose(budget: number): Promise<void> {
    if (assembly.choosing.progress)
      return notices.confirm('A choice is under way. Wait for it, or cancel it under Who?');
    // Whoever has declined since the curve was drawn must stay out too.
    const choosing = assembly.choosing.start({
      ...basisOf({ ...basis, exclude: ruledOut(assembly) }),
      seed: basis?.seed,
      budget,
    });
    router.go(stepAddress(key.assemblyId, 'alternates'));
    await choosing;
  }
</script>

<StudyForm
  {assembly}
  action="Draw the curve"
  running={study.progress !== null}
  onstart={(settings) => study.start(settings)}
/>
<StudyStatus {study} view={assembly.view} working="Trying one number of alternates after another…" />

{#if latest}
  <Problems problems={latest.result.problems} />
  <Answer lead={curveConclusion(latest.result)} rest={curveFigures(latest.result)} stale={latest.stale} />
{:else if study.view && !study.progress}
  <EmptyState
    icon={TrendingDown}
    title="No curve yet"
    text="Draw the curve to see what each further alternate gains, from none up to as many as there are panelists. You can then pick a number, or state an aim and be told how many it takes."
  />
{/if}

{#if curve && fee !== undefined}
  <CurveChart
    {curve}
    {fee}
    marked={picked ? { x: picked.size, label: counted(picked.size, 'alternate') } : undefined}
    onpick={(budget) => (asked = budget)}
  >
    {#snippet beside()}
      {#if picked}
        <PickedBudget
          {curve}
          {picked}
          fee={fee ?? null}
          replaces={assembly.view.run !== null}
          onpick={(budget) => (asked = budget)}
          onfee={setFee}
          onchoose={choose}
        />
      {/if}
    {/snippet}
  </CurveChart>
{/if}

{#if latest && basis && picked}
  {#if !latest.stale && latest.result.wholePool}
    <Aim assemblyId={key.assemblyId} {basis} fee={fee ?? null} onchoose={choose} />
    <Recruits assemblyId={key.assemblyId} {basis} wholePool={latest.result.wholePool} {picked} />
  {/if}
  <StudyDetails
    study={latest}
    facts={[
      [
        'Method',
        'Each number gets a shorter search that starts from the set before. Choosing runs a whole one, so its figures can differ a little',
      ],
      ['Source', 'Figure 4 of Assos and others (2025), on your own data'],
    ]}
  />
{/if}
