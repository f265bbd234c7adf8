<!-- @component The last things to do, in an order in which none spoils the next. -->
<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import { call } from '../../backend.ts';
  import { stepAddress } from '../../router.svelte.ts';
  import type { OpenAssembly } from '../assembly/open-assembly.svelte.ts';
  import Erase from '../library/Erase.svelte';
  import { proposeErasure } from '../library/erasure.ts';
  import type { Erasure } from '../library/erasure.ts';
  import AddToHistory from './AddToHistory.svelte';

  const { assembly }: { assembly: OpenAssembly } = $props();
  const { view, people } = $derived(assembly);
  const isErased = $derived(people.every(({ erased }) => erased));
  let erasure: Erasure | null = $state.raw(null);
</script>

{#snippet done(words: string)}<span class="row hint"><Check />{words}</span>{/snippet}

<ol class="card" aria-label="To finish">
  <li>
    <div>
      <h2>1. Save the report</h2>
      <p class="quiet">Do this first if it is to name people: their names are gone once the details are erased.</p>
    </div>
    <a class="button" href={stepAddress(view.id, 'report')}>Open the report</a>
  </li>
  <li>
    <div>
      <h2>2. Add it to the history</h2>
      <p class="quiet">
        Who left, and when, sharpens the risks for your next assembly. No personal details are kept there.
      </p>
    </div>
    {#if view.inHistory}{@render done('Added')}{/if}
    <AddToHistory {assembly} />
  </li>
  <li>
    <div>
      <h2>3. Erase the personal details</h2>
      <p class="quiet">
        Names, contact details and your notes go. The counts and the report stay. You are asked first.
      </p>
    </div>
    {#if isErased}
      {@render done('Erased')}
    {:else}
      <button class="button" onclick={async () => (erasure = await proposeErasure(view))}>Erase details</button>
    {/if}
  </li>
  <li>
    <div>
      <h2>4. Finish</h2>
      <p class="quiet">Nothing can then be changed by accident. You can reopen it at any time.</p>
    </div>
    {#if view.schedule.finishedAt}
      {@render done('Finished')}
    {:else}
      <button class="button primary" onclick={() => assembly.change(call('meetings.finish', assembly.key))}>
        Finish the assembly
      </button>
    {/if}
  </li>
</ol>

{#if erasure}<Erase {erasure} onerased={() => assembly.reload()} onclose={() => (erasure = null)} />{/if}

<style>
  ol {
    margin: 0;
    padding-block: 0;
    list-style: none;
  }
  li {
    display: flex;
    align-items: center;
    gap: var(--space-4);
    padding-block: var(--space-4);
  }
  li + li {
    border-top: 1px solid var(--line);
  }
  div {
    flex: 1;
  }
</style>
