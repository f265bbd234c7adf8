<script lang="ts">
  import type { QuotaLayout } from '../../../src-shared/quotas.ts';
  import type { DrawOutcome, Suggestion } from '../../../src-shared/routes/draw.ts';
  import { counted } from '../../../src-shared/wording.ts';
  import { call } from '../../backend.ts';
  import Callout from '../../components/Callout.svelte';
  import Disclosure from '../../components/Disclosure.svelte';
  import Facts from '../../components/Facts.svelte';
  import Menu from '../../components/Menu.svelte';
  import Problems from '../../components/Problems.svelte';
  import Table from '../../components/Table.svelte';
  import type { Column } from '../../components/table.ts';
  import { save } from '../../exporting.ts';
  import { stepAddress } from '../../router.svelte.ts';
  import { groupName, number, percent, quotaRange, tenths, wholePercent } from '../../wording.ts';

  type Measure = [name: string, of: (outcome: DrawOutcome) => string];

  const SHEETS: [label: string, layout: QuotaLayout, format: 'csv' | 'xlsx'][] = [
    ['Excel workbook', 'sortition', 'xlsx'],
    ['CSV for the Sortition Foundation’s tool', 'sortition', 'csv'],
    ['CSV for OpenDLP', 'opendlp', 'csv'],
    ['CSV for the leximin paper’s code', 'leximin', 'csv'],
  ];
  const MEASURES: Measure[] = [
    ['Quotas met after dropouts', ({ score }) => tenths(score.quotasMet)],
    ['Seats short, all groups', ({ score }) => tenths(score.seatsShort)],
    ['People who stay', ({ size, score }) => tenths(size - score.emptySeats)],
    ['Lowest chance of being drawn', ({ lowestChance }) => percent(lowestChance)],
    ['People with no chance', ({ withoutChance }) => number(withoutChance)],
  ];

  const { assemblyId, suggestion, stale }: { assemblyId: string; suggestion: Suggestion; stale: boolean } = $props();
  const { groups, trueGroups, suggested, original, enlarged, seed } = $derived(suggestion);
  const outcomes = $derived([
    { name: `Suggested, ${suggested.size} drawn`, outcome: suggested },
    { name: `Yours, ${original.size} drawn`, outcome: original },
    ...(enlarged ? [{ name: `Yours, ${enlarged.size} drawn`, outcome: enlarged }] : []),
  ]);
  const outcomeColumns: Column<Measure>[] = $derived([
    { heading: 'What to expect', value: ([name]) => name },
    ...outcomes.map(({ name, outcome }): Column<Measure> => ({
      heading: name,
      value: ([, of]) => of(outcome),
      numeric: true,
      width: 11,
    })),
  ]);
  const groupColumns: Column<number>[] = $derived([
    { heading: 'Group', value: (at) => groupName(groups[at]) },
    { heading: 'Your quota', value: (at) => quotaRange(trueGroups[at]), numeric: true, width: 7 },
    { heading: 'Suggested', value: (at) => quotaRange(groups[at]), numeric: true, width: 7 },
    { heading: 'Stay, with yours', value: (at) => staying(original, at), numeric: true, width: 11 },
    { heading: 'Stay, with suggested', value: (at) => staying(suggested, at), numeric: true, width: 11 },
  ]);
  const facts = $derived([
    ...outcomes.map(({ name, outcome: { score } }) => [
      name,
      `Linear loss ${score.loss.mean.toFixed(3)} (standard error ${score.loss.standardError.toFixed(3)})`,
    ]),
    ['Method', 'Each group’s head count is chosen for its expected dropout, within what the pool can supply.'],
    [
      'Simulation',
      `${counted(suggested.score.scenarios, 'panel')} drawn by leximin, with the seed ${seed}. Other ways of drawing may score differently.`,
    ],
  ]);

  const stayers = $derived(suggested.size - suggested.score.emptySeats);

  function staying({ score }: DrawOutcome, group: number): string {
    return `${tenths(score.groups[group].seats)} (${wholePercent(score.groups[group].met)} met)`;
  }

  const sheets = SHEETS.map(([label, layout, format]) => ({
    label,
    action: async () => save(await call('drawQuotas.file', { assemblyId, layout, format })),
  }));
</script>

{#if stale}
  <Callout tone="warning">
    <strong>This is out of date.</strong> The people, quotas or risks have changed since. Ask again to bring it up to date.
  </Callout>
{/if}
<Problems problems={suggestion.problems} />

<section class="card answer">
  <div role="status">
    <h2 class="lead">
      Draw {number(suggested.size)} to these quotas, and expect {tenths(suggested.score.quotasMet)} of your {counted(
        groups.length,
        'quota',
      )} to be met after dropouts; with {number(original.size)} drawn to your own, {tenths(original.score.quotasMet)}.
    </h2>
    <p class="hint">
      This is a heuristic: better quotas may exist. If few drop out, you will have more people than seats.
    </p>
  </div>
  <span class="row">
    <Menu label="Export the quotas" items={sheets} />
    {#if !stale}<a class="button primary" href={stepAddress(assemblyId, 'panel', 'draw-larger')}>
        Go on to the draw
      </a>{/if}
  </span>
</section>

{#if suggested.score.loss.mean > original.score.loss.mean}
  <Callout tone="warning">
    With {number(suggested.size)} drawn, those who stay are further from your quotas than with {number(original.size)}.
    Try another number.
  </Callout>
{:else if stayers >= 1 && stayers < original.size - 1}
  <p class="quiet">
    About {number(Math.round(stayers))} of the {number(suggested.size)} would stay. To keep {number(original.size)}, try
    drawing
    {number(Math.round((suggested.size * original.size) / stayers))}.
  </p>
{/if}
<Table label="What to expect" rows={MEASURES} columns={outcomeColumns} />
<Table label="Suggested quotas" rows={[...groups.keys()]} columns={groupColumns} />
<Disclosure title="Details" note="The loss, the method and the seed"><Facts {facts} /></Disclosure>
