<!-- @component One alternate: how to reach them, and their answer. -->
<script lang="ts">
  import type { AttendanceView } from '../../../src-shared/views.ts';
  import Badge from '../../components/Badge.svelte';
  import { cellOf } from '../../components/person-columns.ts';
  import { featuresOf } from '../../groups.ts';
  import type { Marking } from './marking.ts';

  const MARKED = {
    seated: { tone: 'good', text: 'Seated' },
    declined: { tone: 'warning', text: 'Cannot come' },
    dropped: { tone: 'warning', text: 'Dropped out' },
  } as const;

  const {
    view,
    person,
    state,
    fromPool,
    onmark,
  }: Pick<Marking, 'view' | 'onmark'> & AttendanceView['alternates'][number] = $props();
  const { id, name } = $derived(person);
  const contact = $derived(view.roles.contact.map((heading) => cellOf(view, person, heading)).filter(Boolean));
  const profile = $derived(
    featuresOf(view.groups).map((feature) => {
      const value = cellOf(view, person, feature);
      // A bare “Yes” or “2” says nothing without its feature.
      return value.length > 3 ? value : `${feature}: ${value}`;
    }),
  );
</script>

<li>
  <div class="who">
    <strong>{name}</strong>
    {#if contact.length === 0 && id !== name}<span class="hint">{id}</span>{/if}
    {#if fromPool}<Badge text="From the pool" />{/if}
    {#if contact.length > 0}
      <p class="row contact">
        {#each contact as detail, index (index)}<span>{detail}</span>{/each}
      </p>
    {/if}
  </div>
  {#if state === 'standby'}
    <button class="button" aria-label="Seated: {name}" onclick={() => onmark(id, 'seated')}>Seated</button>
    <button class="button" aria-label="Cannot come: {name}" onclick={() => onmark(id, 'declined')}>Cannot come</button>
  {:else}
    <Badge {...MARKED[state]} />
    <button
      class="button bare"
      aria-label="Take back: {name}"
      onclick={() => onmark(id, state === 'dropped' ? 'seated' : 'cleared')}
    >
      Take back
    </button>
  {/if}
  <p class="hint">{profile.join(' · ')}</p>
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
    flex: 1 1 13rem;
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
