<!-- @component The way back, and the pages of what is open, down the side. -->
<script lang="ts" module>
  import type { LucideIcon } from '@lucide/svelte';
  import type { StepView } from '../../src-shared/views.ts';
  import ArrowLeft from '@lucide/svelte/icons/arrow-left';
  import { t } from '../../src-shared/language/translator.ts';

  export interface RailLink {
    href: string;
    title: string;
    hint: string;
    /** Without one, the link shows its number. */
    icon: LucideIcon | null;
    state?: StepView['state'];
    current?: 'step' | 'page';
  }
</script>

<script lang="ts">
  interface Props {
    label: string;
    back: { href: string; title: string };
    /** Missing while it is being opened. */
    name?: string;
    links: RailLink[];
  }

  const { label, back, name, links }: Props = $props();
</script>

<nav class="stack" aria-label={label}>
  <a class="back" href={back.href}><ArrowLeft />{back.title}</a>
  {#if name}
    <p class="name" title={name}>{name}</p>
    <ol>
      {#each links as { href, title, hint, icon: Icon, state, current }, index (href)}
        <li>
          <a class={state} {href} aria-current={current}>
            <span class="mark" aria-hidden="true">
              {#if Icon}<Icon />{:else}{index + 1}{/if}
            </span>
            <span>
              {title}
              <span class="hint">
                {#if state === 'done'}<span class="unseen">{t('Done:')}</span>{/if}
                {hint}
              </span>
            </span>
          </a>
        </li>
      {/each}
    </ol>
  {/if}
</nav>

<style>
  a {
    position: relative;
    display: flex;
    align-items: center;
    gap: var(--space-3);
    padding: var(--space-2);
    border-radius: var(--radius);
    outline-offset: -2px;
    font-weight: 500;
    line-height: 1.35;
    text-decoration: none;

    &:hover {
      background: color-mix(in srgb, var(--rail-raised) 50%, transparent);
    }

    &[aria-current] {
      background: var(--rail-raised);
      font-weight: 600;
    }
  }

  .back {
    gap: var(--space-2);
    color: var(--text-quiet);
    font-size: var(--text-s);
  }

  .name {
    display: -webkit-box;
    padding: var(--space-4) var(--space-2) 0;
    overflow: hidden;
    border-top: 1px solid var(--rail-raised);
    font-size: var(--text-l);
    font-weight: 600;
    line-height: 1.3;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 3;
    line-clamp: 3;
  }

  .hint {
    display: block;
  }

  .mark {
    display: grid;
    flex: none;
    place-items: center;
    width: 1.625rem;
    height: 1.625rem;
    border: 1px solid;
    border-radius: 50%;
    color: var(--text-quiet);
    font-size: var(--text-s);

    :global(.lucide) {
      width: 0.875rem;
      height: 0.875rem;
      stroke-width: 2.5;
    }
  }

  .done .mark {
    border-color: transparent;
    background: color-mix(in srgb, var(--rail-good) 18%, transparent);
    color: var(--rail-good);
  }

  .blocked,
  .stale {
    --text-quiet: var(--rail-warning);
  }
</style>
