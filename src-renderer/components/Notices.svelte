<script lang="ts">
  import { notices } from '../notices.svelte.ts';
  import Callout from './Callout.svelte';
  import Problems from './Problems.svelte';
</script>

<div class="notices">
  <div role="alert">
    {#if notices.problems.length > 0}
      <div class="card stack raised">
        <div class="row spread">
          <h2>That could not be done</h2>
          <button class="button small" onclick={() => notices.clear()}>Dismiss</button>
        </div>
        <Problems problems={notices.problems} />
      </div>
    {/if}
  </div>
  <div role="status">
    {#if notices.confirmation}
      <div class="raised"><Callout tone="good">{notices.confirmation}</Callout></div>
    {/if}
  </div>
</div>

<style>
  .notices {
    position: fixed;
    right: var(--space-6);
    bottom: 4.25rem;
    z-index: 20;
    max-width: min(32rem, 100vw - 2 * var(--space-6));
  }

  .raised {
    max-height: 60vh;
    overflow-y: auto;
    border-radius: var(--radius-card);
    box-shadow: var(--shadow);
  }
</style>
