<script lang="ts">
  import { say, t } from '../../../src-shared/language/translator.ts';
  import type { PlanOutcome, PlansCompared } from '../../../src-shared/routes/analyses.ts';
  import type { Suggestion } from '../../../src-shared/routes/draw.ts';
  import type { Score } from '../../../src-shared/run.ts';
  import { choosesPanel } from '../../../src-shared/settings.ts';
  import type { Plan, RunSettings } from '../../../src-shared/settings.ts';
  import type { AssemblyView } from '../../../src-shared/views.ts';
  import Badge from '../../components/Badge.svelte';
  import Table from '../../components/Table.svelte';
  import type { Column } from '../../components/table.ts';
  import { shortName } from '../../groups.ts';
  import { stepAddress } from '../../router.svelte.ts';
  import { likeliestShort, heldOutOf } from '../alternates/headline.ts';
  import NoLottery from '../alternates/NoLottery.svelte';
  import { PLAN_WORDS } from '../alternates/plans.ts';
  import { currentRun } from '../alternates/terms.ts';
  import { tiesOnQuotas } from './figures.ts';
  interface Props {
    view: AssemblyView;
    compared: PlansCompared;
    /** A larger draw is worked out apart, as it can take much longer. */
    suggestion: Suggestion | null;
    /** Absent while no plan can be taken. */
    ontake?: (settings: RunSettings) => unknown;
  }

  interface Row {
    name: string;
    how: string;
    plan?: Plan | 'larger-draw';
    expected: { seated: number; standby?: number; score: Score } | null;
    settings?: RunSettings;
    /** It is the latest choice. */
    isTaken?: boolean;
  }

  const { view, compared, suggestion, ontake }: Props = $props();
  const { outcomes, unprepared } = $derived(compared);

  const rows: Row[] = $derived.by(() => {
    const runs = outcomes.map(rowOf);
    const drawn = suggestion && { seated: suggestion.suggested.size, score: suggestion.suggested.score };
    return [
      ...(unprepared
        ? [{ name: t('Do nothing'), how: t('Your present panel, with nobody to help.'), expected: unprepared }]
        : []),
      ...runs.filter((row) => !choosesPanel(row)),
      {
        name: t('Draw a larger panel'),
        how: t('A new lottery, with quotas that allow for dropout.'),
        plan: 'larger-draw',
        expected: drawn,
      },
      ...runs.filter(choosesPanel),
    ];
  });
  const usual = $derived(rows.find(({ plan }) => plan === 'alternates')?.expected?.score);
  const columns: Column<Row>[] = $derived([
    { heading: t('Plan'), value: ({ name }) => name, cell: named },
    { heading: t('People'), value: heads, width: 9 },
    {
      heading: t('Quotas that hold, of {all, number}', { all: view.groups.length }),
      value: held,
      numeric: true,
      width: 7.5,
    },
    { heading: t('Most likely to fall short'), value: short, width: 13 },
    { heading: t('Next step'), value: () => '', cell: action, width: 9 },
  ]);

  /** Where the plan has been taken, with whatever options, the figures are those of the people who were chosen. */
  function rowOf({ plan, expected, settings }: PlanOutcome): Row {
    const { name, how } = PLAN_WORDS[plan];
    const run = currentRun(view);
    const isTaken =
      run !== null &&
      (run.settings.plan ?? 'alternates') === plan &&
      run.settings.budget === settings.budget &&
      run.settings.size === settings.size;
    return {
      name: say(name),
      how: say(how),
      plan,
      settings,
      isTaken,
      expected: expected && isTaken ? { ...expected, score: run.score } : expected,
    };
  }

  function heads({ expected }: Row): string {
    if (!expected) return '–';
    const { seated, standby = 0 } = expected;
    return standby > 0
      ? t('{seated, number} seated, {standby, number} on standby', { seated, standby })
      : t('{seated, number} seated', { seated });
  }

  function held({ expected, plan }: Row): string {
    if (!expected) return '–';
    const figure = heldOutOf(expected.score.groups.length, expected.score);
    return usual && plan !== 'alternates' && tiesOnQuotas(usual, expected.score)
      ? t('{figure} (a tie)', { figure })
      : figure;
  }

  function short({ expected }: Row): string {
    // An outcome from before the quotas changed is for other groups.
    if (expected?.score.groups.length !== view.groups.length) return '–';
    return (
      likeliestShort(view.groups, expected.score)
        .slice(0, 2)
        .map(({ group }) => shortName(group, view.groups))
        .join(' · ') || '–'
    );
  }
</script>

{#snippet named(row: Row)}
  <strong>{row.name}</strong>
  <p class="hint">
    {row.how}
    {#if row.plan === 'alternates'}<Badge tone="note" text={t('The default')} />{/if}
    {#if choosesPanel(row)}<Badge tone="warning" text={t('Not a lottery')} />{/if}
  </p>
{/snippet}

{#snippet action({ name, plan, expected, settings, isTaken }: Row)}
  {#if plan === 'larger-draw'}
    <a class="button small" href={stepAddress(view.id, 'panel', 'quotas')}>
      {expected ? t('See quotas') : t('Work it out')}
    </a>
  {:else if plan && !expected}
    <span class="hint">{t('Not possible: see below')}</span>
  {:else if isTaken}
    <Badge tone="good" text={t('Your choice')} />
  {:else if settings}
    <button
      class="button small"
      aria-label={t('Use this plan: {name}', { name })}
      disabled={!ontake}
      onclick={() => ontake?.(settings)}
    >
      {t('Use this plan')}
    </button>
  {/if}
{/snippet}

<Table label={t('The plans side by side')} {rows} {columns} />
<NoLottery />
<p class="hint">
  {t(
    'A tie is a difference from the default that luck alone could make. Alternates who are chosen together with a panel may always drop out too. Using a plan replaces your last choice.',
  )}
</p>
