<!-- @component The problems that can be put right on the screen, and the corrections made so far. -->
<script lang="ts">
  import type { ImportPreview, ReadingChoices, ValueMapping } from '../../../src-shared/reading.ts';
  import Choice from '../../components/Choice.svelte';
  import { counted, number } from '../../wording.ts';
  import { draft } from './draft.svelte.ts';
  import Match from './Match.svelte';

  const STRAYS_AT_ONCE = 12;

  const { preview }: { preview: ImportPreview } = $props();
  const { strays, missingFeatures, incomplete, columns } = $derived(preview);
  const { mappings = [], featureColumns = [], skipIncomplete = false } = $derived(draft.choices);
  const count = $derived(strays.length + missingFeatures.length + mappings.length + featureColumns.length + incomplete);

  let heading: HTMLElement | undefined = $state();

  /** A settled row leaves the list, and would take the keyboard's focus with it. */
  function settle(correction: (choices: ReadingChoices) => ReadingChoices): Promise<void> {
    heading?.focus({ preventScroll: true });
    return draft.correct(correction);
  }

  function map(mapping: ValueMapping): Promise<void> {
    return settle(({ mappings = [] }) => ({ mappings: [...mappings, mapping] }));
  }

  function unmap(mapping: ValueMapping): Promise<void> {
    return settle(({ mappings = [] }) => ({ mappings: mappings.filter((other) => other !== mapping) }));
  }

  function match(feature: string, column: string | null): Promise<void> {
    return settle(({ featureColumns = [] }) => ({
      featureColumns: [
        ...featureColumns.filter((other) => other.feature !== feature),
        ...(column === null ? [] : [{ feature, column }]),
      ],
    }));
  }

  function skip(skipIncomplete: boolean): Promise<void> {
    return draft.correct(() => ({ skipIncomplete }));
  }
</script>

{#if count > 0}
  <section class="card stack">
    <div>
      <h2 tabindex="-1" bind:this={heading}>Corrections</h2>
      <p class="hint">Understudy never guesses. Your file is not changed.</p>
    </div>
    <ul>
      {#each missingFeatures as { feature, suggestion } (feature)}
        <Match label="Column for {feature}" options={columns} {suggestion} onmatch={(column) => match(feature, column)}>
          The quotas name <strong>{feature}</strong>. Which column is that?
        </Match>
      {/each}
      {#each strays.slice(0, STRAYS_AT_ONCE) as { column, value, count, suggestion, options } (`${column}\n${value}`)}
        <Match label="Meaning of {value}" {options} {suggestion} onmatch={(to) => map({ column, from: value, to })}>
          What does <strong>“{value}”</strong> mean under {column}?
          <span class="hint">{counted(count, 'row')}</span>
        </Match>
      {/each}
      {#if strays.length > STRAYS_AT_ONCE}
        <li class="quiet">{number(strays.length - STRAYS_AT_ONCE)} more will follow as you settle these.</li>
      {/if}
      {#if incomplete > 0}
        <li>
          <Choice
            label="Leave out the {counted(incomplete, 'pool member')} with a blank answer"
            hint="They stay in the list of people, but cannot be chosen as alternates."
          >
            <input type="checkbox" checked={skipIncomplete} onchange={(event) => skip(event.currentTarget.checked)} />
          </Choice>
        </li>
      {/if}
      {#each featureColumns as { feature, column } (feature)}
        <li class="row spread">
          <p class="quiet">The quotas’ {feature} is the column “{column}”.</p>
          <button class="button bare small" onclick={() => match(feature, null)}>Undo</button>
        </li>
      {/each}
      {#each mappings as mapping (mapping)}
        <li class="row spread">
          <p class="quiet">“{mapping.from}” under {mapping.column} is read as “{mapping.to}”.</p>
          <button class="button bare small" onclick={() => unmap(mapping)}>Undo</button>
        </li>
      {/each}
    </ul>
  </section>
{/if}

<style>
  section {
    padding-bottom: var(--space-3);
  }

  ul > :global(li) {
    padding: var(--space-2) 0;
    border-top: 1px solid var(--line);
  }
</style>
