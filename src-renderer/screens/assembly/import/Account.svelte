<!-- @component Where the groups came from, and what in the files was not used. -->
<script lang="ts">
  import type { DerivedColumn } from '../../../../src-shared/assembly.ts';
  import { t } from '../../../../src-shared/language/translator.ts';
  import { describePlace } from '../../../../src-shared/problems/problem.ts';
  import type { Unused } from '../../../../src-shared/reading/reading.ts';
  import { columnName, listed, quoted } from '../../../wording.ts';

  const { derived: worked, unused }: { derived: DerivedColumn[]; unused: Unused[] } = $props();

  function origin({ from, by }: DerivedColumn): string {
    const columns = listed(from.map(columnName).map(quoted));
    if (by === 'birth') return t('Age worked out from {columns}', { columns });
    return by === 'lookup'
      ? t('Looked up from {columns}', { columns })
      : t('From the answers under {columns}', { columns });
  }

  function describe(parts: Unused[]): string {
    const columns = parts.filter(({ kind }) => kind === 'column').map(({ label }) => quoted(label));
    const others = parts.flatMap(({ kind, label, rows = [] }) => {
      if (kind === 'rows') return `${quoted(label)} (${describePlace({ row: rows[0], rows })})`;
      return kind === 'block' ? t('The cells {cells}', { cells: label }) : kind === 'sheet' ? t('The whole sheet') : [];
    });
    const named = t('{count, plural, one {The column {columns}} other {The columns {columns}}}', {
      count: columns.length,
      columns: listed(columns),
    });
    return [...(columns.length > 0 ? [named] : []), ...others].join('; ');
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
        t('Groups from answers'),
        worked.map((column) => [column.column, origin(column)]),
        t('The answers stay as they were typed, with the group beside them.'),
      )}
    {/if}
    {#if unused.length > 0}
      {@render part(
        t('Not used'),
        [...Map.groupBy(unused, ({ file, sheet }) => `${file}/${sheet}`).values()].map((parts) => [
          parts[0].sheet,
          describe(parts),
        ]),
        t('These affect no choice. A list’s columns are kept all the same.'),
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
