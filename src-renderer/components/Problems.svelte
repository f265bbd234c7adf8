<!-- @component The one way to show problems: each message once, with every place where it applies. -->
<script lang="ts">
  import { SvelteSet } from 'svelte/reactivity';
  import type { Problem } from '../../src-shared/problems/problem.ts';
  import { number } from '../wording.ts';
  import Callout from './Callout.svelte';
  import FaultDetails from './FaultDetails.svelte';
  import { groupProblems } from './problem-groups.ts';

  const FINDINGS_AT_FIRST = 3;
  const ROWS_AT_FIRST = 10;

  const { problems }: { problems: readonly Problem[] } = $props();
  const fault = $derived(problems.find(({ details }) => details)?.details);
  const kinds = $derived(groupProblems(problems.filter(({ details }) => !details)));
  const unfolded = new SvelteSet<string>();
</script>

{#if fault || kinds.length > 0}
  <ul class="stack" aria-label="Problems">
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
                {place}{rows.length > 0 ? `, rows ${shown.join(', ')}` : ''}
                {rows.length > shown.length ? `and ${number(rows.length - shown.length)} more` : ''}
              </p>
            </div>
          {/each}
          {#if hidden > 0 || findings.some(({ rows }) => rows.length > ROWS_AT_FIRST)}
            <button class="link" aria-expanded={whole} onclick={() => unfolded.delete(key) || unfolded.add(key)}>
              {whole ? 'Show fewer' : hidden > 0 ? `Show ${number(hidden)} more like this` : 'Show every row'}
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
