<script lang="ts">
  const { lead, rest, stale }: { lead: string; rest: string; stale: boolean } = $props();
</script>

<section class={['card answer', { stale }]}>
  <div role="status">
    <h2 class="lead">{lead}</h2>
    <p class="quiet">{rest}</p>
  </div>
</section>

<style>
  .stale {
    border-color: var(--line);
    background: var(--surface-quiet);
  }
</style>
