<!-- @component What the alternates, or the extras, do for each group, as one picture for each feature or as a table. -->
<script lang="ts">
  import type { RunResult } from '../../src-shared/run.ts';
  import Table from '../components/Table.svelte';
  import type { Column } from '../components/table.ts';
  import { groupName, quotaRange, tenths } from '../wording.ts';
  import FeaturePictures from './FeaturePictures.svelte';
  import { describeOutlook, groupSeats, sharedScale } from './group-seats.ts';
  import type { GroupOutlook } from './group-seats.ts';
  import PictureCard from './PictureCard.svelte';

  const { run }: { run: RunResult } = $props();

  const helpers: GroupOutlook['helpers'] = $derived(
    run.extras?.length ? 'extras' : run.alternates.length > 0 ? 'alternates' : null,
  );
  const outlooks = $derived(
    run.groups.map((group, at) => ({ ...group, without: run.without.groups[at], with: run.score.groups[at], helpers })),
  );
  const cases: [words: string, of: 'with' | 'without'][] = $derived(
    helpers
      ? [
          [' with none', 'without'],
          [' with these', 'with'],
        ]
      : [['', 'with']],
  );
  const columns: Column<GroupOutlook>[] = $derived([
    { heading: 'Group', value: groupName },
    { heading: 'Quota', value: quotaRange, numeric: true, width: 6 },
    ...cases.map(([words, of]) => figure(`Seats${words}`, (group) => tenths(group[of].seats))),
    ...cases.map(([words, of]) => figure(`Met${words}`, (group) => often(group[of].met))),
  ]);

  function figure(heading: string, value: (group: GroupOutlook) => string): Column<GroupOutlook> {
    return { heading, value, numeric: true, width: 8.5 };
  }

  function often(share: number): string {
    return `${tenths(100 * share)}%`;
  }
</script>

<PictureCard
  title="Seats to expect, group by group"
  legend={helpers
    ? { band: 'Quota', ring: `With no ${helpers}`, dot: `With these ${helpers}` }
    : { band: 'Quota', dot: 'After dropouts' }}
>
  <FeaturePictures
    subject="Seats"
    rows={outlooks}
    scale={sharedScale(outlooks)}
    describe={describeOutlook}
    picture={groupSeats}
  />
  {#snippet table()}
    <p class="hint">
      The average seats held, and how often the quota is met{helpers ? `: with no ${helpers}, and with these` : ''}.
    </p>
    <Table label="Seats to expect" rows={outlooks} {columns} />
  {/snippet}
</PictureCard>
