<script lang="ts">
  import EmptyState from '../../components/EmptyState.svelte';
  import Confirm from './Confirm.svelte';
  import Tabs from '../../components/Tabs.svelte';
  import { router, stepAddress } from '../../router.svelte.ts';
  import ImportButton from '../assembly/import/ImportButton.svelte';
  import NeedsStep from '../assembly/NeedsStep.svelte';
  import type { OpenAssembly } from '../assembly/open-assembly.svelte.ts';
  import StepPage from '../assembly/StepPage.svelte';
  import Drawing from './Drawing.svelte';
  import DrawQuotas from './DrawQuotas.svelte';
  import Members from './Members.svelte';

  const PAGES = [
    { title: 'The panel', parts: [undefined] },
    { title: 'Confirm and refill', parts: ['confirm'] },
    { title: 'Draw it by lot', parts: ['draw', 'draw-larger'] },
    { title: 'Draw a larger panel', parts: ['quotas'] },
  ];
  const EARLIER_STEPS = ['people', 'quotas'] as const;

  const { assembly }: { assembly: OpenAssembly } = $props();
  const { view } = $derived(assembly);
  const part = $derived(router.route.screen === 'assembly' ? router.route.part : undefined);
  const page = $derived(PAGES.find(({ parts }) => parts.some((one) => one === part)) ?? PAGES[0]);
  const tabs = $derived(
    PAGES.map((one) => ({
      title: one.title,
      href: stepAddress(view.id, 'panel', one.parts[0]),
      current: one === page,
    })),
  );
  const unfinished = $derived(EARLIER_STEPS.find((step) => view.steps[step].state !== 'done'));
</script>

<StepPage {assembly} step="panel" placesProblems>
  {#snippet actions()}<ImportButton label="Import the panel from a file" />{/snippet}

  <Tabs label="Ways to set the panel" {tabs} />
  {#if page === PAGES[0]}
    <Members {assembly} />
  {:else if part === 'confirm' && view.panel > 0}
    <Confirm {assembly} />
  {:else if part === 'confirm'}
    <EmptyState
      title="There is nobody to confirm yet"
      text="Once the panel is drawn, this is your list for ringing round."
    >
      <a class="button primary" href={stepAddress(view.id, 'panel', 'draw')}>Go to the draw</a>
    </EmptyState>
  {:else if unfinished}
    <NeedsStep assemblyId={view.id} step={unfinished} text="A panel is drawn from the people, to meet the quotas." />
  {:else if part === 'quotas'}
    <DrawQuotas {assembly} />
  {:else}
    <Drawing {assembly} larger={part === 'draw-larger'} />
  {/if}
</StepPage>
