<!-- @component The first page, which a councillor can read by itself. -->
<script lang="ts">
  import type { GroupCount } from '../../../../src-shared/assembly.ts';
  import { msg } from '../../../../src-shared/language/message.ts';
  import { t } from '../../../../src-shared/language/translator.ts';
  import { awaitsAdoption } from '../../../../src-shared/run.ts';
  import type { AttendanceView } from '../../../../src-shared/views.ts';
  import Shares from '../../../charts/Shares.svelte';
  import Callout from '../../../components/Callout.svelte';
  import Sentence from '../../../components/Sentence.svelte';
  import { meetsQuota } from '../../../groups.ts';
  import { groupName, quoted } from '../../../wording.ts';
  import { OpenAssembly } from '../../assembly/open-assembly.svelte.ts';
  import NotByLot from '../NotByLot.svelte';
  import { whatHappened, whatWasDone } from '../story.ts';
  import type { PanelFacts } from '../story.ts';

  const GROUPS_NAMED = 5;

  /** `groups` have the head counts of those who sit now. */
  const { assembly, facts, groups }: { assembly: OpenAssembly; facts: PanelFacts; groups: GroupCount[] } = $props();
  const { view } = $derived(assembly);
  const { attendance, report, robust } = $derived(facts);

  const sitting = $derived(attendance ? sittingNow(attendance) : 0);
  const missed = $derived(groups.filter((group) => !meetsQuota(group, group.panel)));

  /** Extras sit without being on the panel. */
  function sittingNow({ panel, alternates }: AttendanceView): number {
    return panel.filter(({ dropped }) => !dropped).length + alternates.filter(({ state }) => state === 'seated').length;
  }

  function gap(group: GroupCount): string {
    const name = quoted(groupName(group));
    return group.panel < group.min
      ? t('{name} is {count, plural, one {# seat} other {# seats}} short.', { name, count: group.min - group.panel })
      : t('{name} has {count, plural, one {# seat} other {# seats}} too many.', {
          name,
          count: group.panel - group.max,
        });
  }
</script>

<section aria-label={t('Summary')}>
  {#if report && !report.input}
    <Callout tone="warning">
      <Sentence
        of={msg(
          '<b>The forecasts in this report are out of date.</b> The people, quotas, panel or risks have changed since the choice was made. They describe the choice as it was then.',
        )}
      />
    </Callout>
  {:else if view.run && awaitsAdoption(view.run, assembly.people)}
    <Callout tone="warning">
      <Sentence of={msg('<b>The panel of the latest choice is only a proposal.</b> It has not been adopted.')} />
    </Callout>
  {/if}
  {#if sitting > 0}
    <p class="lead">
      {view.schedule.finishedAt
        ? t('In the end the panel had {sitting, plural, one {# member} other {# members}}.', { sitting })
        : t('The panel has {sitting, plural, one {# member} other {# members}}.', { sitting })}
      {#if groups.length > 0 && view.schedule.finishedAt}
        {t('It met {held, number} of its {all, plural, one {# quota} other {# quotas}}.', {
          held: groups.length - missed.length,
          all: groups.length,
        })}
      {:else if groups.length > 0}
        {missed.length === 0
          ? t('{all, plural, one {Its quota holds.} other {All # of its quotas hold.}}', { all: groups.length })
          : t(
              '{held, number} of its {all, plural, one {# quota} other {# quotas}} {held, plural, one {holds} other {hold}}.',
              { held: groups.length - missed.length, all: groups.length },
            )}
      {/if}
    </p>
    {#if missed.length > 0 && missed.length <= GROUPS_NAMED}
      <p>{missed.map(gap).join(' ')}</p>
    {/if}
    {#if groups.length > 0}<Shares {groups} {sitting} />{/if}
  {/if}
  <div>
    <h3>{t('What was done')}</h3>
    <ul>
      {#each whatWasDone(assembly, facts) as sentence (sentence)}<li>{sentence}</li>{/each}
    </ul>
  </div>
  {#if robust || view.run?.panel}<NotByLot />{/if}
  {#if attendance}
    <div>
      <h3>{t('What happened')}</h3>
      <ul>
        {#each whatHappened(attendance) as sentence (sentence)}<li>{sentence}</li>{/each}
      </ul>
    </div>
  {/if}
</section>

<style>
  section {
    break-after: page;

    > :global(*) {
      margin-top: var(--space-3);
    }
  }

  div {
    break-inside: avoid;
  }

  h3 {
    font-size: var(--text-l);
  }

  ul {
    padding-left: var(--space-5);
    list-style: disc;
  }

  li {
    margin-top: 0.125rem;
  }
</style>
