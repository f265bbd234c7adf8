<script lang="ts">
  import type { LucideIcon } from '@lucide/svelte';
  import type { Snippet } from 'svelte';

  interface Props {
    icon?: LucideIcon;
    title: string;
    text: string;
    /** What to do next. */
    children?: Snippet;
  }

  const { icon: Icon, title, text, children }: Props = $props();
</script>

<section class="card stack">
  {#if Icon}<span class="icon"><Icon /></span>{/if}
  <h2>{title}</h2>
  <p class="quiet">{text}</p>
  {#if children}<div class="row">{@render children()}</div>{/if}
</section>

<style>
  section {
    align-items: center;
    gap: var(--space-2);
    padding: var(--space-6);
    text-align: center;
  }

  .icon {
    display: flex;
    padding: var(--space-3);
    border-radius: 50%;
    background: var(--accent-ground);
    color: var(--accent);

    :global(.lucide) {
      width: 1.5rem;
      height: 1.5rem;
    }
  }

  p {
    max-width: 34rem;
    text-wrap: pretty;
  }

  .row {
    justify-content: center;
    margin-top: var(--space-2);
  }
</style>
