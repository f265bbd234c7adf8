<!-- @component What a lottery gives up, and what it gains, at each tolerance up to its own. -->
<script lang="ts">
  import { t } from '../../../src-shared/language/translator.ts';
  import type { AlternatesLottery, LotteryTrade, Run } from '../../../src-shared/run.ts';
  import Table from '../../components/Table.svelte';
  import type { Column } from '../../components/table.ts';
  import { decimals, number, percent, wholePercent } from '../../wording.ts';
  import { lotterySentence } from './run-words.ts';

  const { run, lottery }: { run: Run; lottery: AlternatesLottery } = $props();
  const { trades, sets, chances } = $derived(lottery);
  const [best, drawn] = $derived([trades[0], trades[trades.length - 1]]);
  const pool = $derived(Object.keys(chances).length);
  const kept = $derived(run.settings.keep?.length ?? 0);
  const columns: Column<LotteryTrade>[] = $derived([
    { heading: t('A set may be worse by'), value: allowed },
    { heading: t('Worse on average by'), value: cost, numeric: true, width: 7.5 },
    {
      heading: run.settings.tailWeight ? t('Weighted loss') : t('Loss'),
      value: ({ loss }) => decimals(loss, 3),
      numeric: true,
      width: 6,
    },
    {
      heading: t('People with a chance'),
      value: (trade) => `${number(trade.people)} (${wholePercent(trade.people / pool)})`,
      numeric: true,
      width: 7.5,
    },
    { heading: t('Largest chance'), value: ({ largestChance }) => percent(largestChance), numeric: true, width: 6 },
  ]);

  function allowed(trade: LotteryTrade): string {
    const share = percent(trade.tolerance);
    return trade === drawn ? t('{share} (this lottery)', { share }) : share;
  }

  function cost({ loss }: LotteryTrade): string {
    return percent(best.loss > 0 ? Math.max(0, loss / best.loss - 1) : 0);
  }
</script>

<p>
  {lotterySentence(lottery)}
  {#if sets > 1}{t('The lot was among {sets, number} sets.', { sets })}{/if}
  {#if trades.length > 1 && drawn.loss > best.loss}
    {t(
      'With the best sets only, {people, number} would have had a chance. The price is a loss that is {more} greater on average.',
      { people: best.people, more: cost(drawn) },
    )}
  {/if}
  {#if kept > 0}{t(
      'The lot did not decide on {kept, plural, one {the person who was} other {the # people who were}} kept.',
      { kept },
    )}{/if}
</p>
<Table label={t('What the lottery trades')} rows={trades} {columns} />
