<script lang="ts">
  import { onMount, untrack } from 'svelte';
  import type { Fee } from '../../../src-shared/analyses.ts';
  import { t } from '../../../src-shared/language/translator.ts';
  import { call } from '../../backend.ts';
  import Problems from '../../components/Problems.svelte';
  import { number } from '../../wording.ts';
  import { usualBudget } from '../alternates/asking.svelte.ts';
  import { keepCurve, withRun } from '../alternates/curve.ts';
  import KeepExtras from '../alternates/KeepExtras.svelte';
  import { chooseAndShow } from '../alternates/plans.ts';
  import { currentRun, termsOf } from '../alternates/terms.ts';
  import type { OpenAssembly } from '../assembly/open-assembly.svelte.ts';
  import Aim from './Aim.svelte';
  import { curveConclusion } from './conclusions.ts';
  import CurveChart from './CurveChart.svelte';
  import PickedBudget from './PickedBudget.svelte';
  import Recruits from './Recruits.svelte';
  const { assembly }: { assembly: OpenAssembly } = $props();
  const { key } = untrack(() => assembly);
  const { view } = $derived(assembly);
  const study = untrack(() => keepCurve(assembly));

  /** Undefined until the backend has answered. */
  let fee: Fee | null | undefined = $state.raw();
  let asked = $state(untrack(() => currentRun(view)?.alternates.length || usualBudget(view)));

  const terms = $derived(termsOf(assembly));
  const found = $derived(study.result ?? study.soFar);
  const curve = $derived(found?.entries.length ? withRun(found, currentRun(view)) : null);
  const picked = $derived(
    study.result && (curve?.entries.find(({ budget }) => budget >= asked) ?? curve?.entries.at(-1)),
  );

  onMount(async () => (fee = await call('fee.get', key)));

  async function setFee(changed: Fee | null): Promise<void> {
    fee = await call('fee.set', { ...key, fee: changed });
  }

  function choose(budget: number): Promise<void> {
    return chooseAndShow(assembly, { ...terms, budget });
  }
</script>

<KeepExtras {assembly} />
<Problems problems={[...study.problems, ...(study.result?.problems ?? [])]} />
{#if curve && fee !== undefined}
  <CurveChart
    {curve}
    {fee}
    marked={picked ? { x: picked.size, label: number(picked.size) } : undefined}
    onpick={(budget) => (asked = budget)}
  >
    {#snippet beside()}
      {#if picked}
        <PickedBudget
          {curve}
          {picked}
          fee={fee ?? null}
          replaces={view.run !== null}
          onpick={(budget) => (asked = budget)}
          onfee={setFee}
          onchoose={choose}
        />
      {/if}
    {/snippet}
  </CurveChart>
{:else if study.problems.length === 0 && !view.schedule.finishedAt}
  <p class="quiet" role="status">{t('Working out what each number would give…')}</p>
{/if}
{#if curve?.wholePool && picked}
  <p>
    {curveConclusion(curve)}
    <span class="hint">
      {t('Each point has a shorter search than a choice has, so a choice can do a little better.')}
    </span>
  </p>
  <Aim assemblyId={key.assemblyId} {terms} fee={fee ?? null} onchoose={choose} />
  <Recruits assemblyId={key.assemblyId} {terms} wholePool={curve.wholePool} {picked} />
{/if}
