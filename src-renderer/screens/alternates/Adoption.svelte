<!-- @component A chosen panel is a proposal until the organiser makes it the assembly's. -->
<script lang="ts">
  import { counted } from '../../../src-shared/wording.ts';
  import { call } from '../../backend.ts';
  import Callout from '../../components/Callout.svelte';
  import Dialog from '../../components/Dialog.svelte';
  import { number } from '../../wording.ts';
  import type { OpenAssembly } from '../assembly/open-assembly.svelte.ts';
  import NoLottery from './NoLottery.svelte';

  const { assembly, panel, waits }: { assembly: OpenAssembly; panel: string[]; waits: boolean } = $props();
  let confirming = $state(false);
  const staying = $derived.by(() => {
    const chosen = new Set(panel);
    return assembly.people.filter(({ id, standing }) => standing === 'panel' && chosen.has(id)).length;
  });
</script>

<div role="status">
  {#if waits}
    <div class="card row spread">
      <p><strong>This panel is only a proposal.</strong> Adopt it to export it, and to use it on the day.</p>
      <button class="button primary" onclick={() => (confirming = true)}>Adopt this panel</button>
    </div>
  {:else}
    <Callout tone="good">This is now your panel.</Callout>
  {/if}
</div>

{#if confirming}
  <Dialog
    title="Adopt this panel of {number(panel.length)}?"
    action="Adopt"
    onconfirm={() => assembly.changePeople(call('plans.adopt', assembly.key))}
    onclose={() => (confirming = false)}
  >
    {#if assembly.view.panel > 0}
      <p>
        It replaces your present panel: of its {counted(assembly.view.panel, 'member')}, {number(
          assembly.view.panel - staying,
        )} would lose their seat. To keep a copy of the present one, first duplicate the assembly under All assemblies.
      </p>
    {/if}
    <NoLottery />
  </Dialog>
{/if}

<style>
  .card {
    padding-block: var(--space-3);
  }
</style>
