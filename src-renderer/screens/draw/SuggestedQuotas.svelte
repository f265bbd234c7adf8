<script lang="ts">
  import { msg } from '../../../src-shared/language/message.ts';
  import type { Message } from '../../../src-shared/language/message.ts';
  import { say, t } from '../../../src-shared/language/translator.ts';
  import type { QuotaLayout } from '../../../src-shared/quotas.ts';
  import type { DrawOutcome, Suggestion } from '../../../src-shared/routes/draw.ts';
  import Callout from '../../components/Callout.svelte';
  import Disclosure from '../../components/Disclosure.svelte';
  import Facts from '../../components/Facts.svelte';
  import Menu from '../../components/Menu.svelte';
  import Problems from '../../components/Problems.svelte';
  import Sentence from '../../components/Sentence.svelte';
  import Table from '../../components/Table.svelte';
  import type { Column } from '../../components/table.ts';
  import { exportFile } from '../../exporting.ts';
  import { stepAddress } from '../../router.svelte.ts';
  import { decimals, groupName, number, percent, quotaRange, tenths, wholePercent } from '../../wording.ts';

  type Measure = [name: Message, of: (outcome: DrawOutcome) => string];

  const SHEETS: [label: Message, layout: QuotaLayout, format: 'csv' | 'xlsx'][] = [
    [msg('Excel workbook'), 'sortition', 'xlsx'],
    [msg('CSV for the Sortition Foundation’s tool'), 'sortition', 'csv'],
    [msg('CSV for OpenDLP'), 'opendlp', 'csv'],
    [msg('CSV for the Nature paper’s code'), 'leximin', 'csv'],
  ];
  const MEASURES: Measure[] = [
    [msg('Quotas that hold'), ({ score }) => number(Math.round(score.quotasMet))],

    [msg('People who stay'), ({ size, score }) => tenths(size - score.emptySeats)],
    [msg('Lowest chance of being drawn'), ({ lowestChance }) => percent(lowestChance)],
    [msg('People with no chance'), ({ withoutChance }) => number(withoutChance)],
  ];

  const { assemblyId, suggestion, stale }: { assemblyId: string; suggestion: Suggestion; stale: boolean } = $props();
  const { groups, trueGroups, suggested, original, enlarged, seed } = $derived(suggestion);
  const outcomes = $derived([
    { name: t(/* Quotas */ 'Suggested, {size, number} drawn', { size: suggested.size }), outcome: suggested },
    { name: t(/* Quotas */ 'Yours, {size, number} drawn', { size: original.size }), outcome: original },
    ...(enlarged ? [{ name: t('Yours, {size, number} drawn', { size: enlarged.size }), outcome: enlarged }] : []),
  ]);
  const outcomeColumns: Column<Measure>[] = $derived([
    { heading: t('What to expect'), value: ([name]) => say(name) },
    ...outcomes.map(({ name, outcome }): Column<Measure> => ({
      heading: name,
      value: ([, of]) => of(outcome),
      numeric: true,
      width: 11,
    })),
  ]);
  const groupColumns: Column<number>[] = $derived([
    { heading: t('Group'), value: (at) => groupName(groups[at]) },
    { heading: t('Your quota'), value: (at) => quotaRange(trueGroups[at]), numeric: true, width: 7 },
    {
      heading: t(/* Heads a column of quotas */ 'Suggested'),
      value: (at) => quotaRange(groups[at]),
      numeric: true,
      width: 7,
    },
    {
      heading: t(/* People who stay, with your quotas */ 'Stay, with yours'),
      value: (at) => staying(original, at),
      numeric: true,
      width: 11,
    },
    {
      heading: t(/* People who stay, with the suggested quotas */ 'Stay, with suggested'),
      value: (at) => staying(suggested, at),
      numeric: true,
      width: 11,
    },
  ]);
  const facts = $derived([
    ...outcomes.map(({ name, outcome: { score } }) => [
      name,
      t('Linear loss {loss} (standard error {error}). Seats short, all groups: {short}.', {
        loss: decimals(score.loss.mean, 3),
        error: decimals(score.loss.standardError, 3),
        short: tenths(score.seatsShort),
      }),
    ]),
    [t('Method'), t('Each group’s head count is chosen for its expected dropout, within what the pool can supply.')],
    [
      t('Simulation'),
      t(
        '{panels, plural, one {# panel} other {# panels}} drawn by leximin, with the seed {seed}. Other ways of drawing may score differently.',
        { panels: suggested.score.scenarios, seed },
      ),
    ],
  ]);

  const stayers = $derived(suggested.size - suggested.score.emptySeats);

  function staying({ score }: DrawOutcome, group: number): string {
    return t(/* People who stay, and how often the quota is met */ '{seats} ({share} met)', {
      seats: tenths(score.groups[group].seats),
      share: wholePercent(score.groups[group].met),
    });
  }

  const sheets = $derived(
    SHEETS.map(([label, layout, format]) => ({
      label: say(label),
      action: () => exportFile('drawQuotas.file', { assemblyId, layout, format }),
    })),
  );
</script>

{#if stale}
  <Callout tone="warning">
    <Sentence
      of={msg(
        '<b>This is out of date.</b> The people, quotas or risks have changed since. Ask again to bring it up to date.',
      )}
    />
  </Callout>
{/if}
<Problems problems={suggestion.problems} />

<section class="card answer">
  <div role="status">
    <h2 class="lead">
      {t(
        'Draw {size, number} to these quotas, and expect {met, number} of your {quotas, plural, one {# quota} other {# quotas}} to hold after dropouts; with {ownSize, number} drawn to your own, {ownMet, number}.',
        {
          size: suggested.size,
          met: Math.round(suggested.score.quotasMet),
          quotas: groups.length,
          ownSize: original.size,
          ownMet: Math.round(original.score.quotasMet),
        },
      )}
    </h2>
    <p class="hint">
      {t('This is a heuristic: better quotas may exist. If few drop out, you will have more people than seats.')}
    </p>
  </div>
  <span class="row">
    <Menu label={t('Export the quotas')} items={sheets} />
    {#if !stale}<a class="button primary" href={stepAddress(assemblyId, 'panel', 'draw-larger')}>
        {t('Go on to the draw')}
      </a>{/if}
  </span>
</section>

{#if suggested.score.loss.mean > original.score.loss.mean}
  <Callout tone="warning">
    {t(
      'With {size, number} drawn, those who stay are further from your quotas than with {ownSize, number}. Try another number.',
      { size: suggested.size, ownSize: original.size },
    )}
  </Callout>
{:else if stayers >= 1 && stayers < original.size - 1}
  <p class="quiet">
    {t(
      'About {stayers, number} of the {size, number} would stay. To keep {ownSize, number}, try drawing {enough, number}.',
      {
        stayers: Math.round(stayers),
        size: suggested.size,
        ownSize: original.size,
        enough: Math.round((suggested.size * original.size) / stayers),
      },
    )}
  </p>
{/if}
<Table label={t('What to expect')} rows={MEASURES} columns={outcomeColumns} />
<Table label={t('Suggested quotas')} rows={[...groups.keys()]} columns={groupColumns} />
<Disclosure title={t('Details')} note={t('The loss, the method and the seed')}><Facts {facts} /></Disclosure>
