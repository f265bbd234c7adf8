<script lang="ts">
  /** Each is a term and its text. */
  const { facts }: { facts: string[][] } = $props();
</script>

<dl>
  {#each facts as [term, text] (term)}
    <dt class="quiet">{term}</dt>
    <dd class={{ code: /^[\da-f]{64}$/.test(text) }}>{text}</dd>
  {/each}
</dl>

<style>
  dl {
    display: grid;
    grid-template-columns: max-content minmax(0, 1fr);
    gap: var(--space-1) var(--space-4);
    font-size: var(--text-s);
  }

  .code {
    font-size: 0.85em;
    align-self: center;
  }
</style>
