<!-- @component The one way to show problems: each message once, with every place where it applies. -->
<script lang="ts">
  import { SvelteSet } from 'svelte/reactivity';
  import { t } from '../../src-shared/language/translator.ts';
  import type { Problem } from '../../src-shared/problems/problem.ts';
  import Callout from './Callout.svelte';
  import FaultDetails from './FaultDetails.svelte';
  import { groupProblems } from './problem-groups.ts';

  const FINDINGS_AT_FIRST = 3;
  const ROWS_AT_FIRST = 10;

  const { problems }: { problems: readonly Problem[] } = $props();
  const fault = $derived(problems.find(({ details }) => details)?.details);
  const kinds = $derived(groupProblems(problems.filter(({ details }) => !details)));
  const unfolded = new SvelteSet<string>();

  function placeOf(place: string, shown: number[], more: number): string {
    if (shown.length === 0) return place;
    const rows = shown.join(', ');
    return more > 0
      ? t(/* The place is a file, a sheet and a column */ '{place}, rows {rows} and {more, number} more', {
          place,
          rows,
          more,
        })
      : t(/* The place is a file, a sheet and a column */ '{place}, rows {rows}', { place, rows });
  }
</script>

{#if fault || kinds.length > 0}
  <ul class="stack" aria-label={t('Problems')}>
    {#if fault}
      <li>
        {#key fault}<Callout tone="error"><FaultDetails details={fault} /></Callout>{/key}
      </li>
    {/if}
    {#each kinds as { key, severity, findings } (key)}
      {@const whole = unfolded.has(key)}
      {@const hidden = findings.length - FINDINGS_AT_FIRST}
      <li>
        <Callout tone={severity}>
          {#each whole ? findings : findings.slice(0, FINDINGS_AT_FIRST) as { message, place, rows }, index (index)}
            {@const shown = whole ? rows : rows.slice(0, ROWS_AT_FIRST)}
            <div class="finding">
              <p>{message}</p>
              <p class="hint">
                {placeOf(place, shown, rows.length - shown.length)}
              </p>
            </div>
          {/each}
          {#if hidden > 0 || findings.some(({ rows }) => rows.length > ROWS_AT_FIRST)}
            <button class="link" aria-expanded={whole} onclick={() => unfolded.delete(key) || unfolded.add(key)}>
              {whole
                ? t('Show fewer')
                : hidden > 0
                  ? t('Show {hidden, number} more like this', { hidden })
                  : t('Show every row')}
            </button>
          {/if}
        </Callout>
      </li>
    {/each}
  </ul>
{/if}

<style>
  ul {
    gap: var(--space-2);
  }

  .finding + * {
    margin-top: var(--space-2);
  }
</style>
