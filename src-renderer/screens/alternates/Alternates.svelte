<script lang="ts">
  import Armchair from '@lucide/svelte/icons/armchair';
  import Download from '@lucide/svelte/icons/download';
  import Callout from '../../components/Callout.svelte';
  import EmptyState from '../../components/EmptyState.svelte';
  import Menu from '../../components/Menu.svelte';
  import Problems from '../../components/Problems.svelte';
  import { exportAssembly } from '../../exporting.ts';
  import { stepAddress } from '../../router.svelte.ts';
  import { counted } from '../../wording.ts';
  import NeedsStep from '../assembly/NeedsStep.svelte';
  import type { OpenAssembly } from '../assembly/open-assembly.svelte.ts';
  import StepPage from '../assembly/StepPage.svelte';
  import AlternatesTabs from '../decisions/AlternatesTabs.svelte';
  import Request from './Request.svelte';
  import Result from './Result.svelte';

  const EARLIER_STEPS = ['people', 'quotas', 'panel', 'dropout'] as const;
  const CSV_FILES = [
    ['The alternates', 'alternates-csv'],
    ['The panel (selected.csv)', 'selected-csv'],
    ['The rest (remaining.csv)', 'remaining-csv'],
  ] as const;

  const { assembly }: { assembly: OpenAssembly } = $props();
  const { view, choosing } = $derived(assembly);
  const unfinished = $derived(EARLIER_STEPS.find((step) => view.steps[step].state !== 'done'));
</script>

<StepPage {view} step="alternates">
  {#snippet actions()}
    {#if view.run}
      <Menu
        label="Export CSV"
        items={CSV_FILES.map(([label, kind]) => ({ label, action: () => exportAssembly(view.id, kind) }))}
      />
      <button class="button" onclick={() => exportAssembly(view.id, 'workbook')}><Download />Export to Excel</button>
    {/if}
  {/snippet}

  {#if unfinished}
    <NeedsStep
      assemblyId={view.id}
      step={unfinished}
      text="Alternates are chosen from the people, the quotas, the panel and its risk of dropping out."
    />
  {:else if view.pool === 0}
    <EmptyState
      icon={Armchair}
      title="There is nobody in the pool"
      text="Alternates come from the volunteers who are not on the panel. Import a roster that has them too."
    >
      <a class="button primary" href={stepAddress(view.id, 'people')}>Go to People</a>
    </EmptyState>
  {:else}
    <AlternatesTabs assemblyId={view.id} />
    <Request {view} {choosing} />
    {#if choosing.status.state === 'failed'}
      <div role="alert"><Problems problems={choosing.status.problems} /></div>
    {:else if choosing.status.state === 'cancelled'}
      <div role="status"><Callout tone="note">Cancelled. Nothing was changed.</Callout></div>
    {/if}
    {#if !view.run && !choosing.progress}
      <EmptyState
        icon={Armchair}
        title="No alternates yet"
        text="Say how many people you can put on standby. Understudy tries thousands of ways in which panelists might drop out, and picks those who best restore the quotas. You can try as many numbers as you like."
      />
    {/if}
  {/if}
  <p class="unseen" role="status">
    {view.run && !choosing.progress ? `${counted(view.run.alternates.length, 'alternate')} chosen.` : ''}
  </p>
  {#if view.run && !choosing.progress}<Result {view} run={view.run} people={assembly.people} />{/if}
</StepPage>
