<!-- @component Long work under way, with its progress and a way out. -->
<script lang="ts">
  import { t } from '../../src-shared/language/translator.ts';
  import type { Snippet } from 'svelte';

  interface Props {
    title: string;
    fraction: number;
    oncancel: () => unknown;
    /** Further buttons. */
    children?: Snippet;
  }

  const { title, fraction, oncancel, children }: Props = $props();
</script>

<section class="card stack">
  <div role="status"><h2 class="lead">{title}</h2></div>
  <progress aria-label={t('Progress')} value={fraction}></progress>
  <div class="row spread">
    <p class="quiet">{t('You can look at other steps meanwhile.')}</p>
    <div class="row">
      {@render children?.()}
      <button class="button" onclick={oncancel}>{t('Cancel')}</button>
    </div>
  </div>
</section>

<style>
  progress {
    width: 100%;
    height: 0.5rem;
    overflow: hidden;
    border: 0;
    border-radius: 1rem;
    background: var(--chart-band);
    appearance: none;
  }

  progress::-webkit-progress-bar {
    background: none;
  }

  progress::-webkit-progress-value {
    background: var(--accent);
  }

  progress::-moz-progress-bar {
    background: var(--accent);
  }
</style>
