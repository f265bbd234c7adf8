<!-- @component What the history's pages share: their heading, what to bring while it is empty, and the way on. -->
<script lang="ts">
  import ArrowRight from '@lucide/svelte/icons/arrow-right';
  import type { Snippet } from 'svelte';
  import { say, t } from '../../../../src-shared/language/translator.ts';
  import Page from '../../../components/Page.svelte';
  import { historyAddress, stepAddress } from '../../../router.svelte.ts';
  import NoHistory from './NoHistory.svelte';
  import type { OpenHistory } from './open-history.svelte.ts';
  import { LISTED_PARTS, PART_WORDS } from './parts.ts';
  import type { ListedPart } from './parts.ts';

  interface Props {
    history: OpenHistory;
    part: ListedPart;
    actions?: Snippet;
    children: Snippet;
  }

  const { history, part, actions, children }: Props = $props();
  const { view, assemblyId } = $derived(history);
  const empty = $derived(view.assemblies.length === 0);
  const onward = $derived.by(() => {
    const next: ListedPart | undefined = LISTED_PARTS[LISTED_PARTS.indexOf(part) + 1];
    if (next) return { href: historyAddress(next, assemblyId), title: say(PART_WORDS[next].title) };
    return assemblyId ? { href: stepAddress(assemblyId, 'dropout'), title: t('Dropout risk') } : null;
  });
</script>

{#snippet footer()}
  <span class="hint">{t('The history keeps groups and outcomes, and no names or contact details.')}</span>
  {#if onward}<a class="button primary" href={onward.href}>
      {t('Next: {title}', { title: onward.title })}<ArrowRight />
    </a>{/if}
{/snippet}

<Page
  title={say(PART_WORDS[part].title)}
  question={say(PART_WORDS[part].question)}
  actions={empty ? undefined : actions}
  footer={onward && !empty ? footer : undefined}
>
  {#if empty}<NoHistory />{:else}{@render children()}{/if}
</Page>
