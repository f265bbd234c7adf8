<!-- @component Links between the pages of one step. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    label: string;
    tabs: { title: string; href: string; current: boolean }[];
    /** Controls at the other end of the line. */
    children?: Snippet;
  }

  const { label, tabs, children }: Props = $props();
</script>

<div class="tabs">
  <ul aria-label={label}>
    {#each tabs as { title, href, current } (href)}
      <li><a {href} aria-current={current ? 'page' : undefined}>{title}</a></li>
    {/each}
  </ul>
  {#if children}<div class="row">{@render children()}</div>{/if}
</div>

<style>
  .tabs,
  ul {
    display: flex;
    flex-wrap: wrap;
    column-gap: var(--space-5);
  }

  .tabs {
    align-items: end;
    justify-content: space-between;
    margin-top: calc(-1 * var(--space-2));
    border-bottom: 1px solid var(--line);
  }

  /* The tabs stay where they are on a page without it. */
  .row {
    margin-top: calc(-1 * var(--space-2));
    padding-bottom: var(--space-1);
  }

  a {
    display: block;
    margin-bottom: -1px;
    padding: 0.375rem 0;
    border-bottom: 2px solid transparent;
    color: var(--text-quiet);
    font-weight: 500;
    text-decoration: none;

    &:hover {
      color: var(--text);
    }

    &[aria-current] {
      border-color: var(--accent);
      color: var(--accent);
    }
  }

  @media print {
    .tabs {
      display: none;
    }
  }
</style>
