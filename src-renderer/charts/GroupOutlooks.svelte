<!-- @component What the alternates, or the extras, do for each group, as one picture for each feature or as a table. -->
<script lang="ts">
  import { t } from '../../src-shared/language/translator.ts';
  import type { RunResult } from '../../src-shared/run.ts';
  import Table from '../components/Table.svelte';
  import type { Column } from '../components/table.ts';
  import { groupName, quotaRange, tenths, wholePercent } from '../wording.ts';
  import FeaturePictures from './FeaturePictures.svelte';
  import { describeOutlook, groupOutlook, sharedScale } from './group-outlook.ts';
  import type { GroupOutlook } from './group-outlook.ts';
  import PictureCard from './PictureCard.svelte';
  const { run }: { run: RunResult } = $props();

  const helped = $derived((run.extras ?? run.alternates).length > 0);
  const outlooks = $derived(
    run.groups.map((group, at) => ({ ...group, without: run.without.groups[at], with: run.score.groups[at], helped })),
  );
  const columns: Column<GroupOutlook>[] = $derived([
    { heading: t('Group'), value: groupName },
    { heading: t('Quota'), value: quotaRange, numeric: true, width: 6 },
    figure(t('Seats, panel alone'), (group) => tenths(group.without.seats)),
    ...(helped ? [figure(t('Seats, with these'), (group) => tenths(group.with.seats))] : []),
    figure(t('Holds, panel alone'), (group) => wholePercent(group.without.met)),
    ...(helped ? [figure(t('Holds, with these'), (group) => wholePercent(group.with.met))] : []),
  ]);

  function figure(heading: string, value: (group: GroupOutlook) => string): Column<GroupOutlook> {
    return { heading, value, numeric: true, width: 8.5 };
  }
</script>

<PictureCard
  title={t('The chance that each quota holds')}
  legend={helped
    ? {
        ring: t('The panel alone'),
        dot: run.extras ? t('With the extras') : t('With the alternates'),
      }
    : { dot: t('After dropouts') }}
>
  <p class="hint">
    {t('A quota fails if its group falls short, and also if it has too many seats. Both are counted here.')}
  </p>
  <FeaturePictures
    subject={t('Quotas that hold')}
    rows={outlooks}
    scale={sharedScale(outlooks)}
    describe={describeOutlook}
    picture={groupOutlook}
  />
  {#snippet table()}
    <p class="hint">{t('The average seats held, and how often the quota holds.')}</p>
    <Table label={t('The chance that each quota holds')} rows={outlooks} {columns} />
  {/snippet}
</PictureCard>
