<!-- @component Starts a study. Whoever was ruled out for the latest choice stays out. -->
<script lang="ts">
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import ChevronUp from '@lucide/svelte/icons/chevron-up';
  import { untrack } from 'svelte';
  import type { Snippet } from 'svelte';
  import type { Basis } from '../../../src-shared/routes/analyses.ts';
  import Choice from '../../components/Choice.svelte';
  import { listed, number, people, percent } from '../../wording.ts';
  import type { OpenAssembly } from '../assembly/open-assembly.svelte.ts';
  import { spreadAsked } from '../risk/spread.ts';
  import { basisOf, ruledOut } from './basis.ts';

  interface Props {
    assembly: OpenAssembly;
    action: string;
    running: boolean;
    onstart: (basis: Basis) => Promise<void>;
    /** Fields before the button, and further options. */
    children?: Snippet;
    options?: Snippet;
  }

  const { assembly, action, running, onstart, children, options }: Props = $props();
  const id = $props.id();
  const { run, pool } = untrack(() => assembly.view);
  const { exclude, alternatesDropOut, alternateRate } = basisOf({
    ...run?.settings,
    exclude: untrack(() => ruledOut(assembly)),
  });

  let dropOut = $state(alternatesDropOut === true || alternateRate !== undefined);
  let seed: number | null = $state(null);
  let unfolded = $state(false);

  const inForce = $derived([
    ...(exclude ? [`${people(exclude.length)} ruled out`] : []),
    ...(dropOut ? ['alternates who may drop out too'] : []),
    ...(seed === null ? [] : [`seed ${seed}`]),
  ]);

  async function start(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    if (running) return;
    unfolded = false;
    const risk = dropOut ? { alternatesDropOut: true, alternateRate } : {};
    await onstart({ exclude, ...risk, rateSpread: spreadAsked(assembly.view), seed: seed ?? run?.settings.seed });
  }
</script>

<form class="card stack" onsubmit={start}>
  <div class="row">
    {@render children?.()}
    <!-- Not disabled while it runs, since that would drop the keyboard's focus. -->
    <button class="button primary" aria-disabled={running}>{action}</button>
    <span class="hint source">
      From a pool of {number(pool)}{inForce.length > 0 ? `, with ${listed(inForce)}` : ''}.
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
  <div class="options" {id} hidden={!unfolded} oninvalidcapture={() => (unfolded = true)}>
    {@render options?.()}
    <Choice
      label="Alternates may drop out too"
      hint={alternateRate === undefined
        ? 'Each with their own risk.'
        : `Each with a risk of ${percent(alternateRate)}.`}
    >
      <input type="checkbox" bind:checked={dropOut} />
    </Choice>
    <label class="field">
      Seed
      <span class="hint">Leave it blank for {run ? 'that of your latest choice' : 'a fresh one'}.</span>
      <input class="seed" type="number" min="0" max={Number.MAX_SAFE_INTEGER} bind:value={seed} />
    </label>
  </div>
</form>

<style>
  form {
    padding: var(--space-3) var(--space-3) var(--space-3) var(--space-5);
  }

  form :global(.row) {
    column-gap: var(--space-3);
  }

  .source {
    flex: 1 1 10rem;
  }

  [aria-disabled='true'] {
    opacity: 0.5;
    pointer-events: none;
  }

  .options:not([hidden]) {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(15rem, 1fr));
    align-items: start;
    gap: var(--space-6);
    margin-right: var(--space-2);
    padding: var(--space-4) 0 var(--space-2);
    border-top: 1px solid var(--line);
  }

  input.seed {
    width: 13rem;
  }
</style>
