<script lang="ts">
  import type { PlansCompared } from '../../../src-shared/routes/analyses.ts';
  import type { Suggestion } from '../../../src-shared/routes/draw.ts';
  import type { Score } from '../../../src-shared/run.ts';
  import { choosesPanel } from '../../../src-shared/settings.ts';
  import type { RunSettings } from '../../../src-shared/settings.ts';
  import Badge from '../../components/Badge.svelte';
  import Table from '../../components/Table.svelte';
  import type { Column } from '../../components/table.ts';
  import { stepAddress } from '../../router.svelte.ts';
  import { number, percent, precise, tenths } from '../../wording.ts';
  import NoLottery from '../alternates/NoLottery.svelte';
  import { QUESTION, shortWithBadLuck, WAYS } from '../alternates/plans.ts';
  import type { Way } from '../alternates/plans.ts';

  interface Props {
    assemblyId: string;
    compared: PlansCompared;
    /** A larger draw is worked out apart, as it can take much longer. */
    suggestion: Suggestion | null;
    /** Absent while no plan can be taken. */
    ontake?: (settings: RunSettings) => unknown;
  }

  interface Row {
    /** Null for doing nothing. */
    way: Way | null;
    expected: { seated: number; standby?: number; score: Score } | null;
    settings?: RunSettings;
  }

  const { assemblyId, compared, suggestion, ontake }: Props = $props();
  const { outcomes, unprepared, seed } = $derived(compared);
  const { exclude = [], alternateRate } = $derived(
    (outcomes.find(({ plan }) => plan !== 'panel') ?? outcomes[0]).settings,
  );
  const quotas = $derived(outcomes.find(({ expected }) => expected)?.expected?.score.groups.length);
  const rows: Row[] = $derived.by(() => {
    const runs = outcomes.map(({ plan, expected, settings }): Row => ({ way: plan, expected, settings }));
    const drawn = suggestion && { seated: suggestion.suggested.size, score: suggestion.suggested.score };
    return [
      ...(unprepared ? [{ way: null, expected: unprepared }] : []),
      ...runs.filter(({ way }) => !choosesPanel({ plan: way ?? undefined })),
      { way: 'larger-draw', expected: drawn },
      ...runs.filter(({ way }) => choosesPanel({ plan: way ?? undefined })),
    ];
  });
  const columns: Column<Row>[] = $derived([
    { heading: 'Plan', value: ({ way }) => (way ? WAYS[way].name : ''), cell: name },
    { heading: 'People', value: heads, width: 7.5 },
    figure(quotas ? `Quotas met, of ${quotas}` : 'Quotas met', ({ quotasMet }) => quotasMet),
    figure('Seats short', ({ seatsShort }) => seatsShort),
    figure('Short with bad luck', shortWithBadLuck),
    figure('Distance (loss)', ({ loss }) => loss.mean, precise),
    { heading: 'Next step', value: () => '', cell: action, width: 7.75 },
  ]);

  function heads({ expected }: Row): string {
    if (!expected) return '–';
    return `${number(expected.seated)} seated${expected.standby ? `, ${number(expected.standby)}\u00a0on\u00a0standby` : ''}`;
  }

  function figure(heading: string, of: (score: Score) => number | null, format = tenths): Column<Row> {
    function value({ expected }: Row): string {
      const found = expected && of(expected.score);
      return found === null ? '–' : format(found);
    }
    return { heading, value, numeric: true, width: 5.75 };
  }
</script>

{#snippet name({ way }: Row)}
  <strong>{way ? WAYS[way].name : 'Do nothing'}</strong>
  <p class="hint">
    {way ? WAYS[way].how : 'Your present panel, with nobody to help.'}
    {#if way === 'alternates'}<Badge tone="note" text="The default" />{/if}
    {#if way && choosesPanel({ plan: way })}<Badge tone="warning" text="Not a lottery" />{/if}
  </p>
{/snippet}
{#snippet action({ way, expected, settings }: Row)}
  {#if way === 'larger-draw'}
    <a class="button small" href={stepAddress(assemblyId, 'alternates', way)}>
      {expected ? 'See quotas' : 'Work it out'}
    </a>
  {:else if way && !expected}
    <span class="hint">Not possible: see below</span>
  {:else if way && settings}
    <button
      class="button small"
      aria-label="Use this plan: {WAYS[way].name}"
      disabled={!ontake}
      onclick={() => ontake?.(settings)}
    >
      Use this plan
    </button>
  {/if}
{/snippet}

<h2>{QUESTION}</h2>
<Table label="The plans side by side" {rows} {columns} />
<NoLottery />
<p class="hint">
  Each plan aims at the least distance from the quotas (the linear loss), in which a seat counts for more in a small
  group. Averages over simulated assemblies, with the seed {seed}; bad luck is the worst tenth of them. So that the
  plans compete fairly, alternates and extras may drop out too, {alternateRate === undefined
    ? 'with their own risks'
    : `with a risk of ${percent(alternateRate)}`}.
  {#if exclude.length > 0}Whoever you had ruled out ({number(exclude.length)}) stays out.{/if}
  Using a plan replaces your last choice.
</p>
