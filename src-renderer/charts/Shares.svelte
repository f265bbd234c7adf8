<!-- @component Each group's share of the panel against its share of the population or, where that is unknown, its quota. -->
<script lang="ts">
  import type { GroupCount } from '../../src-shared/assembly.ts';
  import { t } from '../../src-shared/language/translator.ts';
  import { byFeature } from '../groups.ts';
  import { number, quotaRange, wholePercent } from '../wording.ts';

  /** The rows that fit in one column, and in two with type of the usual size, leaving room on the page for the rest. */
  const ROWS = { oneColumn: 22, twoColumns: 44 };

  const { groups, sitting }: { groups: GroupCount[]; sitting: number } = $props();
  const features = $derived(byFeature(groups));
  const rows = $derived(groups.length + features.length);
  const known = $derived(groups.filter(({ share }) => share !== undefined).length);
  const widest = $derived(
    Math.min(
      1,
      1.05 * Math.max(...groups.map(({ panel, max, share }) => Math.max(panel / sitting, share ?? max / sitting))),
    ),
  );
  const title = $derived(known > 0 ? t('The panel against the population') : t('The panel against its quotas'));

  function along(share: number): string {
    return `${100 * Math.min(1, share / widest)}%`;
  }

  /** The panel's and the aim's. Without a population to go by, a quota is plainest in seats. */
  function figuresOf(group: GroupCount): [string, string] {
    const { share, panel } = group;
    return share === undefined
      ? [number(panel), quotaRange(group)]
      : [wholePercent(panel / sitting), wholePercent(share)];
  }

  function describe(group: GroupCount): string {
    const [name, [panel, aimed]] = [group.value, figuresOf(group)];
    return group.share === undefined
      ? t('{name}: {seats, plural, one {# seat} other {# seats}}, for a quota of {aimed}.', {
          name,
          seats: group.panel,
          aimed,
        })
      : t('{name}: {panel} of the panel, and {aimed} of the population.', { name, panel, aimed });
  }
</script>

<figure aria-label={title}>
  <figcaption class="row">
    <h3>{title}</h3>
    <span class="key"><span class="bar"></span>{known > 0 ? t('The panel') : t('Seats')}</span>
    {#if known > 0}<span class="key"><span class="tick"></span>{t('The population')}</span>{/if}
    {#if known < groups.length}<span class="key"><span class="band"></span>{t('Quota')}</span>{/if}
  </figcaption>
  <div class={['features', { few: rows <= ROWS.oneColumn, many: rows > ROWS.twoColumns }]}>
    {#each features as [feature, members] (feature)}
      <div
        class={['feature', { long: members.length > 12 }]}
        role="img"
        aria-label="{feature}. {members.map(describe).join(' ')}"
      >
        <strong>{feature}</strong>
        {#each members as group (group.value)}
          {@const [ours, theirs] = figuresOf(group)}
          <div class="group">
            <span class="name">{group.value}</span>
            <span class="track">
              {#if group.share === undefined}
                <span
                  class="band"
                  style:left={along(group.min / sitting)}
                  style:right="calc(100% - {along(group.max / sitting)})"
                ></span>
              {/if}
              <span class="bar" style:width={along(group.panel / sitting)}></span>
              {#if group.share !== undefined}<span class="tick" style:left={along(group.share)}></span>{/if}
            </span>
            <span class="ours">{ours}</span>
            <span class="theirs">{theirs}</span>
          </div>
        {/each}
      </div>
    {/each}
  </div>
  {#if known > 0}<p class="hint">
      {t(
        'Of each pair of shares, the first is the panel’s and the second the population’s. They are rounded, so they need not add up exactly.',
      )}
    </p>{/if}
</figure>

<style>
  figure {
    font-size: var(--text-s);
  }

  figcaption {
    gap: 0 var(--space-3);
    break-after: avoid;
  }

  h3 {
    margin-right: auto;
    font-size: var(--text-l);
  }

  .key {
    display: inline-flex;
    align-items: center;
    gap: 0.375rem;
    color: var(--text-quiet);

    > span {
      position: static;
      width: 1rem;
      height: 0.5rem;
      margin: 0;
    }

    > .tick {
      width: 2px;
      height: 0.875rem;
    }
  }

  .features {
    columns: 2 16rem;
    column-gap: var(--space-5);
    line-height: 1.35;

    &.few {
      columns: 1;

      .group {
        grid-template-columns: minmax(0, 1fr) minmax(0, 2fr) 3.5em 4.5em;
      }
    }

    &.many {
      font-size: 0.6875rem;
      line-height: 1.2;
    }
  }

  .feature {
    padding-top: 0.375rem;
    break-inside: avoid;

    &.long {
      break-inside: auto;
    }

    strong {
      display: block;
      border-bottom: 1px solid var(--line);
    }
  }

  .group {
    display: grid;
    grid-template-columns: minmax(0, 1fr) minmax(0, 1fr) 3.1em 3.7em;
    align-items: center;
    column-gap: var(--space-1);
    font-variant-numeric: tabular-nums;
    break-inside: avoid;
  }

  .name {
    font-variant-numeric: normal;
  }

  .track {
    position: relative;
    height: 1em;

    > span {
      position: absolute;
    }
  }

  .bar {
    inset-block: 22%;
    left: 0;
    background: var(--chart-with);
  }

  .tick {
    inset-block: 0;
    width: 2px;
    margin-left: -1px;
    background: var(--chart-without);
  }

  .band {
    inset-block: 0;
    margin-inline: -1px;
    border: 1px solid var(--chart-without);
  }

  .ours,
  .theirs {
    color: var(--chart-with);
    text-align: right;
    white-space: nowrap;
  }

  .theirs {
    color: var(--chart-without);
  }
</style>
