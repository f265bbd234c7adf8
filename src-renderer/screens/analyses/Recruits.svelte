<!-- @component Whether the pool holds the result back and, if so, whom to recruit. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import type { Comparison, Entry, Recruitment } from '../../../src-shared/analyses.ts';
  import { t } from '../../../src-shared/language/translator.ts';
  import Table from '../../components/Table.svelte';
  import type { Column } from '../../components/table.ts';
  import { followStudy } from '../../study.svelte.ts';
  import { groupName, listed, quoted, wholePercent } from '../../wording.ts';
  import { onTerms } from '../alternates/terms.ts';
  import type { Terms } from '../alternates/terms.ts';
  import { recruitsConclusion } from './conclusions.ts';
  import StudyStatus from './StudyStatus.svelte';

  interface Props {
    assemblyId: string;
    terms: Terms;
    wholePool: NonNullable<Comparison['wholePool']>;
    picked: Entry;
  }

  type Recruit = Recruitment['recruits'][number];

  /** Fewer seats short than this would be shown as none. */
  const NEGLIGIBLE = 0.05;
  const GROUPS_NAMED = 3;

  const { assemblyId, terms, wholePool, picked }: Props = $props();
  const study = untrack(() => followStudy('recruits', assemblyId));
  const found = $derived(study.progress ? undefined : onTerms(study.view?.latest, terms)?.result);
  const { seatsShort, short } = $derived(wholePool);
  const scarce = $derived(listed(short.slice(0, GROUPS_NAMED).map((group) => quoted(groupName(group)))));

  function columnsFor({ recruits, wholePool: without }: Recruitment): Column<Recruit>[] {
    const losses = [without, ...recruits.map((recruit) => recruit.wholePool)].map(
      ({ measures }) => measures.linear.mean,
    );
    const gain = (at: number): number => (losses[at] - losses[at + 1]) / losses[0] || 0;
    return [
      ...recruits[0].profile.map(({ feature }, at) => ({
        heading: feature,
        value: ({ profile }: Recruit) => profile[at].value,
      })),
      {
        heading: t('Gain'),
        value: (recruit) => wholePercent(gain(recruits.indexOf(recruit))),
        numeric: true,
        width: 5,
      },
    ];
  }
</script>

<section class="card stack" aria-label={t('Is the pool enough?')}>
  <h2>{t('Is the pool enough?')}</h2>
  {#if seatsShort < NEGLIGIBLE}
    <p>
      {t(
        'Yes. With everyone on standby you would hardly ever be a seat short, so only the number of alternates holds the result back.',
      )}
    </p>
  {:else}
    <div class="row spread">
      <p>
        {t('Even with everyone on standby, some quotas would be missed.')}
        {#if scarce}{t('Most likely to fall short: {groups}.', { groups: scarce })}{/if}
        {t('More alternates cannot mend that, but new volunteers may.')}
      </p>
      <button class="button" onclick={() => study.start({ ...terms, budget: picked.budget })}>
        {t('Find whom to recruit')}
      </button>
    </div>
    <StudyStatus {study} working={t('Looking for the volunteers that the pool lacks…')} />
    {#if found}
      <p role="status"><strong>{recruitsConclusion(found)}</strong></p>
      {#if found.recruits.length > 0}
        <Table label={t('Whom to recruit')} rows={found.recruits} columns={columnsFor(found)} />
        <p class="hint">
          {t(
            'Each gain is the share that this recruit takes off the whole pool’s distance from the quotas, on top of those above. A seat in a small group counts for more.',
          )}
        </p>
      {/if}
    {/if}
  {/if}
</section>

<style>
  .row p {
    flex: 1 1 20rem;
  }
</style>
