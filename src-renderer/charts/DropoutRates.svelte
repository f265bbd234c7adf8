<!-- @component How many of each group dropped out of the past assemblies. -->
<script lang="ts">
  import type { Findings } from '../../src-shared/history.ts';
  import Table from '../components/Table.svelte';
  import type { Column } from '../components/table.ts';
  import { groupName, wholePercent } from '../wording.ts';
  import { describeRate, dropoutRates, droppedOf, likelyRange, rateScale, shareDropped } from './dropout-rates.ts';
  import type { GroupRate } from './dropout-rates.ts';
  import FeaturePictures from './FeaturePictures.svelte';
  import PictureCard from './PictureCard.svelte';

  const COLUMNS: Column<GroupRate>[] = [
    { heading: 'Group', value: groupName },
    { heading: 'Dropped out', value: droppedOf, numeric: true, width: 9 },
    { heading: 'Rate', value: (rate) => wholePercent(shareDropped(rate)), numeric: true, width: 6 },
    { heading: 'Likely range', value: likelyRange, numeric: true, width: 9 },
  ];

  const { findings }: { findings: Findings } = $props();
  const { overall, rates } = $derived(findings);
</script>

<PictureCard
  title="Who dropped out, group by group"
  legend={{ dot: 'Rate', band: 'Likely range (95%)', line: `Everyone: ${wholePercent(shareDropped(overall))}` }}
>
  <FeaturePictures
    subject="Dropouts"
    rows={rates}
    scale={rateScale(rates)}
    describe={describeRate}
    picture={(...drawing) => dropoutRates(overall, ...drawing)}
  />
  <p class="hint">
    A small group has a wide range. Where the range crosses the dashed line, the difference may well be chance.
  </p>
  {#snippet table()}<Table label="Dropouts by group" rows={rates} columns={COLUMNS} />{/snippet}
</PictureCard>
