<!-- @component The frame of every screen: the rail down the side, and the page beside it. -->
<script lang="ts">
  import Lock from '@lucide/svelte/icons/lock';
  import type { Snippet } from 'svelte';
  import logo from '../logo.svg';

  interface Props {
    rail: Snippet;
    children: Snippet;
  }

  const { rail, children }: Props = $props();
</script>

<div class="shell">
  <header>
    <p class="brand"><img src={logo} alt="" width="26" height="26" />Understudy</p>
    {@render rail()}
    <p class="privacy"><Lock />Kept on this computer only</p>
  </header>
  {@render children()}
</div>

<style>
  .shell {
    display: grid;
    grid-template: minmax(0, 1fr) / 14.5rem minmax(0, 1fr);
    height: 100vh;
  }

  header {
    --accent: var(--rail-text);
    --text-quiet: var(--rail-text-quiet);
    display: flex;
    flex-direction: column;
    gap: var(--space-5);
    padding: var(--space-5) var(--space-3) var(--space-4);
    overflow-y: auto;
    border-right: 1px solid var(--rail-raised);
    background: var(--rail);
    color: var(--rail-text);
  }

  p {
    display: flex;
    align-items: center;
    gap: var(--space-2);
    padding: 0 var(--space-2);
  }

  .brand {
    font-size: var(--text-l);
    font-weight: 600;
  }

  .privacy {
    margin-top: auto;
    color: var(--text-quiet);
    font-size: var(--text-s);
  }

  /* Zoomed far in, the rail goes above the page and the two scroll together. */
  @media (width < 50rem) {
    .shell {
      display: block;
      height: auto;
    }
  }

  @media print {
    .shell {
      display: block;
      height: auto;
    }

    header {
      display: none;
    }
  }
</style>
