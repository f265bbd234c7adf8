<!-- @component The Alternates step: the choice itself or, for those who ask, the evidence and the options. -->
<script lang="ts">
  import type { Component } from 'svelte';
  import { msg } from '../../../src-shared/language/message.ts';
  import type { Message } from '../../../src-shared/language/message.ts';
  import { say, t } from '../../../src-shared/language/translator.ts';
  import type { Plan } from '../../../src-shared/settings.ts';
  import { openPart, stepAddress } from '../../router.svelte.ts';
  import Alternates from '../alternates/Alternates.svelte';
  import Details from '../alternates/Details.svelte';
  import OtherChoice from '../alternates/OtherChoice.svelte';
  import { stepNeeded } from '../alternates/plans.ts';
  import NeedsStep from '../assembly/NeedsStep.svelte';
  import type { OpenAssembly } from '../assembly/open-assembly.svelte.ts';
  import StepPage from '../assembly/StepPage.svelte';
  import AlternatesTabs from '../alternates/AlternatesTabs.svelte';
  import Compared from './Compared.svelte';
  import Estimates from './Estimates.svelte';
  import HowMany from './HowMany.svelte';
  import Plans from './Plans.svelte';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';

  interface Question {
    part: string;
    title: Message;
    hint: Message;
    Page: Component<{ assembly: OpenAssembly }>;
    /** The plan whose earlier steps it needs. Without one, the page sees to that itself. */
    needs?: Plan;
  }

  const QUESTIONS: Question[] = [
    {
      part: 'options',
      title: msg('Choose with other options'),
      hint: msg('Keep or rule out people, draw the alternates by lot, or follow another plan.'),
      Page: OtherChoice,
    },
    {
      part: 'choice',
      title: msg('What does this choice do?'),
      hint: msg('Group by group, by other measures, and how it was made.'),
      Page: Details,
    },
    {
      part: 'how-many',
      title: msg('How many are enough?'),
      hint: msg('What each further alternate gains and costs, and whom to recruit.'),
      Page: HowMany,
      needs: 'alternates',
    },
    {
      part: 'plans',
      title: msg('Would another plan do better?'),
      hint: msg('Extra panelists, a larger draw, or a panel chosen with dropouts in mind.'),
      Page: Plans,
      needs: 'panel',
    },
    {
      part: 'compared',
      title: msg('How do other methods compare?'),
      hint: msg('The usual ways of choosing, or your own list, against the same dropouts.'),
      Page: Compared,
      needs: 'alternates',
    },
    {
      part: 'estimates',
      title: msg('What if the estimates are wrong?'),
      hint: msg('How much the choice depends on knowing each panelist’s risk.'),
      Page: Estimates,
      needs: 'alternates',
    },
  ];

  const { assembly }: { assembly: OpenAssembly } = $props();
  const { view } = $derived(assembly);
  const question = $derived(QUESTIONS.find(({ part }) => part === openPart()));
  const unfinished = $derived(question?.needs && stepNeeded(view, question.needs));
</script>

{#if question || openPart() === 'evidence'}
  <StepPage {assembly} step="alternates" placesProblems>
    <AlternatesTabs assemblyId={view.id} current="evidence" />
    {#if !question}
      <p class="quiet">
        {t('You can skip all of this. It is for when someone asks why, or when you want to choose in another way.')}
      </p>
      <ul>
        {#each QUESTIONS as { part, title, hint } (part)}
          <li>
            <a class="card" href={stepAddress(view.id, 'alternates', part)}>
              <strong>{say(title)}</strong><span class="hint">{say(hint)}</span>
            </a>
          </li>
        {/each}
      </ul>
    {:else}
      <div class="row">
        <a href={stepAddress(view.id, 'alternates', 'evidence')}>{t('All questions')}</a>
        <ChevronRight />
        {#key question}<h2 tabindex="-1" {@attach (heading) => heading.focus()}>{say(question.title)}</h2>{/key}
      </div>
      {#if unfinished}
        <NeedsStep
          assemblyId={view.id}
          step={unfinished}
          text={t('The answer depends on the people, the quotas, the panel and its risk of dropping out.')}
        />
      {:else if question.needs && view.pool === 0}
        <p class="quiet">{t('There is nobody in the pool')}</p>
      {:else}
        <question.Page {assembly} />
      {/if}
    {/if}
  </StepPage>
{:else}
  <Alternates {assembly} />
{/if}

<style>
  ul {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(100%, 22rem), 1fr));
    gap: var(--space-3);
  }

  a.card {
    display: grid;
    align-content: start;
    gap: var(--space-1);
    height: 100%;
    text-decoration: none;

    &:hover {
      border-color: var(--accent);
    }

    strong {
      font-size: var(--text-l);
    }
  }
</style>
