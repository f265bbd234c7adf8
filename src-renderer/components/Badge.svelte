<script lang="ts">
  import type { Tone } from './Callout.svelte';

  const { tone, text }: { tone?: Tone; text: string } = $props();
</script>

<span class={tone}>{text}</span>

<style>
  span {
    padding: 0.125rem var(--space-2);
    border-radius: 1rem;
    background: var(--surface-quiet);
    color: var(--text-quiet);
    font-size: var(--text-s);
    font-weight: 500;
    white-space: nowrap;
  }

  .good {
    background: var(--good-ground);
    color: var(--good);
  }

  .warning {
    background: var(--warning-ground);
    color: var(--warning);
  }

  .note {
    background: var(--accent-ground);
    color: var(--accent);
  }
</style>
