<!-- @component Until alternates are chosen, all there is to report is the draw, if there was one. -->
<script lang="ts">
  import Printer from '@lucide/svelte/icons/printer';
  import { call } from '../../backend.ts';
  import { moment } from '../../wording.ts';
  import type { OpenAssembly } from '../assembly/open-assembly.svelte.ts';
  import Desk from './Desk.svelte';
  import DrawSection from './DrawSection.svelte';
  import Paper from './Paper.svelte';
  import Refills from './sections/Refills.svelte';
  import StandInKey from './StandInKey.svelte';

  const { assembly }: { assembly: OpenAssembly } = $props();
</script>

{#await call('draw.record', { ...assembly.key, which: 'adopted' }) then record}
  {#if record}
    <Desk>
      <Paper kind="Record of the draw" title={assembly.view.name} note="Drawn on {moment(record.createdAt)}">
        <DrawSection {assembly} {record} />
        <Refills {assembly} />
      </Paper>
      {#snippet side()}
        <div class="card stack">
          <p class="hint">The record of the draw is ready already.</p>
          <button class="button" onclick={() => print()}><Printer />Print the record</button>
          {#if record.standInFingerprint}<StandInKey assemblyId={assembly.view.id} />{/if}
        </div>
      {/snippet}
    </Desk>
  {/if}
{/await}
