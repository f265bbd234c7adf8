<script lang="ts">
  const { figures }: { figures: { label: string; value: string; note?: string }[] } = $props();
</script>

<dl>
  {#each figures as { label, value, note } (label)}
    <div>
      <dt class="hint">{label}</dt>
      <dd><strong>{value}</strong></dd>
      {#if note}<dd class="hint">{note}</dd>{/if}
    </div>
  {/each}
</dl>

<style>
  dl {
    display: flex;
    flex-wrap: wrap;
    gap: var(--space-3) var(--space-4);
    /* The first figure of each line has its rule cut off. */
    margin-left: calc(-1 * var(--space-4) - 1px);
    clip-path: inset(0 0 0 var(--space-4));
  }

  div {
    padding-left: var(--space-4);
    border-left: 1px solid var(--line);
  }

  strong {
    font-size: var(--text-xxl);
    line-height: 1.25;
  }
</style>
