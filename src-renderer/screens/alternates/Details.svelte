<!-- @component What an auditor needs to judge a run and to repeat it. -->
<script lang="ts">
  import type { Estimate, Proof, Run } from '../../../src-shared/run.ts';
  import type { Method, Objective } from '../../../src-shared/settings.ts';
  import Disclosure from '../../components/Disclosure.svelte';
  import Facts from '../../components/Facts.svelte';
  import { moment, number, percent } from '../../wording.ts';
  import { handSentence } from '../report/method-words.ts';
  import { spreadSentence } from '../risk/spread.ts';

  const METHODS: Record<Method, string> = {
    auto: 'Search by swapping people',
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
  const helped = $derived((run.extras ?? run.alternates).length > 0);
  const facts = $derived([
    ['Loss', estimate(score.loss)],
    ...(helped ? [[`Loss with no ${run.extras ? 'extras' : 'alternates'}`, estimate(without.loss)]] : []),
    ...(score.spread ? [['Loss in the worst tenth', estimate(score.spread.worstTenth)]] : []),
    ['Measure', MEASURES[settings.loss]],
    ...(run.chosenBy === settings.loss ? [] : [['Chosen by', MEASURES[run.chosenBy]]]),
    [
      'Every quota met',
      `${percent(score.allMet)} of the time${helped ? `; with none, ${percent(without.allMet)}` : ''}`,
    ],
    ['Method', `${METHODS[settings.method]}, ${settings.effort} effort`],
    ...(settings.tailWeight ? [['Weight of the worst tenth', percent(settings.tailWeight)]] : []),
    ...(helped ? [[run.extras ? 'Extras' : 'Alternates', theirRisk()]] : []),
    ['Dropout rate', spreadSentence(settings.rateSpread)],
    ...(handSentence(run) ? [['By hand', handSentence(run)]] : []),
    ...(run.proof ? [['Proof', proof(run.proof)]] : []),
    ['Scenarios', `Chosen on ${number(run.scenarios)}, and scored on ${number(score.scenarios)} fresh ones`],
    ['Seed', `${settings.seed}${run.interrupted ? ' (cut short, so the same seed may give other people)' : ''}`],
    ['Fingerprint of the data', run.fingerprint],
    ['Made', `${moment(run.createdAt)}, with Understudy ${run.version}`],
  ]);

  function theirRisk(): string {
    if (settings.alternateRate !== undefined)
      return `May drop out too, each with a risk of ${percent(settings.alternateRate)}`;
    return settings.alternatesDropOut || run.panel ? 'May drop out too, with their own risks' : 'Are assumed to come';
  }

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

<Disclosure title="Details" note="The loss, the method and the seed"><Facts {facts} /></Disclosure>
