<script lang="ts">
  import type { Progress } from '../../../src-shared/run.ts';
  import type { Choosing } from './choosing.svelte.ts';

  const STAGES: Record<Progress['stage'], string> = {
    searching: 'Searching for the best set…',
    proving: 'Trying to prove that it is the best…',
    scoring: 'Testing the set on fresh dropouts…',
  };

  const { choosing, progress }: { choosing: Choosing; progress: Progress } = $props();
</script>

<section class="card stack">
  <div role="status"><h2 class="lead">{STAGES[progress.stage]}</h2></div>
  <progress aria-label="Progress" value={progress.fraction}></progress>
  <div class="row spread">
    <p class="quiet">You can look at other steps meanwhile.</p>
    <div class="row">
      <button
        class="button"
        disabled={choosing.stopping || progress.stage === 'scoring'}
        onclick={() => choosing.stop()}
      >
        Stop and keep the best so far
      </button>
      <button class="button" onclick={() => choosing.cancel()}>Cancel</button>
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
