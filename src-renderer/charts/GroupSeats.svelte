<!-- @component What the alternates do for each group, as one picture for each feature or as a table. -->
<script lang="ts">
  import type { RunResult } from '../../src-shared/run.ts';
  import Table from '../components/Table.svelte';
  import type { Column } from '../components/table.ts';
  import { groupName, quotaRange, tenths } from '../wording.ts';
  import FeaturePictures from './FeaturePictures.svelte';
  import { describeOutlook, groupSeats, sharedScale } from './group-seats.ts';
  import type { GroupOutlook } from './group-seats.ts';
  import PictureCard from './PictureCard.svelte';

  const COLUMNS: Column<GroupOutlook>[] = [
    { heading: 'Group', value: groupName },
    { heading: 'Quota', value: quotaRange, numeric: true, width: 6 },
    { heading: 'Seats with none', value: (group) => tenths(group.without.seats), numeric: true, width: 8.5 },
    { heading: 'Seats with these', value: (group) => tenths(group.with.seats), numeric: true, width: 8.5 },
    { heading: 'Met with none', value: (group) => often(group.without.met), numeric: true, width: 8.5 },
    { heading: 'Met with these', value: (group) => often(group.with.met), numeric: true, width: 8.5 },
  ];

  const { run }: { run: RunResult } = $props();

  const outlooks = $derived(
    run.groups.map((group, index) => ({ ...group, without: run.without.groups[index], with: run.score.groups[index] })),
  );

  function often(share: number): string {
    return `${tenths(100 * share)}%`;
  }
</script>

<PictureCard
  title="Seats to expect, group by group"
  legend={{ band: 'Quota', ring: 'With no alternates', dot: 'With these alternates' }}
>
  <FeaturePictures
    subject="Seats"
    rows={outlooks}
    scale={sharedScale(outlooks)}
    describe={describeOutlook}
    picture={groupSeats}
  />
  {#snippet table()}
    <p class="hint">The average seats held, and how often the quota is met: with no alternates, and with these.</p>
    <Table label="Seats to expect" rows={outlooks} columns={COLUMNS} />
  {/snippet}
</PictureCard>
