<script lang="ts">
  import { list } from '../../../src-shared/language/phrases.ts';
  import { t } from '../../../src-shared/language/translator.ts';
  import type { Basis } from '../../../src-shared/routes/analyses.ts';
  import type { Study } from '../../../src-shared/routes/core.ts';
  import Disclosure from '../../components/Disclosure.svelte';
  import Facts from '../../components/Facts.svelte';
  import { moment } from '../../wording.ts';
  import { assumedOfOthers } from '../alternates/run-words.ts';
  import { spreadSentence } from '../risk/spread.ts';
  interface Props {
    study: Study<Basis, { seed: number; scenarios: number }>;
    /** The figures of the paper that it repeats. */
    figures: number[];
    facts: [term: string, text: string][];
  }

  const { study, figures, facts }: Props = $props();
  const all = $derived([
    ...facts,
    [
      t('Source'),
      t('Assos and others (2025), {count, plural, one {Figure} other {Figures}} {figures}, on your own data', {
        count: figures.length,
        figures: list(figures),
      }),
    ],
    [
      t('Scenarios'),
      t('Every set is scored on the same {count, number}, which none was chosen on', { count: study.result.scenarios }),
    ],
    [t('Assumptions'), `${spreadSentence(study.settings.rateSpread)} ${assumedOfOthers(study.settings)}`],
    [t('Seed'), String(study.result.seed)],
    [t('Made'), t('{when}, with Understudy {version}', { when: moment(study.createdAt), version: study.version })],
  ]);
</script>

<Disclosure title={t('Details')} note={t('The method and the seed')}>
  <Facts facts={all} />
</Disclosure>
