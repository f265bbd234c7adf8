<!-- @component What a lottery gives up, and what it gains, at each tolerance up to its own. -->
<script lang="ts">
  import type { AlternatesLottery, LotteryTrade, Run } from '../../../src-shared/run.ts';
  import { counted } from '../../../src-shared/wording.ts';
  import Table from '../../components/Table.svelte';
  import type { Column } from '../../components/table.ts';
  import { number, people, percent, wholePercent } from '../../wording.ts';

  const { run, lottery }: { run: Run; lottery: AlternatesLottery } = $props();
  const { trades, sets, chances } = $derived(lottery);
  const [best, drawn] = $derived([trades[0], trades[trades.length - 1]]);
  const pool = $derived(Object.keys(chances).length);
  const kept = $derived(run.settings.keep?.length ?? 0);
  const columns: Column<LotteryTrade>[] = $derived([
    { heading: 'A set may be worse by', value: allowed },
    { heading: 'Worse on average by', value: cost, numeric: true, width: 7.5 },
    {
      heading: run.settings.tailWeight ? 'Weighted loss' : 'Loss',
      value: ({ loss }) => loss.toFixed(3),
      numeric: true,
      width: 6,
    },
    {
      heading: 'People with a chance',
      value: (trade) => `${number(trade.people)} (${wholePercent(trade.people / pool)})`,
      numeric: true,
      width: 7.5,
    },
    { heading: 'Largest chance', value: ({ largestChance }) => percent(largestChance), numeric: true, width: 6 },
  ]);

  function allowed(trade: LotteryTrade): string {
    return percent(trade.tolerance) + (trade === drawn ? ' (this lottery)' : '');
  }

  function whoHadAChance(): string {
    const who = drawn.people === pool && pool > 1 ? 'All' : `${number(drawn.people)} of the`;
    const least = drawn.smallestChance < 0.0005 ? 'under 0.1%' : percent(drawn.smallestChance);
    const most = percent(drawn.largestChance);
    return `${who} ${counted(pool, 'volunteer')} had a chance${least === most ? ` of ${most}` : `, from ${least} to ${most}`}.`;
  }

  function cost({ loss }: LotteryTrade): string {
    return percent(best.loss > 0 ? Math.max(0, loss / best.loss - 1) : 0);
  }
</script>

<p>
  The alternates were drawn by lot{sets > 1 ? ` among ${counted(sets, 'set')}` : ''}. {whoHadAChance()}
  {#if trades.length > 1 && drawn.loss > best.loss}
    With the best sets only, {number(best.people)} would have had one. The price is a {run.chosenBy === 'binary'
      ? 'chance of missing a quota'
      : 'distance from the quotas'} (the loss) that is {cost(drawn)} greater on average.
  {/if}
  {#if kept > 0}The lot did not decide on the {people(kept)} whom the organiser kept.{/if}
</p>
<Table label="What the lottery trades" rows={trades} {columns} />
