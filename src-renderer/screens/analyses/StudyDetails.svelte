<script lang="ts">
  import type { Basis } from '../../../src-shared/routes/analyses.ts';
  import type { Study } from '../../../src-shared/routes/core.ts';
  import Disclosure from '../../components/Disclosure.svelte';
  import Facts from '../../components/Facts.svelte';
  import { moment, number, people } from '../../wording.ts';

  interface Props {
    study: Study<Basis, { seed: number; scenarios: number }>;
    facts: [term: string, text: string][];
  }

  const { study, facts }: Props = $props();
  const { exclude, alternatesDropOut, alternateRate } = $derived(study.settings);
  const all = $derived([
    ...facts,
    ['Scenarios', `Every set is scored on the same ${number(study.result.scenarios)}, which none was chosen on`],
    ['Alternates', alternatesDropOut || alternateRate !== undefined ? 'May drop out too' : 'Are sure to come'],
    ...(exclude?.length ? [['Ruled out', people(exclude.length)]] : []),
    ['Seed', String(study.result.seed)],
    ['Made', `${moment(study.createdAt)}, with Understudy ${study.version}`],
  ]);
</script>

<Disclosure title="Details" note="The method and the seed">
  <Facts facts={all} />
</Disclosure>
