<script lang="ts">
  import type { Match } from '../../../../src-shared/history.ts';
  import { counted } from '../../../../src-shared/wording.ts';
  import Disclosure from '../../../components/Disclosure.svelte';
  import Table from '../../../components/Table.svelte';
  import type { Column } from '../../../components/table.ts';
  import { givenName } from './matches.ts';
  import type { OpenHistory } from './open-history.svelte.ts';

  const { history }: { history: OpenHistory } = $props();
  const { remembered } = $derived(history.matching);

  const columns: Column<Match>[] = [
    { heading: 'Feature', value: ({ feature, value }) => (value === undefined ? 'A whole feature' : feature) },
    { heading: 'Name in the files', value: givenName },
    { heading: 'Counts as', value: (match) => (match.as === givenName(match) ? 'Itself: not matched' : match.as) },
    { heading: 'Actions', value: () => '', cell: forget, numeric: true, width: 6 },
  ];
</script>

{#snippet forget(match: Match)}
  <button
    class="button bare small"
    aria-label="Forget {givenName(match)}"
    onclick={() => history.match({ forget: [match] })}
  >
    Forget
  </button>
{/snippet}

<Disclosure title="What is remembered" note="{counted(remembered.length, 'answer')}. Open to see or forget.">
  <Table label="Remembered matches" rows={remembered} {columns} />
</Disclosure>
