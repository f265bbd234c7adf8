<script lang="ts">
  import { msg } from '../../../src-shared/language/message.ts';
  import type { Message } from '../../../src-shared/language/message.ts';
  import { t } from '../../../src-shared/language/translator.ts';
  import { takesNewcomers } from '../../../src-shared/record.ts';
  import type { Widening } from '../../../src-shared/record.ts';
  import Sentence from '../../components/Sentence.svelte';
  import { meetsQuota } from '../../groups.ts';
  import { stepAddress } from '../../router.svelte.ts';
  import Alternate from './Alternate.svelte';
  import type { Marking } from './marking.ts';
  import Offers from './Offers.svelte';
  import { sittingIn } from './recording.svelte.ts';

  const { view, attendance, onmark, onwiden }: Marking = $props();
  const { vacant, widening } = $derived(attendance);
  const toCall = $derived(attendance.alternates.filter(({ person }) => attendance.call.includes(person.id)));
  const short = $derived(attendance.groups.filter(({ now, min }) => now < min));
  const missed = $derived(attendance.groups.filter((group) => !meetsQuota(group, group.after)).length);
  const withExtras = $derived(attendance.panel.some(({ extra }) => extra));
  const present = $derived(sittingIn(attendance).length);
  const { joinUntil, finishedAt } = $derived(view.schedule);
  const isOpen = $derived(takesNewcomers(view.schedule) && !finishedAt);

  function headline(): string {
    if (vacant === 0) return t('Every seat is filled');
    if (!isOpen) return t('Nobody is called any more');
    if (toCall.length > 0)
      return t('{count, plural, one {Call this person} other {Call these # people}}', { count: toCall.length });
    if (withExtras && present >= view.panel) return t('The extras make up for those who left');
    if (attendance.groups.length === 0) return t('There are no quotas to go by');
    if (widening.fromPool) return widening.fillEverySeat ? t('There is nobody to call') : t('Nobody suits the quotas');
    return attendance.alternates.some(({ state }) => state === 'standby')
      ? t('No alternate suits the quotas')
      : t('Nobody is on standby');
  }

  /** The last line of the card, under the note. */
  let note: HTMLElement | undefined = $state();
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

{#snippet inForce(way: keyof Widening, words: Message, off: string)}
  <div class="row in-force">
    <p><Sentence of={words} /></p>
    <button class="button small" onclick={() => widenAndReturn(way, false)}>{off}</button>
  </div>
{/snippet}

<div class="card stack">
  <div class="stack status" role="status">
    <h2 class="lead" tabindex="-1" bind:this={heading}>{headline()}</h2>
    {#if isOpen && widening.fromPool}
      {@render inForce(
        'fromPool',
        msg('<b>Calling on the pool</b>, wherever it does better.'),
        t('Call alternates only'),
      )}
    {/if}
    {#if isOpen && widening.fillEverySeat}
      {@render inForce(
        'fillEverySeat',
        msg('<b>Filling every seat</b>, even at a cost to the quotas.'),
        t('Put the quotas first'),
      )}
    {/if}
    <p class="quiet">
      {#if !isOpen}
        {#if !finishedAt && joinUntil}{t('Newcomers could join up to meeting {meeting}.', { meeting: joinUntil })}{/if}
        {t('The panel has {count, plural, one {# member} other {# members}}.', { count: present })}
      {:else if vacant === 0}
        {t('Tick anyone who drops out, and see at once whom to call.')}
        {t('Someone who is only absent this once keeps their seat.')}
        {#if withExtras}{t('Until then the extras may put some groups over their quota.')}{/if}
      {:else}
        {#if withExtras}
          {t(
            'With the extras, {count, plural, one {# person remains} other {# people remain}} for a panel of {seats, number}.',
            { count: present, seats: view.panel },
          )}
        {:else}
          {t('{count, plural, one {# seat is} other {# seats are}} vacant.', { count: vacant })}
        {/if}
        {#if toCall.length > 0}
          {t('Tick everyone who has dropped out before you call: each tick can change the advice.')}
          {t('Press “Seated” as soon as someone agrees to come.')}
          {#if !widening.fromPool && missed > 0}
            <strong>
              <Sentence
                of={msg(
                  'These calls leave {missed, plural, one {# quota} other {# quotas}} missed: read <link>the note under the names</link> before you seat anyone.',
                  { missed },
                )}
              >
                {#snippet link(words)}<button class="link" onclick={() => note?.scrollIntoView({ block: 'nearest' })}>
                    {words}
                  </button>{/snippet}
              </Sentence>
            </strong>
          {/if}
        {/if}
      {/if}
      {#if isOpen && !view.run && toCall.length === 0}
        <Sentence of={msg('No alternates have been chosen yet. <link>Choose them</link>')}>
          {#snippet link(words)}<a href={stepAddress(view.id, 'alternates')}>{words}</a>{/snippet}
        </Sentence>
      {/if}
    </p>
  </div>
  {#if toCall.length > 0}
    <ul aria-label={t('Whom to call')}>
      {#each toCall as one (one.person.id)}<Alternate {view} {...one} {short} onmark={markAndReturn} />{/each}
    </ul>
  {/if}
  {#if isOpen}<Offers {view} {attendance} onwiden={widenAndReturn} />{/if}
  {#if toCall.length > 0}<p class="hint" bind:this={note}>
      {t('Where several would serve the quotas equally well, one is picked at random.')}
    </p>{/if}
</div>

<style>
  .status {
    gap: var(--space-1);
  }

  .in-force {
    padding: var(--space-2) var(--space-3);
    border-radius: var(--radius);
    background: var(--warning-ground);

    p {
      flex: 1 1 12rem;
    }
  }
</style>
