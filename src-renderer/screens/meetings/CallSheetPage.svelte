<script lang="ts">
  import Phone from '@lucide/svelte/icons/phone';
  import { onMount } from 'svelte';
  import type { CallSheet as Sheet } from '../../../src-shared/routes/meetings.ts';
  import { call } from '../../backend.ts';
  import EmptyState from '../../components/EmptyState.svelte';
  import { stepAddress } from '../../router.svelte.ts';
  import NeedsStep from '../assembly/NeedsStep.svelte';
  import type { OpenAssembly } from '../assembly/open-assembly.svelte.ts';
  import Desk from '../report/Desk.svelte';
  import CallSheet from './CallSheet.svelte';

  const { assembly }: { assembly: OpenAssembly } = $props();
  const { view } = $derived(assembly);
  let sheet: Sheet | null = $state.raw(null);

  onMount(async () => (sheet = await call('attendance.callSheet', assembly.key)));
</script>

{#if view.panel === 0}
  <NeedsStep assemblyId={view.id} step="panel" text="The call sheet lists the people on the panel." />
{:else if sheet?.standby.length === 0}
  <EmptyState
    icon={Phone}
    title="Nobody is on standby"
    text="The call sheet says which alternate to call for each dropout. Attendance can also look in the rest of the pool."
  >
    <a class="button primary" href={stepAddress(view.id, 'alternates')}>Go to Alternates</a>
    <a class="button" href={stepAddress(view.id, 'attendance')}>Go to Attendance</a>
  </EmptyState>
{:else if sheet}
  <Desk>
    <CallSheet {view} {sheet} />
    {#snippet side()}
      <div class="card stack">
        <h2>For your team</h2>
        <p class="hint">
          Keep it at the door, for when the laptop is not to hand. It follows Attendance, so print it again once someone
          has been seated.
        </p>
      </div>
    {/snippet}
  </Desk>
{/if}
