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
    gap: var(--space-3) var(--space-5);
  }

  div + div {
    padding-left: var(--space-5);
    border-left: 1px solid var(--line);
  }

  strong {
    font-size: var(--text-xxl);
    line-height: 1.25;
  }
</style>
