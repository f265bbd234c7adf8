<!-- @component One column's answers that match no quota or status. They are settled one by one, or several at once. -->
<script lang="ts">
  import { t } from '../../../../src-shared/language/translator.ts';
  import type { ReadingChoices, StrayValue } from '../../../../src-shared/reading/reading.ts';
  import Dialog from '../../../components/Dialog.svelte';
  import { quoted } from '../../../wording.ts';

  interface Props {
    column: string;
    strays: StrayValue[];
    /** The column holds a feature's groups, and not statuses. */
    isFeature: boolean;
    settle: (correction: (choices: ReadingChoices) => ReadingChoices) => Promise<void>;
  }

  const { column, strays, isFeature, settle }: Props = $props();
  const { options } = $derived(strays[0]);
  let ticked: string[] = $state([]);
  /** The answers for which a new group is being named. */
  let grouping: string[] | null = $state(null);
  let name = $state('');

  const picked = $derived(strays.map(({ value }) => value).filter((value) => ticked.includes(value)));
  const shown = (value: string): string =>
    value === '' ? t(/* In place of an empty answer */ 'A blank') : quoted(value);

  function put(answers: string[], to: string, isNew = false): Promise<void> {
    return settle(({ mappings = [], addedGroups = [] }) => ({
      mappings: [...mappings, ...answers.filter((from) => from !== to).map((from) => ({ column, from, to }))],
      ...(isNew && { addedGroups: [...addedGroups, { feature: column, value: to }] }),
    }));
  }

  /** The list's own entries are told by their place, as a group may have any name. */
  async function choose(select: HTMLSelectElement, answers: string[]): Promise<void> {
    const [option, further] = [options[select.selectedIndex - 1], select.selectedIndex - 1 - options.length];
    select.selectedIndex = 0;
    if (option !== undefined) return put(answers, option);
    if (further > 0) {
      return settle(({ leaveOut = [] }) => ({
        leaveOut: [...leaveOut, ...answers.map((value) => ({ column, value }))],
      }));
    }
    [grouping, name] = [answers, answers[0]];
  }
</script>

{#snippet destinations(label: string, prompt: string, answers: string[])}
  <select aria-label={label} disabled={answers.length === 0} onchange={(event) => choose(event.currentTarget, answers)}>
    <option value="" selected disabled>{prompt}</option>
    {#each options as option, index (index)}<option>{option}</option>{/each}
    {#if isFeature}
      <option>{t('A new group, with no minimum…')}</option>
      <option>{t(/* No group */ 'None: leave these people out')}</option>
    {/if}
  </select>
{/snippet}

<div class="stack" role="group" aria-label={t('Answers under {column}', { column })}>
  <div class="row spread">
    <h3>{t('What do these answers under {column} mean?', { column })}</h3>
    {#if strays.length > 1}
      <div class="row">
        <button
          class="button bare small"
          onclick={() => (ticked = picked.length < strays.length ? strays.map(({ value }) => value) : [])}
        >
          {picked.length < strays.length ? t('Tick all') : t('Tick none')}
        </button>
        {@render destinations(
          t('Meaning of the ticked answers under {column}', { column }),
          picked.length > 0
            ? t('Put {count, number} ticked into…', { count: picked.length })
            : t('Put those ticked into…'),
          picked,
        )}
      </div>
    {/if}
  </div>
  <ul>
    {#each strays as { value, count, suggestion } (value)}
      <li class="row spread">
        {#snippet answer()}<strong>{shown(value)}</strong>
          <span class="hint">{t('{count, plural, one {# row} other {# rows}}', { count })}</span>{/snippet}
        {#if strays.length > 1}
          <label class="row"><input type="checkbox" {value} bind:group={ticked} />{@render answer()}</label>
        {:else}
          <p>{@render answer()}</p>
        {/if}
        <div class="row">
          {#if suggestion !== null}
            <button class="button" onclick={() => put([value], suggestion)}>
              {t('Use “{suggestion}”', { suggestion })}
            </button>
          {/if}
          {@render destinations(
            value ? t('Meaning of {value}', { value }) : t('Meaning of a blank under {column}', { column }),
            suggestion === null ? t('Choose…') : t('Or choose…'),
            [value],
          )}
        </div>
      </li>
    {/each}
  </ul>
</div>

{#if grouping}
  {@const answers = grouping}
  <Dialog
    title={t('Add a group to {column}', { column })}
    action={t('Add the group')}
    ready={name.trim() !== ''}
    onconfirm={() => put(answers, name.trim(), true)}
    onclose={() => (grouping = null)}
  >
    <label class="field">{t('Name of the group')}<input maxlength="200" bind:value={name} /></label>
    <p class="quiet">{t('Its people can be drawn, but no seat is kept for them.')}</p>
  </Dialog>
{/if}

<style>
  .stack {
    gap: var(--space-1);
  }

  ul {
    max-height: 19rem;
    overflow-y: auto;
  }

  li {
    flex-wrap: nowrap;
    padding: var(--space-1) 0 var(--space-1) 2px;
    overflow-wrap: anywhere;
  }

  li > div {
    flex: none;
  }

  select {
    width: 16rem;
  }
</style>
