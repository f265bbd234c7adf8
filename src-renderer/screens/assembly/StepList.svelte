<script lang="ts">
  import ArrowLeft from '@lucide/svelte/icons/arrow-left';
  import Check from '@lucide/svelte/icons/check';
  import RefreshCw from '@lucide/svelte/icons/refresh-cw';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import { STEPS } from '../../../src-shared/views.ts';
  import type { Step } from '../../../src-shared/views.ts';
  import { HOME, stepAddress } from '../../router.svelte.ts';
  import type { OpenAssembly } from './open-assembly.svelte.ts';
  import { STEP_WORDS } from './steps.ts';

  const ICONS = { done: Check, blocked: TriangleAlert, stale: RefreshCw, todo: null };
  const STATES = { blocked: 'Needs attention', stale: 'Out of date', todo: 'To do' };

  const { assembly, current }: { assembly: OpenAssembly | null; current: Step } = $props();
</script>

<nav class="stack" aria-label="Steps">
  <a class="back" href={HOME}><ArrowLeft />All assemblies</a>
  {#if assembly}
    {@const { view, choosing } = assembly}
    <p class="name" title={view.name}>{view.name}</p>
    <ol>
      {#each STEPS as step, index (step)}
        {@const running = step === 'alternates' && choosing.progress !== null}
        {@const state = running ? 'todo' : view.steps[step].state}
        {@const Icon = ICONS[state]}
        <li>
          <a class={state} href={stepAddress(view.id, step)} aria-current={step === current ? 'step' : undefined}>
            <span class="mark" aria-hidden="true">
              {#if Icon}<Icon />{:else}{index + 1}{/if}
            </span>
            <span>
              {STEP_WORDS[step].title}
              <span class="hint">
                {#if running}
                  Choosing…
                {:else if state === 'done'}
                  <span class="unseen">Done:</span> {STEP_WORDS[step].summary(view)}
                {:else}
                  {STATES[state]}
                {/if}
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
