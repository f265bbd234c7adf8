<script lang="ts">
  import { takesNewcomers } from '../../../src-shared/record.ts';
  import { counted } from '../../../src-shared/wording.ts';
  import { people } from '../../wording.ts';
  import Alternate from './Alternate.svelte';
  import type { Marking } from './marking.ts';
  import Offers from './Offers.svelte';

  const { view, attendance, onmark, onwiden }: Marking = $props();
  const { vacant } = $derived(attendance);
  const toCall = $derived(attendance.alternates.filter(({ person }) => attendance.call.includes(person.id)));
  const withExtras = $derived(attendance.panel.some(({ extra }) => extra));
  const present = $derived(
    attendance.panel.filter(({ dropped }) => !dropped).length +
      attendance.alternates.filter(({ state }) => state === 'seated').length,
  );
  const isOpen = $derived(takesNewcomers(view.schedule));
  let heading: HTMLElement | undefined = $state();

  /** A marked person leaves the list, and would take the keyboard's focus with them. */
  const markAndReturn: Marking['onmark'] = (personId, mark) => {
    heading?.focus();
    return onmark(personId, mark);
  };
  const widenAndReturn: Marking['onwiden'] = (way, on) => {
    heading?.focus();
    return onwiden(way, on);
  };
</script>

<div class="card stack">
  <div role="status">
    <h2 class="lead" tabindex="-1" bind:this={heading}>
      {#if vacant === 0}
        Every seat is filled
      {:else if !isOpen}
        Nobody is called any more
      {:else if toCall.length === 0}
        There is nobody to call
      {:else}
        Call {toCall.length === 1 ? 'this person' : `these ${people(toCall.length)}`}
      {/if}
    </h2>
    <p class="quiet">
      {#if !isOpen}
        Newcomers could join up to meeting {view.schedule.joinUntil}. The panel has {counted(present, 'member')}.
      {:else if vacant === 0}
        Tick anyone who drops out, and see at once whom to call.
        {#if withExtras}Until then the extras may put some groups over their quota.{/if}
      {:else}
        {#if withExtras}
          With the extras, {counted(present, 'person remains', 'people remain')} for a panel of {view.panel}.
        {:else}
          {counted(vacant, 'seat is', 'seats are')} vacant.
        {/if}
        {#if toCall.length > 0}Tick everyone who is missing before you call: each tick can change the advice.{/if}
      {/if}
    </p>
  </div>
  {#if toCall.length > 0}
    <ul aria-label="Whom to call">
      {#each toCall as one (one.person.id)}<Alternate {view} {...one} onmark={markAndReturn} />{/each}
    </ul>
  {/if}
  {#if isOpen}<Offers {view} {attendance} onwiden={widenAndReturn} />{/if}
</div>
