<!-- @component A long list, and beside it what follows from it. Each scrolls by itself, so both stay in sight. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    sideLabel: string;
    /** As a CSS length. */
    sideWidth: string;
    side: Snippet;
    children: Snippet;
  }

  const { sideLabel, sideWidth, side, children }: Props = $props();
</script>

<div style:--side={sideWidth}>
  {@render children()}
  <!-- svelte-ignore a11y_no_noninteractive_tabindex (a keyboard can only scroll what it can focus) -->
  <section class="stack" aria-label={sideLabel} tabindex="0">{@render side()}</section>
</div>

<style>
  div {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: var(--space-4);
  }

  section {
    position: relative;
    gap: var(--space-4);
    border-radius: var(--radius-card);

    :global(details .button) {
      flex-shrink: 1;
      white-space: normal;
    }
  }

  @media (width >= 62rem) {
    div {
      flex: 1 0 18rem;
      grid-template: minmax(0, 1fr) / minmax(0, 1fr) var(--side);
      min-height: 18rem;
    }

    section {
      overflow-y: auto;
      contain: size;
    }
  }
</style>
