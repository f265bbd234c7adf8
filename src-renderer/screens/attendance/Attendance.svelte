<script lang="ts">
  import { onMount } from 'svelte';
  import type { AttendanceView, Mark } from '../../../src-shared/views.ts';
  import { call } from '../../backend.ts';
  import Callout from '../../components/Callout.svelte';
  import Problems from '../../components/Problems.svelte';
  import { stepAddress } from '../../router.svelte.ts';
  import NeedsStep from '../assembly/NeedsStep.svelte';
  import type { OpenAssembly } from '../assembly/open-assembly.svelte.ts';
  import StepPage from '../assembly/StepPage.svelte';
  import Advice from './Advice.svelte';
  import Checklist from './Checklist.svelte';
  import QuotaChanges from './QuotaChanges.svelte';
  import Standby from './Standby.svelte';

  const { assembly }: { assembly: OpenAssembly } = $props();
  const { view } = $derived(assembly);
  let attendance: AttendanceView | null = $state.raw(null);
  let latest = 0;

  onMount(async () => {
    if (view.panel > 0) attendance = await call('attendance.get', assembly.key);
  });

  async function onmark(personId: string, mark: Mark): Promise<void> {
    const turn = ++latest;
    const marked = await call('attendance.mark', { ...assembly.key, personId, mark });
    // Advice can take longer than the next tick, and an older answer must not replace a newer one.
    if (turn !== latest) return;
    attendance = marked;
    await assembly.refresh();
  }
</script>

<StepPage {view} step="attendance">
  {#if view.panel === 0}
    <NeedsStep assemblyId={view.id} step="panel" text="Attendance is taken of the people on the panel." />
  {:else if attendance}
    <Problems problems={attendance.problems} />
    {#if !view.run}
      <Callout tone="note">
        There is nobody on standby to call. <a href={stepAddress(view.id, 'alternates')}>Choose alternates</a> first.
      </Callout>
    {/if}
    <div class="split">
      <Checklist {view} {attendance} {onmark} />
      <!-- svelte-ignore a11y_no_noninteractive_tabindex (a keyboard can only scroll what it can focus) -->
      <section class="stack" aria-label="What to do" tabindex="0">
        <Advice {view} {attendance} {onmark} />
        {#if attendance.groups.length > 0}<QuotaChanges {attendance} />{/if}
        {#if attendance.alternates.length > 0}<Standby {view} {attendance} {onmark} />{/if}
      </section>
    </div>
  {/if}
</StepPage>

<style>
  .split {
    display: grid;
    flex: 1 0 18rem;
    grid-template: minmax(0, 1fr) / minmax(0, 5fr) minmax(0, 7fr);
    gap: var(--space-4);
    min-height: 18rem;
  }

  section {
    position: relative;
    gap: var(--space-4);
    overflow-y: auto;
    border-radius: var(--radius-card);
    contain: size;
  }
</style>
