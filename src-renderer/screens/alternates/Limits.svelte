<!-- @component A plan's own quotas: those of a panel of `size` or, without one, maximums for the extras. -->
<script lang="ts">
  import { t } from '../../../src-shared/language/translator.ts';
  import { panelSizes } from '../../../src-shared/quotas.ts';
  import { groupName } from '../../wording.ts';
  import type { TypedLimit } from './asking.svelte.ts';

  let { limits = $bindable(), size }: { limits: TypedLimit[]; size?: number | null } = $props();
  const features = $derived([...Map.groupBy(limits.keys(), (at) => limits[at].group.feature)]);

  /** Rounded outwards, so that a panel of the new size can meet them. */
  function scaleTo(seats: number): void {
    const { likely } = panelSizes(limits.map(({ group }) => group));
    limits = limits.map(({ group }) => ({
      group,
      min: Math.floor((group.min * seats) / likely),
      max: Math.ceil((group.max * seats) / likely),
    }));
  }
</script>

{#if size}
  <div>
    <button class="button small" type="button" onclick={() => scaleTo(size)}>
      {t('Scale the true quotas to {size, plural, one {# seat} other {# seats}}', { size })}
    </button>
  </div>
{/if}
<div class="features">
  {#each features as [feature, members] (feature)}
    <fieldset>
      <legend>{feature}</legend>
      {#each members as at (at)}
        {@const { group } = limits[at]}
        <div class="row">
          <span class="value">{group.value}</span>
          {#if size !== undefined}
            <input
              type="number"
              min="0"
              aria-label={t('{group}, at least', { group: groupName(group) })}
              bind:value={limits[at].min}
            />
          {/if}
          <span class="hint">{size === undefined ? '≤' : '–'}</span>
          <input
            type="number"
            min={limits[at].min ?? 0}
            aria-label={t('{group}, at most', { group: groupName(group) })}
            bind:value={limits[at].max}
          />
        </div>
      {/each}
    </fieldset>
  {/each}
</div>

<style>
  .features {
    columns: 16rem;
    column-gap: var(--space-6);
  }

  fieldset {
    margin-bottom: var(--space-3);
    break-inside: avoid;
  }

  legend,
  .row {
    flex-wrap: nowrap;
    margin-bottom: var(--space-1);
  }

  .value {
    flex: 1;
    min-width: 0;
  }

  input[type='number'] {
    width: 3.75rem;
    height: 1.75rem;
  }
</style>
