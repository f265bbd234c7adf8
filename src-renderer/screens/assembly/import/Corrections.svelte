<!-- @component The problems that can be put right on the screen, and the corrections made so far. -->
<script lang="ts">
  import { msg } from '../../../../src-shared/language/message.ts';
  import { t } from '../../../../src-shared/language/translator.ts';
  import type { ImportPreview, ReadingChoices } from '../../../../src-shared/reading/reading.ts';
  import Choice from '../../../components/Choice.svelte';
  import Sentence from '../../../components/Sentence.svelte';
  import { listed, quoted } from '../../../wording.ts';
  import { draft } from './draft.svelte.ts';
  import Match from './Match.svelte';
  import Strays from './Strays.svelte';

  type List = 'answerColumns' | 'mappings' | 'addedGroups' | 'leaveOut';

  const { preview }: { preview: ImportPreview } = $props();
  const { strays, blanks, missingFeatures, incomplete, unticked, repeated, roles } = $derived(preview);
  const { mappings = [], answerColumns = [], addedGroups = [], leaveOut = [] } = $derived(draft.inForce);
  const { skipIncomplete = false, keepLaterRows = false } = $derived(draft.inForce);
  const columns = $derived(
    preview.columns.filter((heading) => !roles?.derived?.some(({ column }) => column === heading)),
  );
  const shown = (answer: string): string => (answer ? quoted(answer) : t(/* In place of an empty answer */ '(blank)'));
  const isStatus = (column: string): boolean => roles?.status.includes(column) ?? false;

  /** Each correction that has been made, with the list that it is in and its entries there. */
  const made: { sentence: string; list: List; entries: object[] }[] = $derived([
    ...answerColumns.map((entry) => ({
      sentence: t('The quotas’ {feature} is the column “{column}”.', { feature: entry.feature, column: entry.column }),
      list: 'answerColumns' as const,
      entries: [entry],
    })),
    ...addedGroups.map((entry) => ({
      sentence: t('“{value}” is a group of {feature}, with no minimum.', {
        value: entry.value,
        feature: entry.feature,
      }),
      list: 'addedGroups' as const,
      entries: [entry],
    })),
    ...[...Map.groupBy(mappings, ({ column, to }) => `${column}\n${to}`).values()].map((entries) => {
      const [{ column, to }] = entries;
      const sentence = t(
        '{count, plural, one {{answers} under {column} is read as “{group}”.} other {{answers} under {column} are read as “{group}”.}}',
        { count: entries.length, answers: listed(entries.map(({ from }) => shown(from))), column, group: to },
      );
      return { sentence, list: 'mappings' as const, entries };
    }),
    ...[
      ...Map.groupBy(
        leaveOut.filter(({ column }) => !isStatus(column)),
        ({ column }) => column,
      ),
    ].map(([column, entries]) => ({
      sentence: t('Those with {answers} under {column} are left out.', {
        answers: listed(entries.map(({ value }) => shown(value))),
        column,
      }),
      list: 'leaveOut' as const,
      entries,
    })),
  ]);
  const count = $derived(
    strays.length + blanks.length + missingFeatures.length + unticked.length + made.length + incomplete + repeated,
  );

  let heading: HTMLElement | undefined = $state();

  /** A settled row leaves the list, and would take the keyboard's focus with it. */
  function settle(correction: (choices: ReadingChoices) => ReadingChoices): Promise<void> {
    heading?.focus({ preventScroll: true });
    return draft.correct(correction);
  }

  function undo(list: List, entries: object[]): Promise<void> {
    const gone = entries.map((entry) => JSON.stringify(entry));
    return settle((choices) => ({ [list]: choices[list]?.filter((entry) => !gone.includes(JSON.stringify(entry))) }));
  }

  function match(feature: string, column: string): Promise<void> {
    return settle(({ answerColumns = [] }) => ({
      answerColumns: [...answerColumns.filter((other) => other.feature !== feature), { feature, column }],
    }));
  }

  function leaveOutUnticked(column: string, wanted: boolean): Promise<void> {
    return draft.correct(({ leaveOut = [] }) => ({
      leaveOut: [...leaveOut.filter((other) => other.column !== column), ...(wanted ? [{ column, value: '' }] : [])],
    }));
  }
</script>

{#snippet offer(label: string, checked: boolean, change: (checked: boolean) => unknown)}
  <li>
    <Choice {label}>
      <input type="checkbox" {checked} onchange={(event) => change(event.currentTarget.checked)} />
    </Choice>
  </li>
{/snippet}

{#if count > 0}
  <section class="card stack">
    <div>
      <h2 tabindex="-1" bind:this={heading}>{t('Corrections')}</h2>
      <p class="hint">
        {t(
          'Your file is not changed, and a newer version is corrected in the same way. Anyone left out stays on the list, but cannot be chosen.',
        )}
      </p>
    </div>
    <ul>
      {#each missingFeatures as { feature, suggestion } (feature)}
        <Match
          label={t('Column for {feature}', { feature })}
          options={columns}
          {suggestion}
          onmatch={(column) => match(feature, column)}
        >
          <Sentence of={msg('The quotas name <b>{feature}</b>. Which column is that?', { feature })} />
        </Match>
      {/each}
      {#each Map.groupBy([...strays, ...blanks], ({ column }) => column) as [column, own] (column)}
        <li><Strays {column} strays={own} isFeature={!isStatus(column)} {settle} /></li>
      {/each}
      {#if incomplete > 0}
        {@render offer(
          t('Leave out the {count, plural, one {# pool member} other {# pool members}} with a blank answer', {
            count: incomplete,
          }),
          skipIncomplete,
          (wanted) => draft.correct(() => ({ skipIncomplete: wanted })),
        )}
      {/if}
      {#each unticked as { column, count } (column)}
        {@render offer(
          t('Leave out the {count, plural, one {# person} other {# people}} with no tick under “{column}”', {
            count,
            column,
          }),
          leaveOut.some((rule) => rule.column === column),
          (wanted) => leaveOutUnticked(column, wanted),
        )}
      {/each}
      {#if repeated > 0}
        {@render offer(
          t('Keep only the later row of the {count, plural, one {# person} other {# people}} who signed up twice', {
            count: repeated,
          }),
          keepLaterRows,
          (wanted) => draft.correct(() => ({ keepLaterRows: wanted })),
        )}
      {/if}
      {#each made as { sentence, list, entries } (sentence)}
        <li class="row spread made">
          <p class="quiet">{sentence}</p>
          <button class="button bare small" onclick={() => undo(list, entries)}>{t('Undo')}</button>
        </li>
      {/each}
    </ul>
  </section>
{/if}

<style>
  section {
    padding-bottom: var(--space-3);
  }

  ul > :global(li) {
    padding: var(--space-2) 0;
    border-top: 1px solid var(--line);
  }

  .made {
    flex-wrap: nowrap;
  }
</style>
