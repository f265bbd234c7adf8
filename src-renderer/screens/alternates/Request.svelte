<script lang="ts">
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import ChevronUp from '@lucide/svelte/icons/chevron-up';
  import { LIMITS } from '../../../src-shared/limits.ts';
  import { choosesPanel } from '../../../src-shared/settings.ts';
  import type { Plan } from '../../../src-shared/settings.ts';
  import { stepAddress } from '../../router.svelte.ts';
  import { listed, number } from '../../wording.ts';
  import type { OpenAssembly } from '../assembly/open-assembly.svelte.ts';
  import type { Asking } from './asking.svelte.ts';
  import NoLottery from './NoLottery.svelte';
  import Options from './Options.svelte';
  import { candidates, QUESTION, WAYS } from './plans.ts';
  import Rulings from './Rulings.svelte';

  interface Props {
    assembly: OpenAssembly;
    asking: Asking;
    /** Null where only the question can be answered: the way needs an earlier step, or has a form of its own. */
    plan: Plan | null;
  }

  const ACTIONS: Record<Plan, string> = {
    alternates: 'Choose alternates',
    extra: 'Choose extras',
    panel: 'Choose the panel',
    'panel-and-alternates': 'Choose both',
  };

  const { assembly, asking, plan }: Props = $props();
  const id = $props.id();
  const { view, choosing } = $derived(assembly);
  let unfolded: 'options' | 'rulings' | null = $state(null);

  const running = $derived(choosing.progress !== null);
  const eligible = $derived(candidates(assembly.people, asking.way));
  const inForce = $derived.by(() => {
    const [kept, excluded] = [asking.ruled('keep').length, asking.ruled('exclude').length];
    return Object.entries({
      [`${number(kept)} kept`]: kept > 0,
      [`${number(excluded)} ruled out`]: excluded > 0,
      'a lottery': asking.drawsByLot,
      'a guard against bad luck': asking.guarded,
      [`${plan === 'extra' ? 'extras' : 'alternates'} who may drop out`]:
        asking.othersDropOut && !choosesPanel({ plan: asking.way }),
      'limits on the extras': plan === 'extra' && asking.capsExtras,
      'drawing quotas': choosesPanel({ plan: asking.way }) && asking.drawsOtherwise,
      'a thorough search': asking.thorough,
      'all quotas at once as the aim': asking.loss === 'binary',
      'the paper’s method': asking.provesBest,
      [`seed ${asking.seed}`]: asking.seed !== null,
    }).flatMap(([name, on]) => (on ? name : []));
  });

  async function start(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    if (running || !plan) return;
    unfolded = null;
    await choosing.start(asking.settings());
  }
</script>

{#snippet fold(part: 'options' | 'rulings', label: string)}
  <button
    class="button bare"
    type="button"
    aria-expanded={unfolded === part}
    aria-controls="{id}-{part}"
    onclick={() => (unfolded = unfolded === part ? null : part)}
  >
    {label}{#if unfolded === part}<ChevronUp />{:else}<ChevronDown />{/if}
  </button>
{/snippet}

<div class="card stack request">
  <form class="stack" onsubmit={start}>
    <div class="row">
      <label class="row">
        <strong>{QUESTION}</strong>
        <select bind:value={asking.way}>
          {#each Object.entries(WAYS) as [way, { name }] (way)}<option value={way}>{name}</option>{/each}
        </select>
      </label>
      <a class="hint compare" href={stepAddress(view.id, 'alternates', 'plans')}>See the plans side by side</a>
    </div>
    {#if plan}
      {#if choosesPanel({ plan })}<div class="inset"><NoLottery /></div>{/if}
      <div class="row">
        {#if choosesPanel({ plan })}
          <label class="row">
            <strong>How many seats?</strong>
            <input type="number" min="1" max={LIMITS.panelists} required bind:value={asking.size} />
          </label>
        {/if}
        {#if plan !== 'panel'}
          <label class="row">
            <strong>{plan === 'extra' ? 'How many extras, at most?' : 'How many alternates?'}</strong>
            <input type="number" min="0" max={LIMITS.alternates} required bind:value={asking.budget} />
          </label>
        {/if}
        <!-- Not disabled while it runs, since that would drop the keyboard's focus. -->
        <button class="button primary" aria-disabled={running}>{ACTIONS[plan]}</button>
        <span class={['hint source', { long: inForce.length > 0 || plan === 'panel-and-alternates' }]}>
          From {choosesPanel({ plan })
            ? `all ${number(eligible.length)} volunteers`
            : `a pool of ${number(view.pool)}`}{inForce.length > 0 ? `, with ${listed(inForce)}` : ''}.
          {#if view.run}<span class="whole">Replaces your last choice.</span>{/if}
        </span>
        <span class="folds">{@render fold('rulings', 'Keep or rule out')}{@render fold('options', 'Options')}</span>
      </div>
      <!-- A value that cannot be used has to be seen to be put right. -->
      <div
        class="more"
        id="{id}-options"
        hidden={unfolded !== 'options'}
        oninvalidcapture={() => (unfolded = 'options')}
      >
        <Options {asking} {plan} />
      </div>
    {/if}
  </form>
  {#if plan}
    <div class="more" id="{id}-rulings" hidden={unfolded !== 'rulings'}>
      {#if unfolded === 'rulings'}<Rulings {view} {asking} people={eligible} action={ACTIONS[plan]} />{/if}
    </div>
  {/if}
</div>

<style>
  .request {
    padding: var(--space-3) var(--space-3) var(--space-3) var(--space-5);
  }

  form {
    gap: var(--space-2);
  }

  .row {
    column-gap: var(--space-3);
  }

  .compare {
    color: var(--accent);
  }

  .source {
    flex: 1 1 10rem;

    &.long {
      flex-basis: 100%;
      order: 1;
    }
  }

  .whole {
    white-space: nowrap;
  }

  .folds {
    margin-left: auto;
  }

  .inset,
  .more {
    margin-right: var(--space-2);
  }

  .more {
    padding: var(--space-4) 0 var(--space-2);
    border-top: 1px solid var(--line);
  }
</style>
