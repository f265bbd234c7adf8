<!-- @component How many of each group dropped out of the past assemblies. -->
<script lang="ts">
  import type { Findings } from '../../src-shared/history.ts';
  import { t } from '../../src-shared/language/translator.ts';
  import Table from '../components/Table.svelte';
  import type { Column } from '../components/table.ts';
  import { groupName, wholePercent } from '../wording.ts';
  import { describeRate, dropoutRates, droppedOf, likelyRange, rateScale, shareDropped } from './dropout-rates.ts';
  import type { GroupRate } from './dropout-rates.ts';
  import FeaturePictures from './FeaturePictures.svelte';
  import PictureCard from './PictureCard.svelte';

  const COLUMNS: Column<GroupRate>[] = [
    { heading: t('Group'), value: groupName },
    { heading: t('Dropped out'), value: droppedOf, numeric: true, width: 9 },
    { heading: t('Rate'), value: (rate) => wholePercent(shareDropped(rate)), numeric: true, width: 6 },
    { heading: t('Likely range'), value: likelyRange, numeric: true, width: 9 },
  ];

  const { findings }: { findings: Findings } = $props();
  const { overall, rates } = $derived(findings);
</script>

<PictureCard
  title={t('Who dropped out, group by group')}
  legend={{
    dot: t('Rate'),
    band: t('Likely range (95%)'),
    line: t('Everyone: {rate}', { rate: wholePercent(shareDropped(overall)) }),
  }}
>
  <FeaturePictures
    subject={t('Dropouts')}
    rows={rates}
    scale={rateScale(rates)}
    describe={describeRate}
    picture={(...drawing) => dropoutRates(overall, ...drawing)}
  />
  <p class="hint">
    {t('A small group has a wide range. Where the range crosses the dashed line, the difference may well be chance.')}
  </p>
  {#snippet table()}<Table label={t('Dropouts by group')} rows={rates} columns={COLUMNS} />{/snippet}
</PictureCard>
