<!-- @component Matches that Understudy suggests. None counts until the organiser accepts it. -->
<script lang="ts">
  import type { Match } from '../../../../src-shared/history.ts';
  import { t } from '../../../../src-shared/language/translator.ts';
  import { listed, quoted } from '../../../wording.ts';
  import { givenName, keptApart } from './matches.ts';
  import type { OpenHistory } from './open-history.svelte.ts';

  const { history }: { history: OpenHistory } = $props();
  const { suggestions, remembered } = $derived(history.matching);
  let heading: HTMLElement | undefined = $state();

  function describe(matches: Match[]): string {
    const changes = Map.groupBy(
      matches.filter((match) => match.as !== givenName(match)),
      ({ as }) => as,
    );
    return [...changes]
      .map(([as, same]) =>
        t('Count {names} as {name}', { names: listed(same.map(givenName).map(quoted)), name: quoted(as) }),
      )
      .join('; ');
  }

  async function decide(remember: Match[]): Promise<void> {
    await history.match({ remember });
    // The button that was pressed is gone.
    heading?.focus({ preventScroll: true });
  }
</script>

<section class="card stack">
  <div class="row spread">
    <div>
      <h2 class="lead" tabindex="-1" bind:this={heading}>
        {suggestions.length > 0
          ? t('{count, plural, one {# match} other {# matches}} to check', { count: suggestions.length })
          : t('No suggestions are waiting')}
      </h2>
      <p class="quiet">
        {#if suggestions.length === 0 && remembered.length > 0}{t('Your answers are in use.')}{/if}
        {suggestions.length > 0
          ? t('Nothing is matched until you accept it. Your answers are remembered for every assembly.')
          : t('If two names below mean the same group, match or merge them yourself.')}
      </p>
    </div>
    {#if suggestions.length > 1}
      <button class="button primary" onclick={() => decide(suggestions.flatMap(({ matches }) => matches))}>
        {t('Accept all')}
      </button>
    {/if}
  </div>
  {#if suggestions.length > 0}
    <ul aria-label={t('Suggested matches')}>
      {#each suggestions as { matches, reason } (JSON.stringify(matches))}
        {@const words = describe(matches)}
        {@const [{ feature, value }] = matches}
        <li class="row">
          <p>
            <strong>{words}</strong>
            <span class="hint">
              {value === undefined ? t('A whole feature.') : t('In {feature}.', { feature })}
              {reason}
            </span>
          </p>
          <button
            class="button small"
            aria-label={t('Accept: {suggestion}', { suggestion: words })}
            onclick={() => decide(matches)}
          >
            {t('Accept')}
          </button>
          <button
            class="button bare small"
            aria-label={t('Turn down: {suggestion}', { suggestion: words })}
            onclick={() => decide(matches.map(keptApart))}
          >
            {t('Turn down')}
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
