<script lang="ts">
  import { say, t } from '../../../../src-shared/language/translator.ts';
  import type { SheetPreview, SheetRole } from '../../../../src-shared/reading/reading.ts';
  import type { ColumnRole } from '../../../../src-shared/reading/rules.ts';
  import Table from '../../../components/Table.svelte';
  import type { Column } from '../../../components/table.ts';
  import { draft } from './draft.svelte.ts';
  import { LOOKUP_ROLE_NAMES, PEOPLE_ROLE_NAMES, QUOTA_ROLE_NAMES, SHEET_ROLE_NAMES } from './role-names.ts';

  const SAMPLE_ROWS = 4;

  const { sheet }: { sheet: SheetPreview } = $props();
  const { key } = $derived(sheet);
  const tab = $derived(sheet.name && sheet.name !== sheet.file ? `${sheet.file}: ${sheet.name}` : sheet.file);
  const title = $derived(sheet.block ? t('{sheet}, cells {cells}', { sheet: tab, cells: sheet.block }) : tab);
  const roleNames = $derived(
    sheet.role === 'quotas' ? QUOTA_ROLE_NAMES : sheet.role === 'lookup' ? LOOKUP_ROLE_NAMES : PEOPLE_ROLE_NAMES,
  );

  // Another role or header row gives other columns, so both drop the corrections to the old ones.
  function setRole(role: SheetRole): Promise<void> {
    return draft.correctSheet(key, ({ headerRow }) => ({ key, role, headerRow }));
  }

  async function setHeaderRow(input: HTMLInputElement): Promise<void> {
    const headerRow = input.valueAsNumber;
    if (input.reportValidity()) await draft.correctSheet(key, ({ role }) => ({ key, role, headerRow }));
  }

  function setColumn(heading: string, role: ColumnRole): Promise<void> {
    return draft.correctSheet(key, (choice) => ({
      ...choice,
      columns: [...(choice.columns ?? []).filter((column) => column.heading !== heading), { heading, role }],
    }));
  }

  const columns: Column<SheetPreview['sample'][number]>[] = $derived([
    { heading: t('Row'), value: ({ row }) => row, width: 3.5, numeric: true },
    ...sheet.columns.map(({ heading }, index) => ({
      heading,
      value: ({ cells }: { cells: string[] }) => cells[index],
      control: rolePicker,
      width: 11,
    })),
  ]);
</script>

{#snippet rolePicker(heading: string)}
  <select
    class="role"
    aria-label={t('Role of column {heading}', { heading })}
    value={sheet.columns.find((column) => column.heading === heading)?.role}
    onchange={(event) => setColumn(heading, event.currentTarget.value as ColumnRole)}
  >
    {#each Object.entries(roleNames) as [role, name] (role)}
      <!-- A column of people has quotas because the quotas name it. -->
      <option
        value={role}
        disabled={role === 'key' || (role === 'feature' && sheet.role !== 'quotas' && sheet.role !== 'lookup')}
      >
        {say(name)}
      </option>
    {/each}
  </select>
{/snippet}

<div class="stack sheet" role="group" aria-label={t('Sheet {title}', { title })}>
  <div class="row spread">
    <p>
      <strong>{title}</strong>
      <span class="hint">
        {t('{rows, plural, one {# row} other {# rows}}, {columns, plural, one {# column} other {# columns}}', {
          rows: sheet.rows,
          columns: sheet.columns.length,
        })}
      </span>
    </p>
    <div class="row settings">
      <label class="row">
        {t(/* What a sheet contains. A list to choose from follows */ 'Holds')}
        <select value={sheet.role} onchange={(event) => setRole(event.currentTarget.value as SheetRole)}>
          {#each Object.entries(SHEET_ROLE_NAMES) as [role, name] (role)}<option value={role}>
              {say(name)}
            </option>{/each}
        </select>
      </label>
      <label class="row">
        {t(/* The number of the row follows */ 'Headings in row')}
        <input type="number" min="1" required value={sheet.headerRow} onchange={(e) => setHeaderRow(e.currentTarget)} />
      </label>
    </div>
  </div>
  {#if sheet.role !== 'ignored'}<Table
      label={t('First rows of {title}', { title })}
      rows={sheet.sample.slice(0, SAMPLE_ROWS)}
      {columns}
    />{/if}
</div>

<style>
  .sheet {
    padding-top: var(--space-3);
    border-top: 1px solid var(--line);
  }

  .settings {
    column-gap: var(--space-5);
  }

  select.role {
    display: block;
    width: 100%;
    height: 1.875rem;
    margin: var(--space-1) 0;
    padding: 0 var(--space-1);
    color: var(--text);
  }
</style>
