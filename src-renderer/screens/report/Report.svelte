<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import Printer from '@lucide/svelte/icons/printer';
  import { canSavePdf } from '../../backend.ts';
  import { exportPdf } from '../../exporting.ts';
  import { router, stepAddress } from '../../router.svelte.ts';
  import type { OpenAssembly } from '../assembly/open-assembly.svelte.ts';
  import StepPage from '../assembly/StepPage.svelte';
  import CallSheetPage from '../meetings/CallSheetPage.svelte';
  import Document from './Document.svelte';

  const { assembly }: { assembly: OpenAssembly } = $props();
  const { view } = $derived(assembly);
  const calls = $derived(router.route.screen === 'assembly' && router.route.part === 'call-sheet');
</script>

<StepPage {assembly} step="report">
  {#snippet actions()}
    {#if view.run}
      {#if calls || view.alternates}<a
          class="button bare"
          href={stepAddress(view.id, 'report', calls ? undefined : 'call-sheet')}
        >
          {calls ? 'Show the report' : 'Show the call sheet'}
        </a>{/if}
      <button class={['button', { primary: !canSavePdf }]} onclick={() => print()}>
        <Printer />{canSavePdf ? 'Print' : 'Print or save as PDF'}
      </button>
      {#if canSavePdf}
        <button class="button primary" onclick={() => exportPdf(`${view.name} ${calls ? 'call sheet' : 'report'}`)}>
          <Download />Save as PDF
        </button>
      {/if}
    {/if}
  {/snippet}

  {#if view.run && calls}
    <CallSheetPage {assembly} />
  {:else if view.run || view.panel > 0}
    {#key view.run?.createdAt}<Document {assembly} />{/key}
  {/if}
</StepPage>
