<!-- @component One alternate: how to reach them, and their answer. -->
<script lang="ts">
  import type { Group } from '../../../src-shared/assembly.ts';
  import { msg } from '../../../src-shared/language/message.ts';
  import { say, t } from '../../../src-shared/language/translator.ts';
  import { takesNewcomers } from '../../../src-shared/record.ts';
  import type { AttendanceView } from '../../../src-shared/views.ts';
  import Badge from '../../components/Badge.svelte';
  import { cellOf, contactOf } from '../../components/person-columns.ts';
  import { groupName, listed, quoted } from '../../wording.ts';
  import type { Marking } from './marking.ts';
  import { profileOf } from './person-words.ts';

  const MARKED = {
    seated: { tone: 'good', text: msg(/* Said of one person */ 'Seated') },
    declined: { tone: 'warning', text: msg('Declined') },
    dropped: { tone: 'warning', text: msg('Dropped out') },
  } as const;

  const {
    view,
    person,
    state,
    fromPool,
    onmark,
    short = [],
  }: Pick<Marking, 'view' | 'onmark'> & { short?: Group[] } & AttendanceView['alternates'][number] = $props();
  const { id, name } = $derived(person);
  const contact = $derived(contactOf(view, person));
  const fills = $derived(short.filter(({ feature, value }) => cellOf(view, person, feature) === value));
  const disabled = $derived(view.schedule.finishedAt !== null);
</script>

<li>
  <div class="who">
    <strong>{name}</strong>
    {#if contact.length === 0 && id !== name}<span class="hint">{id}</span>{/if}
    {#if fromPool}<Badge text={t('From the pool')} />{/if}
    {#if contact.length > 0}
      <p class="row contact">
        {#each contact as detail, index (index)}<span>{detail}</span>{/each}
      </p>
    {/if}
  </div>
  <div class="row">
    {#if state === 'standby'}
      <button
        class="button"
        disabled={disabled || !takesNewcomers(view.schedule)}
        aria-label={t('Seated: {name}', { name })}
        onclick={() => onmark(id, 'seated')}
      >
        {t('Seated')}
      </button>
      <button
        class="button"
        {disabled}
        aria-label={t('Cannot come: {name}', { name })}
        onclick={() => onmark(id, 'declined')}
      >
        {t('Cannot come')}
      </button>
    {:else}
      <Badge tone={MARKED[state].tone} text={say(MARKED[state].text)} />
      <button
        class="button bare"
        {disabled}
        aria-label={t('Take back: {name}', { name })}
        onclick={() => onmark(id, state === 'dropped' ? 'seated' : 'cleared')}
      >
        {t('Take back')}
      </button>
    {/if}
  </div>
  <p class="hint">
    {profileOf(view, person)}
    {#if fills.length > 0}<br />{t('Fills a gap in {groups}.', {
        groups: listed(fills.map((group) => quoted(groupName(group)))),
      })}{/if}
  </p>
</li>

<style>
  li {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0 var(--space-2);
    padding: var(--space-3) 0;
    border-top: 1px solid var(--line);

    &:last-child {
      padding-bottom: 0;
    }
  }

  .who {
    flex: 1 1 9rem;
    min-width: 0;
  }

  li > .hint {
    flex-basis: 100%;
  }

  .contact {
    gap: 0 var(--space-3);
    overflow-wrap: anywhere;
  }
</style>
