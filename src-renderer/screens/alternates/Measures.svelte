<!-- @component A run by every measure, beside the panel alone. -->
<script lang="ts">
  import { msg } from '../../../src-shared/language/message.ts';
  import type { Message } from '../../../src-shared/language/message.ts';
  import { say, t } from '../../../src-shared/language/translator.ts';
  import type { Run, Score } from '../../../src-shared/run.ts';
  import Table from '../../components/Table.svelte';
  import type { Column } from '../../components/table.ts';
  import { decimals, percent, tenths } from '../../wording.ts';
  import { heldOutOf } from './headline.ts';

  type Row = [label: Message, figure: (score: Score) => string];

  const ROWS: Row[] = [
    [msg('Quotas that hold'), (score) => heldOutOf(score.groups.length, score)],
    [msg('Seats left empty'), ({ emptySeats }) => tenths(emptySeats)],
    [msg('Chance that every quota holds at once'), ({ allMet }) => percent(allMet)],
    [msg('Seats short, summed over all groups'), ({ seatsShort }) => tenths(seatsShort)],
    [msg('Seats short in the worst tenth of cases'), withBadLuck],
    [msg('Loss ± its standard error'), ({ loss }) => `${decimals(loss.mean, 3)} ± ${decimals(loss.standardError, 3)}`],
    [msg('Loss in the worst tenth of cases'), ({ spread }) => (spread ? decimals(spread.worstTenth.mean, 3) : '–')],
  ];

  const { run }: { run: Run } = $props();
  const isHelped = $derived((run.extras ?? run.alternates).length > 0);
  const columns: Column<Row>[] = $derived([
    { heading: t('After dropouts'), value: ([label]) => say(label) },
    ...(isHelped ? [scoreColumn(run.extras ? t('With the extras') : t('With the alternates'), run.score)] : []),
    scoreColumn(t('The panel alone'), isHelped ? run.without : run.score),
  ]);

  function scoreColumn(heading: string, score: Score): Column<Row> {
    return { heading, value: ([, figure]) => figure(score), numeric: true, width: 10 };
  }

  /** The average seats short in the tenth of scenarios that have most. The oldest runs did not keep that. */
  function withBadLuck({ shortfall }: Score): string {
    if (!shortfall) return '–';
    let [left, sum] = [0.1, 0];
    for (let seats = shortfall.length - 1; seats > 0; seats--) {
      const share = Math.min(left, shortfall[seats]);
      sum += share * seats;
      left -= share;
    }
    return tenths(sum / 0.1);
  }
</script>

<Table label={t('Other measures')} rows={ROWS} {columns} />
<p class="hint">
  {t(
    'Averages over {count, plural, one {# simulated assembly} other {# simulated assemblies}}. One missing person can leave a seat short in each of their groups.',
    { count: run.score.scenarios },
  )}
  {run.settings.loss === 'binary'
    ? t('The loss is the chance that any quota is missed.')
    : t('The loss is the seats outside each quota, divided by its maximum and summed over all groups.')}
</p>
