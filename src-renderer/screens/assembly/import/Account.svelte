<!-- @component Where the groups came from, and what in the files was not used. -->
<script lang="ts">
  import type { DerivedColumn } from '../../../../src-shared/assembly.ts';
  import { describePlace } from '../../../../src-shared/problems/problem.ts';
  import type { Unused } from '../../../../src-shared/reading/reading.ts';
  import { listed, quoted } from '../../../wording.ts';

  const { derived: worked, unused }: { derived: DerivedColumn[]; unused: Unused[] } = $props();

  function origin({ from, by }: DerivedColumn): string {
    const sources = listed(from.map(quoted));
    if (by === 'birth') return `Age worked out from ${sources}`;
    return by === 'lookup' ? `Looked up from ${sources}` : `From the answers under ${sources}`;
  }

  function describe(parts: Unused[]): string {
    const columns = parts.filter(({ kind }) => kind === 'column').map(({ label }) => quoted(label));
    const others = parts.flatMap(({ kind, label, rows = [] }) => {
      if (kind === 'rows') return `${describePlace({ row: rows[0], rows })} (${quoted(label)})`;
      return kind === 'block' ? `the cells ${label}` : kind === 'sheet' ? 'the whole sheet' : [];
    });
    const text = [
      ...(columns.length > 0 ? [`${columns.length > 1 ? 'the columns' : 'the column'} ${listed(columns)}`] : []),
      ...others,
    ].join('; ');
    return text[0].toUpperCase() + text.slice(1);
  }
</script>

{#snippet part(title: string, lines: [string, string][], hint: string)}
  <div class="stack">
    <div>
      <h2>{title}</h2>
      <p class="hint">{hint}</p>
    </div>
    <dl>
      {#each lines as [term, text], index (index)}
        <dt>{term}</dt>
        <dd class="quiet">{text}</dd>
      {/each}
    </dl>
  </div>
{/snippet}

{#if worked.length + unused.length > 0}
  <section class="card">
    {#if worked.length > 0}
      {@render part(
        'Groups from answers',
        worked.map((column) => [column.column, origin(column)]),
        'The answers stay as they were typed, with the group beside them.',
      )}
    {/if}
    {#if unused.length > 0}
      {@render part(
        'Not used',
        [...Map.groupBy(unused, ({ file, sheet }) => `${file}/${sheet}`).values()].map((parts) => [
          parts[0].sheet,
          describe(parts),
        ]),
        'These affect no choice. A list’s columns are kept all the same.',
      )}
    {/if}
  </section>
{/if}

<style>
  section {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(22rem, 1fr));
    gap: var(--space-5) var(--space-6);
  }

  dl {
    display: grid;
    grid-template-columns: fit-content(40%) 1fr;
    gap: var(--space-1) var(--space-4);
    overflow-wrap: anywhere;
  }

  dt {
    font-weight: 600;
  }
</style>
