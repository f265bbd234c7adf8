<script lang="ts">
  import type { Score } from '../../../../src-shared/run.ts';
  import { counted } from '../../../../src-shared/wording.ts';
  import Table from '../../../components/Table.svelte';
  import type { Column } from '../../../components/table.ts';
  import { percent, tenths } from '../../../wording.ts';
  import { shortWithBadLuck } from '../../alternates/plans.ts';
  import { scoreNames } from '../plan-words.ts';
  import type { Reported } from '../reported.ts';
  import Section from '../Section.svelte';

  type Row = [label: string, figure: (score: Score) => string];

  const BAD_LUCK: Row = ['Seats short in the worst tenth of cases', (score) => tenths(shortWithBadLuck(score) ?? 0)];

  const { run }: Reported = $props();
  const names = $derived(scoreNames(run));
  const rows: Row[] = $derived([
    [`Quotas met, of ${run.groups.length}`, ({ quotasMet }) => tenths(quotasMet)],
    ['Seats short, summed over all groups', ({ seatsShort }) => tenths(seatsShort)],
    ...(run.score.shortfall ? [BAD_LUCK] : []),
    ['Seats left empty', ({ emptySeats }) => tenths(emptySeats)],
    ['Chance that every quota is met at once', ({ allMet }) => percent(allMet)],
    ['Loss ± its standard error', ({ loss }) => `${loss.mean.toFixed(3)} ± ${loss.standardError.toFixed(3)}`],
  ]);
  const columns: Column<Row>[] = $derived([
    { heading: 'After dropouts', value: ([label]) => label },
    scoreColumn(names.with, run.score),
    ...(names.without ? [scoreColumn(names.without, run.without)] : []),
  ]);

  function scoreColumn(heading: string, score: Score): Column<Row> {
    return { heading, value: ([, figure]) => figure(score), numeric: true, width: 10 };
  }
</script>

<Section title="What to expect">
  <Table label="What to expect" {rows} {columns} />
  <p class="hint">
    Averages over {counted(run.score.scenarios, 'simulated assembly', 'simulated assemblies')}. One missing person can
    leave a seat short in each of their groups. The loss is
    {run.settings.loss === 'binary'
      ? 'the chance that any quota is missed.'
      : 'the seats outside each quota, divided by its maximum and summed over all groups.'}
  </p>
</Section>
