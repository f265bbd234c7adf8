<!-- @component Links between the pages of one step. -->
<script lang="ts">
  interface Props {
    label: string;
    tabs: { title: string; href: string; current: boolean }[];
  }

  const { label, tabs }: Props = $props();
</script>

<ul aria-label={label}>
  {#each tabs as { title, href, current } (href)}
    <li><a {href} aria-current={current ? 'page' : undefined}>{title}</a></li>
  {/each}
</ul>

<style>
  ul {
    display: flex;
    flex-wrap: wrap;
    column-gap: var(--space-5);
    margin-top: calc(-1 * var(--space-2));
    border-bottom: 1px solid var(--line);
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
    ul {
      display: none;
    }
  }
</style>
