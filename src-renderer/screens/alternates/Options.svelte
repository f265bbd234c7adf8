<script lang="ts">
  import { choosesPanel, EXACT_DEFAULTS } from '../../../src-shared/settings.ts';
  import type { Plan } from '../../../src-shared/settings.ts';
  import Choice from '../../components/Choice.svelte';
  import type { Asking } from './asking.svelte.ts';
  import Limits from './Limits.svelte';

  const { asking, plan }: { asking: Asking; plan: Plan } = $props();
  const others = $derived(plan === 'extra' ? 'Extras' : 'Alternates');
</script>

<div class="options">
  <fieldset class="stack">
    <legend>What to aim for</legend>
    <Choice
      label="As close to the quotas as possible"
      hint="Every seat outside a quota counts, and more so in a small group. Right for most assemblies. (Linear loss)"
    >
      <input type="radio" name="loss" value="linear" bind:group={asking.loss} />
    </Choice>
    <Choice
      label="The best chance of meeting all quotas at once"
      hint="A near miss counts as much as a wide one. Useful only with loose quotas. (Binary loss)"
    >
      <input type="radio" name="loss" value="binary" bind:group={asking.loss} />
    </Choice>
    <Choice
      label="Guard against bad luck"
      hint="Does better in the worst tenth of cases, and a little worse on average."
    >
      <input type="checkbox" bind:checked={asking.guarded} />
    </Choice>
    <label class="row under">
      Weight of the worst tenth
      <input
        type="number"
        min="1"
        max="100"
        step="any"
        required
        disabled={!asking.guarded}
        bind:value={asking.tailWeight}
      />%
    </label>
  </fieldset>

  {#if plan !== 'panel'}
    <fieldset class="stack">
      <legend>The {others.toLowerCase()}</legend>
      <Choice
        label="{others} may drop out too"
        hint={plan === 'panel-and-alternates'
          ? 'They always may under this plan. Leave the rate blank to use their own risks.'
          : 'Otherwise they are assumed to come. Leave the rate blank to use their own risks.'}
      >
        <input
          type="checkbox"
          disabled={plan === 'panel-and-alternates'}
          bind:checked={() => asking.othersDropOut, (on) => (asking.dropOut = on)}
        />
      </Choice>
      <label class="row under">
        One rate for them all
        <input
          type="number"
          min="0"
          max="100"
          step="any"
          disabled={!asking.othersDropOut}
          bind:value={asking.alternateRate}
        />%
      </label>
      {#if plan === 'alternates'}
        <Choice
          label="Draw them by lot"
          hint="Among sets that are nearly as good as the best. The more you allow, the more volunteers have a chance."
        >
          <input type="checkbox" bind:checked={asking.byLot} />
        </Choice>
        <label class="row under">
          Allow a set to be worse by
          <input type="number" min="0" step="any" required disabled={!asking.byLot} bind:value={asking.tolerance} />%
        </label>
      {/if}
    </fieldset>
  {/if}

  <fieldset class="stack">
    <legend>How to search</legend>
    <Choice label="Be thorough" hint="Takes several times as long, and may find a slightly better set.">
      <input type="checkbox" bind:checked={asking.thorough} />
    </Choice>
    <Choice
      label="Use the paper’s own method"
      hint={asking.drawsByLot
        ? 'It finds one set, so cannot go with a lottery.'
        : `The integer program of Assos and others (2025). It is slow, and its proof holds only for its sample of ${EXACT_DEFAULTS.scenarios} ways of dropping out.`}
    >
      <input
        type="checkbox"
        disabled={asking.drawsByLot}
        bind:checked={() => asking.provesBest, (on) => (asking.exact = on)}
      />
    </Choice>
    <label class="row under">
      Time limit in seconds
      <input type="number" min="1" disabled={!asking.provesBest} bind:value={asking.timeLimit} />
    </label>
    <label class="field">
      Seed
      <span class="hint">Give one to repeat a choice. Leave it blank for a fresh draw.</span>
      <input class="seed" type="number" min="0" max={Number.MAX_SAFE_INTEGER} bind:value={asking.seed} />
    </label>
  </fieldset>
</div>

{#if plan === 'extra'}
  <div class="stack limits">
    <Choice label="Limit the extras in some groups" hint="These count the extras alone. A blank is no limit.">
      <input type="checkbox" bind:checked={asking.capsExtras} />
    </Choice>
    {#if asking.capsExtras}<Limits bind:limits={asking.extraLimits} />{/if}
  </div>
{:else if choosesPanel({ plan })}
  <div class="stack limits">
    <Choice
      label="Choose the panel to other quotas"
      hint="A panel that starts larger needs them. The outcome is still judged against your true quotas."
    >
      <input type="checkbox" bind:checked={asking.drawsOtherwise} />
    </Choice>
    {#if asking.drawsOtherwise}<Limits bind:limits={asking.drawLimits} size={asking.size} />{/if}
  </div>
{/if}

<style>
  .options {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(16rem, 1fr));
    gap: var(--space-5);
  }

  .under {
    flex-wrap: nowrap;
    margin: calc(-1 * var(--space-2)) 0 0 1.625rem;
    font-size: var(--text-s);

    input[type='number'] {
      width: 4.25rem;
      height: 1.75rem;
    }
  }

  input.seed {
    width: 13rem;
  }

  .limits {
    margin-top: var(--space-4);
    padding-top: var(--space-4);
    border-top: 1px solid var(--line);
  }
</style>
