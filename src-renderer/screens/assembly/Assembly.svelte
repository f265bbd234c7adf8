<script lang="ts">
  import { onMount } from 'svelte';
  import type { Component } from 'svelte';
  import { t } from '../../../src-shared/language/translator.ts';
  import { problemsOf } from '../../../src-shared/problems/problem.ts';
  import type { Problem } from '../../../src-shared/problems/problem.ts';
  import type { Step } from '../../../src-shared/views.ts';
  import Page from '../../components/Page.svelte';
  import Problems from '../../components/Problems.svelte';
  import Shell from '../../components/Shell.svelte';
  import { router } from '../../router.svelte.ts';
  import AlternatesStep from '../analyses/AlternatesStep.svelte';
  import Panel from '../draw/Panel.svelte';
  import Attendance from '../meetings/Attendance.svelte';
  import Report from '../report/Report.svelte';
  import RiskStep from '../risk/RiskStep.svelte';
  import { OpenAssembly } from './open-assembly.svelte.ts';
  import People from './people/People.svelte';
  import Quotas from './quotas/Quotas.svelte';
  import StepList from './StepList.svelte';
  import { inRail, nextTask } from './steps.ts';

  const SCREENS: Record<Step, Component<{ assembly: OpenAssembly }>> = {
    people: People,
    quotas: Quotas,
    panel: Panel,
    dropout: RiskStep,
    alternates: AlternatesStep,
    attendance: Attendance,
    report: Report,
  };

  const { id, step }: { id: string; step: Step } = $props();
  const Screen = $derived(SCREENS[step]);
  let assembly: OpenAssembly | null = $state.raw(null);
  let problems: Problem[] = $state.raw([]);

  const isOpening = $derived(router.route.screen === 'assembly' && router.route.opening);

  $effect(() => {
    if (assembly && isOpening) router.settle(nextTask(assembly.view).address);
  });

  onMount(() => {
    const opening = OpenAssembly.open(id).then(
      (opened) => (assembly = opened),
      (thrown) => void (problems = problemsOf(thrown)),
    );
    return () => void opening.then((opened) => opened?.choosing.leave());
  });
</script>

<Shell>
  {#snippet rail()}<StepList assembly={isOpening ? null : assembly} current={inRail(step)} />{/snippet}
  {#if assembly && !isOpening}
    <Screen {assembly} />
  {:else if problems.length > 0}
    <Page title={t('This assembly could not be opened')} question={t('Choose another under All assemblies.')}>
      <Problems {problems} />
    </Page>
  {/if}
</Shell>
