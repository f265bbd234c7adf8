<!-- @component What an auditor needs to judge a run and to repeat it. -->
<script lang="ts">
  import type { Estimate, Objective, Method, Proof, Run } from '../../../src-shared/run.ts';
  import Disclosure from '../../components/Disclosure.svelte';
  import { moment, number, percent } from '../../wording.ts';

  const METHODS: Record<Method, string> = {
    auto: 'Search by swapping alternates',
    exact: 'The paper’s integer program',
    greedy: 'Greedy matching',
    quota: 'A small copy of the panel (Quota-Based)',
  };
  const MEASURES: Record<Objective, string> = {
    linear: 'Linear loss: the seats outside each quota, divided by its maximum, summed over all groups',
    binary: 'Binary loss: the chance that any quota is missed',
  };

  const { run }: { run: Run } = $props();
  const { settings, score, without } = $derived(run);
  const facts = $derived([
    ['Loss', estimate(score.loss)],
    ['Loss with no alternates', estimate(without.loss)],
    ['Measure', MEASURES[settings.loss]],
    ...(run.chosenBy === settings.loss ? [] : [['Chosen by', MEASURES[run.chosenBy]]]),
    ['Every quota met', `${percent(score.allMet)} of the time; with none, ${percent(without.allMet)}`],
    ['Method', `${METHODS[settings.method]}, ${settings.effort} effort`],
    ...(run.proof ? [['Proof', proof(run.proof)]] : []),
    ['Scenarios', `Chosen on ${number(run.scenarios)}, and scored on ${number(score.scenarios)} fresh ones`],
    ['Seed', `${settings.seed}${run.interrupted ? ' (cut short, so the same seed may give other people)' : ''}`],
    ['Fingerprint of the data', run.fingerprint],
    ['Made', `${moment(run.createdAt)}, with Understudy ${run.version}`],
  ]);

  function estimate({ mean, standardError }: Estimate): string {
    return `${mean.toFixed(3)} (standard error ${standardError.toFixed(3)})`;
  }

  function proof({ proven, sampleLoss, bound }: Proof): string {
    const found = proven
      ? `No set has a loss below this one’s ${sampleLoss.toFixed(3)}.`
      : `Not proven best: this set’s loss is ${sampleLoss.toFixed(3)}, and none is below ${bound.toFixed(3)}.`;
    return `${found} This holds for the sample of ${number(run.scenarios)} scenarios only.`;
  }
</script>

<Disclosure title="Details" note="The loss, the method and the seed">
  <dl>
    {#each facts as [term, text] (term)}
      <dt class="quiet">{term}</dt>
      <dd>{text}</dd>
    {/each}
  </dl>
</Disclosure>

<style>
  dl {
    display: grid;
    grid-template-columns: max-content minmax(0, 1fr);
    gap: var(--space-2) var(--space-6);
  }
</style>
