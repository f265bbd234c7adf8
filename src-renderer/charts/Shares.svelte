<!-- @component Each group's share of the panel against its share of the population or, where that is unknown, its quota. -->
<script lang="ts">
  import type { GroupCount } from '../../src-shared/assembly.ts';
  import { t } from '../../src-shared/language/translator.ts';
  import { byFeature } from '../groups.ts';
  import { wholePercent } from '../wording.ts';

  /** With more rows than this, two columns would not leave room on the page for the rest. */
  const TWO_COLUMNS = 44;

  const { groups, sitting }: { groups: GroupCount[]; sitting: number } = $props();
  const features = $derived(byFeature(groups));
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

  function aim({ share, min, max }: GroupCount): string {
    if (share !== undefined) return wholePercent(share);
    const [least, most] = [min, max].map((seats) => Math.min(1, seats / sitting));
    return min === max ? wholePercent(least) : `${Math.round(100 * least)}–${wholePercent(most)}`;
  }

  function describe(group: GroupCount): string {
    const [name, panel, aimed] = [group.value, wholePercent(group.panel / sitting), aim(group)];
    return group.share === undefined
      ? t('{name}: {panel} of the panel, for a quota of {aimed}.', { name, panel, aimed })
      : t('{name}: {panel} of the panel, and {aimed} of the population.', { name, panel, aimed });
  }
</script>

<figure aria-label={title}>
  <figcaption class="row">
    <h3>{title}</h3>
    <span class="key"><span class="bar"></span>{t('Share of the panel')}</span>
    {#if known > 0}<span class="key"><span class="tick"></span>{t('Share of the population')}</span>{/if}
    {#if known < groups.length}<span class="key"><span class="band"></span>{t('Quota')}</span>{/if}
  </figcaption>
  <div class={['features', { many: groups.length + features.length > TWO_COLUMNS }]}>
    {#each features as [feature, members] (feature)}
      <div
        class={['feature', { long: members.length > 12 }]}
        role="img"
        aria-label="{feature}. {members.map(describe).join(' ')}"
      >
        <strong>{feature}</strong>
        {#each members as group (group.value)}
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
            <span class="ours">{wholePercent(group.panel / sitting)}</span>
            <span class="theirs">{aim(group)}</span>
          </div>
        {/each}
      </div>
    {/each}
  </div>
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
    grid-template-columns: minmax(0, 5fr) minmax(0, 4fr) 2.9em 4.9em;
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
