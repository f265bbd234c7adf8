<!-- @component The roster's groups that the history can say nothing about. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { t } from '../../../../src-shared/language/translator.ts';
  import type { HistoryUse } from '../../../../src-shared/history.ts';
  import { msg } from '../../../../src-shared/language/message.ts';
  import { list, quoteGroup } from '../../../../src-shared/language/phrases.ts';
  import Callout from '../../../components/Callout.svelte';

  interface Props {
    groups: HistoryUse['unseen'];
    /** What to do about them. */
    children: Snippet;
  }

  const NAMED = 4;

  const { groups, children }: Props = $props();
  const names = $derived([
    ...groups.slice(0, NAMED).map(quoteGroup),
    ...(groups.length > NAMED
      ? [
          msg(/* Ends a list */ '{count, plural, one {# more group} other {# more groups}}', {
            count: groups.length - NAMED,
          }),
        ]
      : []),
  ]);
</script>

{#if groups.length > 0}
  <Callout tone="warning">
    {t(
      '{count, plural, one {The history has never seen {names}, so it has no effect on the risk.} other {The history has never seen {names}, so they have no effect on the risk.}}',
      { count: groups.length, names: list(names) },
    )}
    {@render children()}
  </Callout>
{/if}
