<script lang="ts">
  import Dices from '@lucide/svelte/icons/dices';
  import { untrack } from 'svelte';
  import { t } from '../../../src-shared/language/translator.ts';
  import { msg } from '../../../src-shared/language/message.ts';
  import { LIMITS } from '../../../src-shared/limits.ts';
  import { panelSizes } from '../../../src-shared/quotas.ts';
  import type { DrawSettings, Suggestion } from '../../../src-shared/routes/draw.ts';
  import type { Rule } from '../../../src-shared/settings.ts';
  import type { AssemblyView } from '../../../src-shared/views.ts';
  import Choice from '../../components/Choice.svelte';
  import Sentence from '../../components/Sentence.svelte';
  import { stepAddress } from '../../router.svelte.ts';
  import { listed, quoted } from '../../wording.ts';
  import { sizeMeant } from './draw-words.ts';
  import RuleChoice from './RuleChoice.svelte';

  interface Props {
    view: AssemblyView;
    /** What the last draw was asked for. */
    before?: DrawSettings;
    suggestion: Suggestion | null;
    larger: boolean;
    running: boolean;
    onstart: (settings: DrawSettings) => Promise<void>;
    onedit: () => void;
  }

  const { view, before, suggestion, larger, running, onstart, onedit }: Props = $props();
  /** Three digits pick one. */
  const LISTED = 1000;
  const id = $props.id();
  let size: number | null = $state(
    untrack(() =>
      before && !before.quotas && (view.size ?? before.size) === before.size ? before.size : sizeMeant(view),
    ),
  );
  let wantsSuggested = $state(untrack(() => larger || before?.quotas !== undefined));
  let seed = $state('');
  let rule: Rule = $state(untrack(() => before?.rule ?? 'leximin'));

  const suggested = $derived(wantsSuggested ? suggestion : null);
  const seats = $derived(suggested?.suggested.size ?? size);
  const isSize = $derived(Number.isInteger(seats) && Number(seats) >= 1 && Number(seats) <= LIMITS.panelists);
  const { least, most } = $derived(panelSizes(view.groups));
  const { household } = $derived(view.roles);
  // Numbers that are called out one by one are typed with spaces.
  const digits = $derived(seed.replace(/\s/g, ''));
  const isSeed = $derived(/^\d*$/.test(digits) && Number.isSafeInteger(Number(digits)));

  async function start(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    const inPublic = event.submitter?.hasAttribute('data-in-public');
    if (running || seats === null) return;
    await onstart({
      size: seats,
      quotas: suggested?.groups,
      rule,
      cautious: true,
      ...(inPublic ? { panels: LISTED } : { seed: digits ? Number(digits) : undefined }),
      chancesOnly: event.submitter?.hasAttribute('data-chances-only'),
    });
  }
</script>

<form class="card stack" onsubmit={start} oninput={onedit}>
  <div class="fields">
    <div class="field">
      <label for="{id}-size">{t('Seats')}</label>
      {#if suggested}
        <input id="{id}-size" type="number" value={suggested.suggested.size} disabled />
      {:else}
        <input
          id="{id}-size"
          type="number"
          min="1"
          max={LIMITS.panelists}
          required
          aria-describedby="{id}-sizes"
          bind:value={size}
        />
        <span id="{id}-sizes" class="hint">
          {#if least < most}
            {t(/* Seats */ 'Quotas allow {least, number} to {most, number}', { least, most })}
          {:else if least === most}
            {t(/* Seats */ 'Quotas allow exactly {least, number}', { least })}
          {/if}
        </span>
      {/if}
    </div>
    <div class="field">
      <label for="{id}-seed">{t('Public seed')}</label>
      <input
        id="{id}-seed"
        inputmode="numeric"
        autocomplete="off"
        aria-describedby="{id}-seeds"
        bind:value={seed}
        {@attach (input) => input.setCustomValidity(isSeed ? '' : t('Type digits only, and no more than 15 of them.'))}
      />
      <span id="{id}-seeds" class="hint">
        {t('The number that the lottery starts from. Left blank, it is picked at random.')}
      </span>
    </div>
  </div>
  <RuleChoice
    assemblyId={view.id}
    asked={seats && isSize ? { size: seats, quotas: suggested?.groups } : null}
    bind:rule
  />
  {#if suggestion}
    <Choice
      label={t('Draw {size, number} to the suggested quotas, to allow for dropouts', {
        size: suggestion.suggested.size,
      })}
    >
      <input type="checkbox" bind:checked={wantsSuggested} />
    </Choice>
  {/if}
  <div class="row">
    <button class={['button', { primary: view.panel === 0 }]} aria-disabled={running}>
      <Dices />{t('Draw the panel')}
    </button>
    <button class="button" aria-disabled={running} data-in-public>{t('Make a list to draw from in public')}</button>
    <button class="button bare" aria-disabled={running} data-chances-only>{t('Show the chances first')}</button>
  </div>
  <p class="hint">
    {view.leftOut > 0
      ? t('{count, plural, one {# person} other {# people}} can be drawn; {leftOut, number} left out.', {
          count: view.sitting + view.pool,
          leftOut: view.leftOut,
        })
      : t('{count, plural, one {# person} other {# people}} can be drawn.', { count: view.sitting + view.pool })}
    {#if household.length > 0}
      {t('At most one of each household, by {columns}.', { columns: listed(household.map(quoted)) })}
    {:else}
      <Sentence of={msg('Housemates can serve together, unless you <link>set households</link>.')}>
        {#snippet link(words)}<a href={stepAddress(view.id, 'people')}>{words}</a>{/snippet}
      </Sentence>
    {/if}
  </p>
</form>

<style>
  .fields {
    display: flex;
    flex-wrap: wrap;
    align-items: start;
    gap: var(--space-3) var(--space-5);
  }
</style>
