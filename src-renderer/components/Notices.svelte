<script lang="ts">
  import { t } from '../../src-shared/language/translator.ts';
  import { notices } from '../notices.svelte.ts';
  import Callout from './Callout.svelte';
  import Problems from './Problems.svelte';
</script>

<div class="notices">
  <div role="alert">
    {#if notices.problems.length > 0}
      <div class="card stack raised">
        <div class="row spread">
          <h2>{notices.heading || t('That could not be done')}</h2>
          <button class="button small" onclick={() => notices.clear()}>{t('Dismiss')}</button>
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
    bottom: var(--space-1);
    /* The middle of the page beside the rail, between Back and Next. */
    left: 59%;
    z-index: 20;
    pointer-events: none;
    width: max-content;
    max-width: min(32rem, 80vw);
    translate: -50%;
  }

  /* Only problems take clicks: a confirmation must not swallow one meant for what lies under it. */
  [role='alert'] {
    pointer-events: auto;
  }

  .raised {
    max-height: 60vh;
    overflow-y: auto;
    border-radius: var(--radius-card);
    box-shadow: var(--shadow);
  }

  @media print {
    .notices {
      display: none;
    }
  }
</style>
