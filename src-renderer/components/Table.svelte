<!-- @component The one table. A `long` one fills the room it is given, renders only the rows in sight, and can be
sorted and searched. -->
<script lang="ts" generics="Row">
  import ArrowDown from '@lucide/svelte/icons/arrow-down';
  import ArrowUp from '@lucide/svelte/icons/arrow-up';
  import type { Snippet } from 'svelte';
  import { SvelteMap } from 'svelte/reactivity';
  import { Virtualizer } from 'virtua/svelte';
  import { t } from '../../src-shared/language/translator.ts';
  import { fittedWidth, fold, neededWidths, sortedPositions } from './table.ts';
  import type { Column, Order } from './table.ts';

  interface Props {
    label: string;
    rows: readonly Row[];
    columns: Column<Row>[];
    long?: boolean;
    /** Shown beside the search box. */
    tools?: Snippet;
  }

  const ROW_PIXELS = 38;
  /** Enough for a telephone number. */
  const WRAPPED_REM = 8.5;
  /** Rows are counted from 1, and the headings come first. */
  const FIRST_ROW = 2;

  const { label, rows, columns, long = false, tools }: Props = $props();
  let scroller: HTMLElement | undefined = $state();
  let search = $state('');
  let lastFocused = $state(0);
  let order: Order | null = $state.raw(null);

  /** By heading, for the columns that were found too narrow. */
  const widened = new SvelteMap<string, number>();

  const planned = $derived(columns.map((column) => column.width ?? fittedWidth(rows, column)));
  // Text that can wrap does so before the table scrolls sideways.
  const widths = $derived(
    columns.map(({ heading, width, cell }, at) => {
      const wraps = !width && (!long || cell);
      return Math.max(wraps ? Math.min(planned[at], WRAPPED_REM) : planned[at], widened.get(heading) ?? 0);
    }),
  );
  const tracks = $derived(
    widths.map((rem, at) => (columns[at].width ? `${rem}rem` : `minmax(${rem}rem, ${planned[at]}fr)`)),
  );
  const texts = $derived(rows.map((row) => fold(columns.map((column) => column.value(row)).join('\n'))));
  const sorted = $derived.by(() =>
    order ? sortedPositions(rows, columns[order.column], order.descending) : [...rows.keys()],
  );
  const shown = $derived.by(() => {
    const words = fold(search).split(/\s+/).filter(Boolean);
    const all = words.length > 0 ? texts : [];
    return sorted.filter((position) => words.every((word) => all[position].includes(word))).map((at) => rows[at]);
  });

  const tabStop = $derived(Math.min(lastFocused, shown.length - 1));

  /** Rows come and go as the table scrolls, and the typeface may arrive after them. */
  function keepWordsWhole(table: HTMLElement): () => void {
    let frame = 0;
    const widen = (): void => {
      for (const [at, rem] of neededWidths(table)) if (rem > widths[at]) widened.set(columns[at].heading, rem);
    };
    const soon = (): void => {
      cancelAnimationFrame(frame);
      frame = requestAnimationFrame(widen);
    };
    const [changes, sizes] = [new MutationObserver(soon), new ResizeObserver(soon)];
    changes.observe(table, { childList: true, characterData: true, subtree: true });
    sizes.observe(table);
    document.fonts.addEventListener('loadingdone', soon);
    return () => {
      for (const observer of [changes, sizes]) observer.disconnect();
      document.fonts.removeEventListener('loadingdone', soon);
      cancelAnimationFrame(frame);
    };
  }

  function backToTop(): void {
    lastFocused = 0;
    scroller?.scrollTo({ top: 0 });
  }

  function moveByArrow(event: KeyboardEvent, index: number): void {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    const row = step && `tbody [aria-rowindex="${index + step + FIRST_ROW}"]`;
    const control = row && scroller?.querySelector<HTMLElement>(`${row} :is(input, button)`);
    if (!control) return;
    event.preventDefault();
    control.focus();
  }

  function sortBy(column: number): void {
    order = { column, descending: order?.column === column && !order.descending };
    backToTop();
  }
</script>

