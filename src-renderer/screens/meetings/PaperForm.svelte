<!-- @component A table to be filled in by hand. Its headings come again on every printed page. -->
<script lang="ts" module>
  export interface FormColumn<Row> {
    heading: string;
    /** Without it, the column has a box to tick. */
    value?: (row: Row) => string;
    /** `whole` is never wrapped, `name` is not squeezed by longer columns, and `room` takes half of the width. */
    looks?: ('bold' | 'whole' | 'name' | 'room')[];
  }
</script>

<script lang="ts" generics="Row">
  interface Props {
    label: string;
    rows: readonly Row[];
    columns: FormColumn<Row>[];
    /** Stands above the headings, and so on every page. */
    heading?: string;
  }

  const { label, rows, columns, heading: above }: Props = $props();
</script>

<table aria-label={label}>
  <thead>
    {#if above}<tr><td class="hint" colspan={columns.length}>{above}</td></tr>{/if}
    <tr>
      {#each columns as { heading, value }, at (at)}<th scope="col" class={{ tick: !value }}>{heading}</th>{/each}
    </tr>
  </thead>
  <tbody>
    {#each rows as row, index (index)}
      <tr>
        {#each columns as { value, looks }, at (at)}
          {#if value}<td class={looks}>{value(row)}</td>{:else}<td class="tick"><span class="box"></span></td>{/if}
        {/each}
      </tr>
    {/each}
  </tbody>
</table>

<style>
  table {
    width: 100%;
    border-collapse: collapse;
  }

  tr {
    break-inside: avoid;
  }

  th,
  td {
    padding: 0.2em 0.8em 0.2em 0;
    text-align: left;

    &:last-child {
      padding-right: 0;
    }
  }

  th {
    border-bottom: 1px solid var(--text);
    font-size: 0.9em;
    font-weight: 600;
    vertical-align: bottom;
  }

  td {
    height: var(--form-row, auto);
    border-bottom: 1px solid var(--form-rule, var(--line));
    overflow-wrap: anywhere;
  }

  .tick {
    width: 1px;
    text-align: center;
  }

  .box {
    display: block;
    width: 1.1em;
    height: 1.1em;
    margin: auto;
    border: 1px solid var(--text-quiet);
  }

  .bold {
    font-weight: 600;
  }

  .whole {
    white-space: nowrap;
  }

  .name {
    min-width: 10em;
  }

  .room {
    width: 50%;
  }
</style>
