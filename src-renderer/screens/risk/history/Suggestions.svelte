<!-- @component Matches that Understudy suggests. None counts until the organiser accepts it. -->
<script lang="ts">
  import type { Match } from '../../../../src-shared/history.ts';
  import { counted } from '../../../../src-shared/wording.ts';
  import { listed, quoted } from '../../../wording.ts';
  import { givenName, keptApart } from './matches.ts';
  import type { OpenHistory } from './open-history.svelte.ts';

  const { history }: { history: OpenHistory } = $props();
  const { suggestions } = $derived(history.matching);
  let heading: HTMLElement | undefined = $state();

  function describe(matches: Match[]): string {
    const changes = Map.groupBy(
      matches.filter((match) => match.as !== givenName(match)),
      ({ as }) => as,
    );
    const parts = [...changes].map(([as, same]) => `${listed(same.map(givenName).map(quoted))} as ${quoted(as)}`);
    return `Count ${parts.join('; ')}`;
  }

  async function decide(remember: Match[]): Promise<void> {
    await history.match({ remember });
    // The button that was pressed is gone, or now belongs to another suggestion.
    heading?.focus({ preventScroll: true });
  }
</script>

<section class="card stack">
  <div class="row spread">
    <div>
      <h2 class="lead" tabindex="-1" bind:this={heading}>
        {suggestions.length > 0
          ? `${counted(suggestions.length, 'match', 'matches')} to check`
          : 'No suggestions are waiting'}
      </h2>
      <p class="quiet">
        {suggestions.length > 0
          ? 'Nothing is matched until you accept it. Your answers are remembered for every assembly.'
          : 'If two names below mean the same group, match or merge them yourself.'}
      </p>
    </div>
    {#if suggestions.length > 1}
      <button class="button primary" onclick={() => decide(suggestions.flatMap(({ matches }) => matches))}>
        Accept all
      </button>
    {/if}
  </div>
  {#if suggestions.length > 0}
    <ul aria-label="Suggested matches">
      {#each suggestions as { matches, reason }, index (index)}
        {@const words = describe(matches)}
        {@const [{ feature, value }] = matches}
        <li class="row">
          <p>
            <strong>{words}</strong>
            <span class="hint">{value === undefined ? 'A whole feature' : `In ${feature}`}. {reason}</span>
          </p>
          <button class="button small" aria-label="Accept: {words}" onclick={() => decide(matches)}>Accept</button>
          <button
            class="button bare small"
            aria-label="Turn down: {words}"
            onclick={() => decide(matches.map(keptApart))}
          >
            Turn down
          </button>
        </li>
      {/each}
    </ul>
  {/if}
</section>

<style>
  ul {
    margin-bottom: calc(-1 * var(--space-2));
  }

  li {
    padding: var(--space-2) 0;
    border-top: 1px solid var(--line);

    p {
      flex: 1 1 16rem;
    }
  }

  .hint {
    display: block;
  }
</style>
