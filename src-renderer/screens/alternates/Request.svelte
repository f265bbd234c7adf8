<script lang="ts">
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import ChevronUp from '@lucide/svelte/icons/chevron-up';
  import { untrack } from 'svelte';
  import { LIMITS } from '../../../src-shared/limits.ts';
  import { EXACT_DEFAULTS } from '../../../src-shared/run.ts';
  import type { Objective } from '../../../src-shared/run.ts';
  import type { AssemblyView } from '../../../src-shared/views.ts';
  import Choice from '../../components/Choice.svelte';
  import { listed, number } from '../../wording.ts';
  import type { Choosing } from './choosing.svelte.ts';
  import Running from './Running.svelte';

  const { view, choosing }: { view: AssemblyView; choosing: Choosing } = $props();
  const id = $props.id();
  const { run, pool, expectedDropouts } = untrack(() => view);

  // Enough to fill every vacated seat nine times in ten.
  let budget = $state(run?.settings.budget ?? Math.min(pool, Math.max(1, expectedDropouts.high)));
  let loss: Objective = $state(run?.settings.loss ?? 'linear');
  let thorough = $state(run?.settings.effort === 'thorough');
  let exact = $state(run?.settings.method === 'exact');
  let timeLimit: number | null = $state(run?.settings.timeLimit ?? EXACT_DEFAULTS.timeLimit);
  let seed: number | null = $state(null);
  let unfolded = $state(false);

  const running = $derived(choosing.progress !== null);
  const inForce = $derived(
    Object.entries({
      'a thorough search': thorough,
      'binary loss': loss === 'binary',
      'the paper’s method': exact,
      [`seed ${seed}`]: seed !== null,
    }).flatMap(([name, on]) => (on ? name : [])),
  );

  async function start(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    if (running) return;
    unfolded = false;
    await choosing.start({
      budget,
      loss,
      effort: thorough ? 'thorough' : 'standard',
      method: exact ? 'exact' : 'auto',
      timeLimit: exact ? (timeLimit ?? undefined) : undefined,
      seed: seed ?? undefined,
    });
  }
</script>

<form class="card stack" onsubmit={start}>
  <div class="row">
    <label class="row">
      <strong>How many alternates?</strong>
      <input type="number" min="0" max={LIMITS.alternates} required bind:value={budget} />
    </label>
    <!-- Not disabled while it runs, since that would drop the keyboard's focus. -->
    <button class="button primary" aria-disabled={running}>Choose alternates</button>
    <span class="hint source">
      From a pool of {number(view.pool)}{inForce.length > 0 ? `, with ${listed(inForce)}` : ''}{view.run
        ? '. Replaces the last result.'
        : ''}
    </span>
    <button
      class="button bare"
      type="button"
      aria-expanded={unfolded}
      aria-controls={id}
      onclick={() => (unfolded = !unfolded)}
    >
      Options{#if unfolded}<ChevronUp />{:else}<ChevronDown />{/if}
    </button>
  </div>

  <!-- A value that cannot be used has to be seen to be put right. -->
  <div class="options" {id} hidden={!unfolded} oninvalidcapture={() => (unfolded = true)}>
    <fieldset class="stack">
      <legend>What to aim for</legend>
      <Choice
        label="As close to the quotas as possible"
        hint="Every seat outside a quota counts, and more so in a small group. Right for most assemblies. (Linear loss)"
      >
        <input type="radio" name="loss" value="linear" bind:group={loss} />
      </Choice>
      <Choice
        label="The best chance of meeting all quotas at once"
        hint="A near miss counts as much as a wide one. Useful only with loose quotas. (Binary loss)"
      >
        <input type="radio" name="loss" value="binary" bind:group={loss} />
      </Choice>
      <label class="field">
        Seed
        <span class="hint">Give one to repeat a choice. Leave it blank for a fresh draw.</span>
        <input class="seed" type="number" min="0" max={Number.MAX_SAFE_INTEGER} bind:value={seed} />
      </label>
    </fieldset>
    <fieldset class="stack">
      <legend>How to search</legend>
      <Choice label="Be thorough" hint="Takes several times as long, and may find a slightly better set.">
        <input type="checkbox" bind:checked={thorough} />
      </Choice>
      <Choice
        label="Use the paper’s own method"
        hint="The integer program of Assos and others (2025), on a sample of {EXACT_DEFAULTS.scenarios} ways of dropping out. It is slow, and its proof of the best set holds for that sample only."
      >
        <input type="checkbox" bind:checked={exact} />
      </Choice>
      <label class="row limit">
        Time limit in seconds
        <input type="number" min="1" disabled={!exact} bind:value={timeLimit} />
      </label>
    </fieldset>
  </div>
</form>

{#if choosing.progress}<Running {choosing} progress={choosing.progress} />{/if}

<style>
  form {
    padding: var(--space-3) var(--space-3) var(--space-3) var(--space-5);
  }

  .row {
    column-gap: var(--space-3);
  }

  .source {
    flex: 1 1 10rem;
  }

  .bare {
    margin-left: auto;
  }

  [aria-disabled='true'] {
    opacity: 0.5;
    pointer-events: none;
  }

  .options:not([hidden]) {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(16rem, 1fr));
    gap: var(--space-6);
    margin-right: var(--space-2);
    padding: var(--space-4) 0 var(--space-2);
    border-top: 1px solid var(--line);
  }

  input.seed {
    width: 13rem;
  }

  .limit {
    margin-left: 1.625rem;
  }
</style>
