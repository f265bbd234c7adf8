<!-- @component The smallest number of alternates that reaches an aim. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import type { Fee } from '../../../src-shared/analyses.ts';
  import { t } from '../../../src-shared/language/translator.ts';
  import Callout from '../../components/Callout.svelte';
  import { followStudy } from '../../study.svelte.ts';
  import { wholePercent } from '../../wording.ts';
  import { onTerms } from '../alternates/terms.ts';
  import type { Terms } from '../alternates/terms.ts';
  import { aimConclusion } from './conclusions.ts';
  import { cost } from './figures.ts';
  import StudyStatus from './StudyStatus.svelte';
  interface Props {
    assemblyId: string;
    terms: Terms;
    fee: Fee | null;
    onchoose: (budget: number) => unknown;
  }

  const SHARES = [0.5, 0.75, 0.8, 0.9, 0.95, 0.99];

  const { assemblyId, terms, fee, onchoose }: Props = $props();
  const study = untrack(() => followStudy('aim', assemblyId));
  const latest = $derived(onTerms(study.view?.latest, terms));
  // Plain numbers, so that what is being typed is replaced only when the stored aim really changes.
  const storedSeats = $derived(latest?.settings.aim.seatsShort ?? 2);
  const storedShare = $derived(latest?.settings.aim.share ?? 0.9);
  let seatsShort = $derived(storedSeats);
  let share = $derived(storedShare);

  async function start(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    await study.start({ ...terms, aim: { seatsShort, share } });
  }
</script>

<section class="card stack" aria-label={t('State an aim')}>
  <div>
    <h2>{t('State an aim')}</h2>
    <p class="hint">{t('One missing person can leave a seat short in each of their groups.')}</p>
  </div>
  <form class="row" onsubmit={start}>
    <label class="row">
      {t('Seats short, at most')}
      <input type="number" min="0" max="30000" required bind:value={seatsShort} />
    </label>
    <select aria-label={t('How often')} bind:value={share}>
      {#each SHARES as value (value)}
        <option {value}>{t('{share} of the time', { share: wholePercent(value) })}</option>
      {/each}
    </select>
    <button class="button">{t('Find the smallest number')}</button>
  </form>
  <StudyStatus {study} working={t('Closing in on the number…')} />
  {#if latest && !study.progress}
    {@const { reached, best } = latest.result}
    {@const [lead, rest] = aimConclusion(latest.result, latest.settings.aim)}
    <div role="status">
      <Callout tone={reached ? 'good' : 'warning'}>
        <div class="row spread">
          <p>
            <strong>{lead}</strong>
            {rest}
            {reached && fee ? t('They cost {sum}.', { sum: cost(best.size, fee) }) : ''}
          </p>
          {#if reached && best.size > 0}
            <button class="button primary" onclick={() => onchoose(best.size)}>
              {t('Choose {count, plural, one {# alternate} other {# alternates}}', { count: best.size })}
            </button>
          {/if}
        </div>
      </Callout>
    </div>
  {/if}
</section>

<style>
  p {
    flex: 1 1 20rem;
  }
</style>
