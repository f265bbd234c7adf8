<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    title: string;
    /** The question that the page answers. */
    question: string;
    actions?: Snippet;
    footer?: Snippet;
    children: Snippet;
  }

  const { title, question, actions, footer, children }: Props = $props();
</script>

<svelte:head><title>{title} – Understudy</title></svelte:head>

<main>
  <div class="body">
    <div class="row spread heading">
      <div>
        <h1 tabindex="-1" {@attach (heading) => heading.focus()}>{title}</h1>
        <p class="quiet">{question}</p>
      </div>
      <div class="row">{@render actions?.()}</div>
    </div>
    {@render children()}
  </div>
  {#if footer}
    <div class="row spread footer">{@render footer()}</div>
  {/if}
</main>

<style>
  main {
    --gutter: max(var(--space-6), (100% - 84rem) / 2);
    display: flex;
    flex-direction: column;
  }

  .body {
    position: relative;
    display: flex;
    flex: 1;
    flex-direction: column;
    gap: var(--space-4);
    padding: var(--space-5) var(--gutter);
    overflow-y: auto;
  }

  .heading > :first-child {
    flex: 1 1 16rem;
  }

  .footer {
    padding: var(--space-2) var(--gutter);
    border-top: 1px solid var(--line);
    background: var(--surface);
  }

  @media print {
    main,
    .body {
      display: block;
      padding: 0;
      overflow: visible;
    }

    .heading,
    .footer {
      display: none;
    }
  }
</style>
