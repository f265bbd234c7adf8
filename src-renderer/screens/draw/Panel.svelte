<script lang="ts">
  import { untrack } from 'svelte';
  import { msg } from '../../../src-shared/language/message.ts';
  import { say, t } from '../../../src-shared/language/translator.ts';
  import EmptyState from '../../components/EmptyState.svelte';
  import Sentence from '../../components/Sentence.svelte';
  import Confirm from './Confirm.svelte';
  import Tabs from '../../components/Tabs.svelte';
  import { openPart, stepAddress } from '../../router.svelte.ts';
  import ImportButton from '../assembly/import/ImportButton.svelte';
  import NeedsStep from '../assembly/NeedsStep.svelte';
  import type { OpenAssembly } from '../assembly/open-assembly.svelte.ts';
  import StepPage from '../assembly/StepPage.svelte';
  import Drawing from './Drawing.svelte';
  import DrawQuotas from './DrawQuotas.svelte';
  import Members from './Members.svelte';
  const PAGES = [
    { title: msg('Draw it by lot'), parts: ['draw', 'draw-larger', 'quotas'] },
    { title: msg('The panel'), parts: ['members'] },
    { title: msg('Confirm and refill'), parts: ['confirm'] },
  ];
  const EARLIER_STEPS = ['people', 'quotas'] as const;

  const { assembly }: { assembly: OpenAssembly } = $props();
  const { view } = $derived(assembly);
  // Adopting a draw does not take its result away from under the organiser.
  const first = untrack(() => (view.panel > 0 ? 'members' : 'draw'));
  const part = $derived(PAGES.flatMap(({ parts }) => parts).find((one) => one === openPart()) ?? first);
  const tabs = $derived(
    PAGES.map(({ title, parts }) => ({
      title: say(title),
      href: stepAddress(view.id, 'panel', parts[0]),
      current: parts.includes(part),
    })),
  );
  const unfinished = $derived(EARLIER_STEPS.find((step) => view.steps[step].state !== 'done'));
</script>

<StepPage {assembly} step="panel" placesProblems>
  {#snippet actions()}<ImportButton label={t('Import the panel from a file')} />{/snippet}
  <Tabs label={t('Ways to set the panel')} {tabs} />
  {#if part === 'members'}
    <Members {assembly} />
  {:else if part === 'confirm' && view.panel > 0}
    <Confirm {assembly} />
  {:else if part === 'confirm'}
    <EmptyState
      title={t('There is nobody to confirm yet')}
      text={t('Once the panel is drawn, this is your list for ringing round.')}
    >
      <a class="button primary" href={stepAddress(view.id, 'panel', 'draw')}>{t('Go to the draw')}</a>
    </EmptyState>
  {:else if unfinished}
    <NeedsStep
      assemblyId={view.id}
      step={unfinished}
      text={t('A panel is drawn from the people, to meet the quotas.')}
    />
  {:else if part === 'quotas'}
    <h2>{t('Draw a larger panel')}</h2>
    <DrawQuotas {assembly} />
  {:else}
    <Drawing {assembly} larger={part === 'draw-larger'} />
    <p class="hint">
      <Sentence
        of={msg('If nobody is to stand by, you can <link>draw a larger panel</link> that allows for dropouts.')}
      >
        {#snippet link(words)}<a href={stepAddress(view.id, 'panel', 'quotas')}>{words}</a>{/snippet}
      </Sentence>
    </p>
  {/if}
</StepPage>
