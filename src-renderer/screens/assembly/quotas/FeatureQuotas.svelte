<script lang="ts">
  import type { Group, GroupCount } from '../../../../src-shared/assembly.ts';
  import { inUse, t } from '../../../../src-shared/language/translator.ts';
  import { hasShares } from '../../../../src-shared/quotas.ts';
  import type { AssemblyView } from '../../../../src-shared/views.ts';
  import Dialog from '../../../components/Dialog.svelte';
  import QuotaBadge from '../../../components/QuotaBadge.svelte';
  import { fold } from '../../../components/table.ts';
  import Table from '../../../components/Table.svelte';
  import type { Column } from '../../../components/table.ts';
  import { groupName, number, percent } from '../../../wording.ts';

  interface Props {
    view: AssemblyView;
    feature: string;
    groups: GroupCount[];
    onedit: (change: (groups: Group[]) => Group[]) => Promise<void>;
    onadd: (value: string) => Promise<void>;
  }

  type Bound = 'min' | 'max';

  const { view, feature, groups, onedit, onadd }: Props = $props();
  let removing = $state(false);

  const counts = $derived(groups.reduce((sum, { panel, pool }) => sum + panel + pool, 0));
  const withoutQuota = $derived.by(() => {
    if (counts === view.panel + view.pool) return [];
    const values = view.candidateFeatures.find(({ column }) => column === feature)?.values ?? [];
    return values.filter((value) => !groups.some((group) => fold(group.value) === fold(value)));
  });
  const columns: Column<GroupCount>[] = $derived([
    { heading: t('Group'), value: ({ value }) => value },
    ...(view.groups.some(hasShares) ? [{ heading: t('Population'), value: population, numeric: true, width: 8 }] : []),
    { heading: t('Volunteers'), value: ({ pool, panel }) => pool + panel, cell: volunteers, numeric: true, width: 8.5 },
    ...(view.panel > 0
      ? [{ heading: t('Panel'), value: ({ panel }: GroupCount) => panel, cell: seated, numeric: true, width: 8 }]
      : []),
    { heading: t('At least'), value: ({ min }) => min, cell: minimum, width: 7 },
    { heading: t('At most'), value: ({ max }) => max, cell: maximum, width: 7 },
    ...(view.panel > 0 ? [{ heading: t('Quota'), value: () => '', cell: standing, width: 7 }] : []),
  ]);

  /** Always with one decimal, so that a column of them lines up. */
  function inTenths(share: number): string {
    return inUse().format(Intl.NumberFormat, { style: 'percent', minimumFractionDigits: 1 }).format(share);
  }

  function population({ share, minShare, maxShare }: Group): string {
    if (share !== undefined) return inTenths(share);
    return minShare === undefined && maxShare === undefined
      ? ''
      : `${percent(minShare ?? 0)}–${percent(maxShare ?? 1)}`;
  }

  /** The other bound gives way, so that a range can be typed in either order. */
  function withBound(group: Group, bound: Bound, seats: number): Group {
    return bound === 'min'
      ? { ...group, min: seats, max: Math.max(group.max, seats) }
      : { ...group, max: seats, min: Math.min(group.min, seats) };
  }

  async function type(input: HTMLInputElement, typed: Group, bound: Bound): Promise<void> {
    if (!input.reportValidity()) return;
    const seats = input.valueAsNumber;
    await onedit((all) =>
      all.map((group) =>
        group.feature === typed.feature && group.value === typed.value ? withBound(group, bound, seats) : group,
      ),
    );
  }
</script>

{#snippet field(group: Group, bound: Bound, label: string)}
  <input
    class="bound"
    type="number"
    min="0"
    required
    aria-label={label}
    value={group[bound]}
    onchange={(event) => type(event.currentTarget, group, bound)}
  />
{/snippet}
{#snippet minimum(group: Group)}{@render field(
    group,
    'min',
    t('{group}, at least', { group: groupName(group) }),
  )}{/snippet}
{#snippet maximum(group: Group)}{@render field(
    group,
    'max',
    t('{group}, at most', { group: groupName(group) }),
  )}{/snippet}
{#snippet heads(count: number, all: number)}
  {inTenths(count / (all || 1))} <span class="hint heads">({number(count)})</span>
{/snippet}
{#snippet volunteers({ pool, panel }: GroupCount)}{@render heads(pool + panel, view.pool + view.panel)}{/snippet}
{#snippet seated({ panel }: GroupCount)}{@render heads(panel, view.panel)}{/snippet}
{#snippet standing(group: GroupCount)}<QuotaBadge {group} seats={group.panel} />{/snippet}

<section class="stack">
  <div class="row spread">
    <h2>{feature}</h2>
    <div class="row">
      {#each withoutQuota as value (value)}
        <button class="button small" onclick={() => onadd(value)}>{t('Add a quota for “{value}”', { value })}</button>
      {/each}
      <button
        class="button bare small"
        aria-label={t('Remove {feature}', { feature })}
        onclick={() => (removing = true)}
      >
        {t('Remove')}
      </button>
    </div>
  </div>
  <Table label={t('Quotas on {feature}', { feature })} rows={groups} {columns} />
</section>

{#if removing}
  <Dialog
    title={t('Remove the quotas on {feature}?', { feature })}
    action={t('Remove')}
    danger
    onconfirm={() => onedit((all) => all.filter((group) => group.feature !== feature))}
    onclose={() => (removing = false)}
  >
    <p>
      {t(
        /* Of a feature */ 'Its {count, plural, one {# quota} other {# quotas}} will no longer count. The column stays in the roster.',
        { count: groups.length },
      )}
    </p>
  </Dialog>
{/if}

<style>
  section {
    gap: var(--space-1);
  }

  input.bound {
    display: block;
    width: 5rem;
    height: 1.75rem;
  }

  .heads {
    display: inline-block;
    min-width: 2.25rem;
  }
</style>