{#snippet cells(row: Row, position: number)}
  {#each columns as { value, cell, numeric, width }, index (index)}
    <td
      class={{ numeric, text: !cell, fitted: !cell && !width }}
      title={long && !cell ? String(value(row)) : undefined}
    >
      {#if cell}{@render cell(row, position === tabStop ? 0 : -1)}{:else}{value(row)}{/if}
    </td>
  {/each}
{/snippet}

<div class={['frame', { long }]}>
  {#if long}
    <div class="row tools">
      <input
        type="search"
        placeholder={t('Search')}
        aria-label={t(/* The label names a table, and stands by itself */ 'Search {label}', { label })}
        bind:value={search}
        oninput={backToTop}
      />
      {@render tools?.()}
      <span class="hint" role="status">
        {search
          ? t('{shown, number} of {count, plural, one {# row} other {# rows}}', {
              shown: shown.length,
              count: rows.length,
            })
          : t('{count, plural, one {# row} other {# rows}}', { count: rows.length })}
      </span>
    </div>
  {/if}
  <!-- svelte-ignore a11y_no_noninteractive_tabindex (a keyboard can only scroll what it can focus) -->
  <div class="scroller" role="group" aria-label={label} tabindex="0" bind:this={scroller}>
    <table
      aria-label={label}
      aria-rowcount={shown.length + 1}
      style:--tracks={tracks.join(' ')}
      style:min-width="{widths.reduce((sum, width) => sum + width, 0)}rem"
      {@attach keepWordsWhole}
    >
      <thead>
        <tr aria-rowindex="1">
          {#each columns as { heading, numeric, control, width }, index (index)}
            {@const direction = order?.column === index ? (order.descending ? 'descending' : 'ascending') : undefined}
            <th scope="col" class={{ numeric }} aria-sort={direction} style:--width={width ? `${width}rem` : null}>
              {#if long}
                <button onclick={() => sortBy(index)}>
                  <span>{heading}</span>
                  {#if direction === 'ascending'}<ArrowUp />{:else if direction}<ArrowDown />{/if}
                </button>
              {:else}
                {heading}
                {@render control?.(heading)}
              {/if}
            </th>
          {/each}
        </tr>
      </thead>
      {#if long}
        <Virtualizer
          data={shown}
          as="tbody"
          item="tr"
          itemSize={ROW_PIXELS}
          startMargin={ROW_PIXELS}
          scrollRef={scroller}
          keepMounted={tabStop < 0 ? [] : [tabStop]}
          itemProps={({ index }) => ({
            'aria-rowindex': index + FIRST_ROW,
            onfocusin: () => (lastFocused = index),
            onkeydown: (event: KeyboardEvent) => moveByArrow(event, index),
          })}
          children={cells}
        />
      {:else}
        <tbody>
          {#each shown as row, index (index)}
            <tr aria-rowindex={index + FIRST_ROW}>{@render cells(row, index)}</tr>
          {/each}
        </tbody>
      {/if}
    </table>
    {#if shown.length === 0}
      <p class="quiet">
        {search ? t('Nothing matches “{search}”. Try fewer letters.', { search }) : t('There is nobody here.')}
      </p>
    {/if}
  </div>
</div>

<style>
  .frame {
    --row: 2.375rem;
    display: flex;
    flex: none;
    flex-direction: column;
    min-width: 0;
    overflow: hidden;
    border: 1px solid var(--line);
    border-radius: var(--radius-card);
    background: var(--surface);
  }

  .tools {
    padding: var(--space-2) var(--space-3);
    border-bottom: 1px solid var(--line);

    input {
      width: 14rem;
    }

    .hint {
      margin-left: auto;
    }
  }

  .scroller {
    position: relative;
    overflow: auto;
    outline-offset: -2px;
    scroll-padding-top: var(--row);

    > p {
      padding: var(--space-5);
    }
  }

  table,
  thead,
  table :global(tbody) {
    display: block;
  }

  table :global(tr) {
    display: grid;
    grid-template-columns: var(--tracks);
    align-items: center;
    min-height: var(--row);
  }

  table :global(tbody tr) {
    border-top: 1px solid var(--line);
  }

  thead {
    position: sticky;
    top: 0;
    z-index: 1;
    background: var(--surface-quiet);
  }

  th,
  td {
    min-width: 0;
    padding: var(--space-1) var(--space-3);
    text-align: left;
  }

  th {
    color: var(--text-quiet);
    font-size: var(--text-s);
    font-weight: 600;
    overflow-wrap: normal;

    button {
      display: inline-flex;
      align-items: center;
      gap: var(--space-1);
      max-width: calc(100% + var(--space-3));
      min-height: 1.5rem;
      min-width: 1.5rem;
      padding: 0;
      border: 0;
      background: none;
      cursor: pointer;
    }
  }

  .numeric {
    font-variant-numeric: tabular-nums;
    text-align: right;
  }

  .long {
    flex: 1 0 18rem;
    min-height: 18rem;

    .scroller {
      flex: 1 1 0;
    }

    .text,
    th span {
      overflow: hidden;
      text-overflow: ellipsis;
      white-space: nowrap;
    }

    :global(tbody tr:hover) {
      background: var(--ground);
    }
  }

  /* On paper it is a true table, whose headings repeat on every page. */
  @media print {
    .frame,
    .scroller {
      display: block;
      overflow: visible;
      border: 0;
    }

    table {
      display: table;
      width: 100%;
      min-width: 0 !important;
      border-collapse: collapse;
    }

    thead {
      position: static;
      display: table-header-group;
    }

    th {
      width: var(--width, auto);

      /* The fixed widths give way before a column of words is squeezed. */
      &:first-child {
        min-width: 9rem;
      }
    }

    table :global(tbody) {
      display: table-row-group;
    }

    table :global(tr) {
      display: table-row;
      border-bottom: 1px solid var(--line);
      break-inside: avoid;
    }
  }
</style>
