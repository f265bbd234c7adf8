<!-- @component The label of a tick box or radio button, which goes inside it. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  const { label, hint, children }: { label: string; hint?: string; children: Snippet } = $props();
</script>

<label>
  <span class="control">{@render children()}</span>
  <span class="words">
    {label}
    {#if hint}<span class="hint">{hint}</span>{/if}
  </span>
</label>

<style>
  label {
    display: flex;
    gap: var(--space-2);
    min-height: 1.5rem;
    cursor: pointer;
  }

  .control {
    display: flex;
    align-items: center;
    height: 1lh;
  }

  .words {
    min-width: 0;
    font-weight: 500;
  }

  .hint {
    display: block;
  }
</style>
