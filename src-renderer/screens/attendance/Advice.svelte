<script lang="ts">
  import Callout from '../../components/Callout.svelte';
  import { counted, people } from '../../wording.ts';
  import Alternate from './Alternate.svelte';
  import { explainEmptySeats } from './empty-seats.ts';
  import type { Marking } from './marking.ts';

  const { view, attendance, onmark }: Marking = $props();
  const { vacant, stayEmpty } = $derived(attendance);
  const toCall = $derived(attendance.alternates.filter(({ person }) => attendance.call.includes(person.id)));
  let heading: HTMLElement | undefined = $state();

  /** A marked person leaves the list, and would take the keyboard's focus with them. */
  const markAndReturn: Marking['onmark'] = (personId, mark) => {
    heading?.focus();
    return onmark(personId, mark);
  };
</script>

<div class="card stack">
  <div role="status">
    <h2 class="lead" tabindex="-1" bind:this={heading}>
      {#if vacant === 0}
        Every seat is filled
      {:else if toCall.length === 0}
        There is nobody to call
      {:else}
        Call {toCall.length === 1 ? 'this person' : `these ${people(toCall.length)}`}
      {/if}
    </h2>
    <p class="quiet">
      {#if vacant === 0}
        Tick anyone who drops out, and see at once whom to call.
      {:else}
        {counted(vacant, 'seat is', 'seats are')} vacant.
        {#if toCall.length > 0}Tick everyone who is missing before you call: each tick can change the advice.{/if}
      {/if}
    </p>
  </div>
  {#if toCall.length > 0}
    <ul aria-label="Whom to call">
      {#each toCall as { person, state } (person.id)}<Alternate {view} {person} {state} onmark={markAndReturn} />{/each}
    </ul>
  {/if}
  {#if stayEmpty > 0}<Callout tone="note">{explainEmptySeats(view, attendance)}</Callout>{/if}
</div>
