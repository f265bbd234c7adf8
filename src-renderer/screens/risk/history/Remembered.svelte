<script lang="ts">
  import type { Match } from '../../../../src-shared/history.ts';
  import { t } from '../../../../src-shared/language/translator.ts';
  import Disclosure from '../../../components/Disclosure.svelte';
  import Table from '../../../components/Table.svelte';
  import type { Column } from '../../../components/table.ts';
  import { givenName } from './matches.ts';
  import type { OpenHistory } from './open-history.svelte.ts';

  const { history }: { history: OpenHistory } = $props();
  const { remembered } = $derived(history.matching);

  const columns: Column<Match>[] = [
    { heading: t('Feature'), value: ({ feature, value }) => (value === undefined ? t('A whole feature') : feature) },
    { heading: t('Name in the files'), value: givenName },
    {
      heading: t('Counts as'),
      value: (match) => (match.as === givenName(match) ? t('Itself: not matched') : match.as),
    },
    { heading: t('Actions'), value: () => '', cell: forget, numeric: true, width: 6 },
  ];
</script>

{#snippet forget(match: Match)}
  <button
    class="button bare small"
    aria-label={t('Forget {name}', { name: givenName(match) })}
    onclick={() => history.match({ forget: [match] })}
  >
    {t('Forget')}
  </button>
{/snippet}

<Disclosure
  title={t('What is remembered')}
  note={t('{count, plural, one {# answer} other {# answers}}. Open to see or forget.', { count: remembered.length })}
>
  <Table label={t('Remembered matches')} rows={remembered} {columns} />
</Disclosure>
