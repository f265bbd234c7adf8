<!-- @component The Alternates step: the choice itself, or one of the questions around it. -->
<script lang="ts">
  import type { Component } from 'svelte';
  import { router } from '../../router.svelte.ts';
  import Alternates from '../alternates/Alternates.svelte';
  import KeepExtras from '../alternates/KeepExtras.svelte';
  import { stepNeeded } from '../alternates/plans.ts';
  import NeedsStep from '../assembly/NeedsStep.svelte';
  import type { OpenAssembly } from '../assembly/open-assembly.svelte.ts';
  import StepPage from '../assembly/StepPage.svelte';
  import AlternatesTabs from './AlternatesTabs.svelte';
  import Compared from './Compared.svelte';
  import Estimates from './Estimates.svelte';
  import HowMany from './HowMany.svelte';
  import { PARTS } from './parts.ts';
  import type { Part } from './parts.ts';
  import Plans from './Plans.svelte';

  const PAGES: Record<NonNullable<Part>, Component<{ assembly: OpenAssembly }>> = {
    'how-many': HowMany,
    plans: Plans,
    compared: Compared,
    estimates: Estimates,
  };

  const { assembly }: { assembly: OpenAssembly } = $props();
  const { view } = $derived(assembly);
  const asked = $derived(router.route.screen === 'assembly' ? router.route.part : undefined);
  const part = $derived(PARTS.find((known) => known.part === asked)?.part);
  const unfinished = $derived(stepNeeded(view, part === 'plans' && view.panel === 0 ? 'panel' : 'alternates'));
</script>

{#if part && view.pool > 0}
  {@const Question = PAGES[part]}
  <StepPage {assembly} step="alternates" placesProblems>
    <AlternatesTabs assemblyId={view.id} current={part} />
    {#if unfinished}
      <NeedsStep
        assemblyId={view.id}
        step={unfinished}
        text="The answer depends on the people, the quotas, the panel and its risk of dropping out."
      />
    {:else}
      {#if part === 'how-many' || part === 'plans'}<KeepExtras {assembly} />{/if}
      <Question {assembly} />
    {/if}
  </StepPage>
{:else}
  <Alternates {assembly} />
{/if}
