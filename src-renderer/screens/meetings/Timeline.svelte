<!-- @component The seats filled and the quotas met, from the draw to the latest meeting. -->
<script lang="ts">
  import { t } from '../../../src-shared/language/translator.ts';
  import type { TimelinePoint } from '../../../src-shared/record.ts';
  import type { AssemblyView } from '../../../src-shared/views.ts';
  import { call } from '../../backend.ts';
  import Chart from '../../charts/Chart.svelte';
  import { lines } from '../../charts/lines.ts';
  import { SERIES } from '../../charts/series.ts';
  import Table from '../../components/Table.svelte';
  import type { Column } from '../../components/table.ts';
  import { meetingName, stageName } from './log-words.ts';

  /** `plain` leaves the charts out. */
  const { view, plain = false }: { view: AssemblyView; plain?: boolean } = $props();
  let points: TimelinePoint[] = $state.raw([]);
  const charts = $derived([
    { label: t('Seats filled'), of: ({ filled }: TimelinePoint) => filled, most: view.sitting + view.vacant },
    { label: t('Quotas that hold'), of: ({ quotasMet }: TimelinePoint) => quotasMet, most: view.groups.length },
  ]);
  const columns: Column<TimelinePoint>[] = $derived([
    {
      heading: t(/* The draw, the calls, or a meeting */ 'Stage'),
      value: ({ meeting }) => (meeting ? meetingName(view.schedule, meeting) : stageName(meeting)),
    },
    { heading: t('Left or declined'), value: ({ left }) => left, numeric: true, width: 6.5 },
    { heading: t(/* How many took a seat */ 'Joined'), value: ({ joined }) => joined, numeric: true, width: 5 },
    { heading: t('Seats filled'), value: ({ filled }) => filled, numeric: true, width: 6 },
    { heading: t('Absent'), value: ({ absent }) => absent, numeric: true, width: 5 },
    {
      heading: t('Quotas that hold'),
      value: ({ quotasMet }) => t('{count, number} of {all, number}', { count: quotasMet, all: view.groups.length }),
      numeric: true,
      width: 6.5,
    },
  ]);

  $effect(() => void call('meetings.timeline', { assemblyId: view.id }).then((found) => (points = found)));

  function tickName(tick: number): string {
    return [stageName(null), t(/* To the offer of a seat, on a chart’s axis */ 'Replies')][tick] ?? String(tick - 1);
  }
</script>

{#if points.length > 0}
  {#if !plain}
    <div class="charts">
      {#each charts as { label, of, most } (label)}
        {@const series = points.map((point, x) => ({
          x,
          mean: of(point),
          words: t('{stage}: {count, number}', { stage: stageName(point.meeting), count: of(point) }),
        }))}
        <section class="card stack">
          <h2>{label}</h2>
          <Chart
            title={label}
            description="{label}. {series.map(({ words }) => words).join('. ')}."
            options={(width) =>
              lines(
                {
                  series: [{ style: SERIES[0], points: series }],
                  x: { label: t('Meeting'), most: points.length - 1, format: tickName },
                  y: { label },
                  floor: most,
                  floorLabel: t('All {count, number}', { count: most }),
                  height: 190,
                },
                width,
              )}
          />
        </section>
      {/each}
    </div>
  {/if}
  <Table label={t('The timeline')} rows={points} {columns} />
  <p class="hint">
    {t(
      '“At first” is the panel as it began. “After the replies” is before the first meeting, with any who declined their seat. Each row shows the end of its stage, after any seats were refilled. It counts panelists, and not alternates who declined.',
    )}
    {t('Someone who is absent keeps their seat, and still counts towards the quotas.')}
  </p>
{/if}

<style>
  .charts {
    display: grid;
    grid-template-columns: repeat(2, minmax(0, 1fr));
    gap: var(--space-4);
  }
</style>
