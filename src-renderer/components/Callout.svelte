<script lang="ts" module>
  export type Tone = 'good' | 'warning' | 'error' | 'note';
</script>

<script lang="ts">
  import { t } from '../../src-shared/language/translator.ts';
  import CircleAlert from '@lucide/svelte/icons/circle-alert';
  import CircleCheck from '@lucide/svelte/icons/circle-check';
  import Info from '@lucide/svelte/icons/info';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import type { Snippet } from 'svelte';

  const ICONS = { good: CircleCheck, warning: TriangleAlert, error: CircleAlert, note: Info };

  const { tone, children }: { tone: Tone; children: Snippet } = $props();
  const Icon = $derived(ICONS[tone]);
</script>

<div class="callout {tone}">
  <span class="icon"><Icon /></span>
  {#if tone === 'error' || tone === 'warning'}<span class="unseen">
      {tone === 'error' ? t(/* Read out before a problem */ 'error:') : t(/* Read out before a problem */ 'warning:')}
    </span>{/if}
  <div class="words">{@render children()}</div>
</div>

<style>
  .callout {
    position: relative;
    display: flex;
    gap: var(--space-3);
    padding: var(--space-3) var(--space-4);
    border: 1px solid color-mix(in srgb, var(--tone) 25%, transparent);
    border-radius: var(--radius-card);
    text-align: left;
  }

  .icon {
    display: flex;
    align-items: center;
    height: 1lh;
    color: var(--tone);
  }

  .words {
    flex: 1;
    min-width: 0;
  }

  .good {
    --tone: var(--good);
    background: var(--good-ground);
  }

  .warning {
    --tone: var(--warning);
    background: var(--warning-ground);
  }

  .error {
    --tone: var(--error);
    background: var(--error-ground);
  }

  .note {
    --tone: var(--accent);
    background: var(--accent-ground);
  }
</style>
