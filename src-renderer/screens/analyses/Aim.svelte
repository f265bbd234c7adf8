<!-- @component The smallest number of alternates that reaches an aim. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import type { Fee } from '../../../src-shared/analyses.ts';
  import type { Basis } from '../../../src-shared/routes/analyses.ts';
  import { counted } from '../../../src-shared/wording.ts';
  import Callout from '../../components/Callout.svelte';
  import { followStudy } from '../../study.svelte.ts';
  import { buildsOn } from './basis.ts';
  import { aimConclusion } from './conclusions.ts';
  import { cost } from './figures.ts';
  import StudyStatus from './StudyStatus.svelte';

  interface Props {
    assemblyId: string;
    basis: Basis & { seed: number };
    fee: Fee | null;
    onchoose: (budget: number) => unknown;
  }

  const SHARES = [
    [0.5, 'half the time'],
    [0.75, 'three times in four'],
    [0.8, 'eight times in ten'],
    [0.9, 'nine times in ten'],
    [0.95, '19 times in 20'],
    [0.99, '99 times in 100'],
  ] as const;

  const { assemblyId, basis, fee, onchoose }: Props = $props();
  const study = untrack(() => followStudy('aim', assemblyId));
  const latest = $derived(buildsOn(study.view?.latest, basis));
  // Plain numbers, so that what is being typed is replaced only when the stored aim really changes.
  const storedSeats = $derived(latest?.settings.aim.seatsShort ?? 2);
  const storedShare = $derived(latest?.settings.aim.share ?? 0.9);
  let seatsShort = $derived(storedSeats);
  let share = $derived(storedShare);

  async function start(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    await study.start({ ...basis, aim: { seatsShort, share } });
  }
</script>

<section class="card stack" aria-label="State an aim">
  <h2>Or state an aim</h2>
  <form class="row" onsubmit={start}>
    <label class="row">
      At most <input type="number" min="0" max="30000" required bind:value={seatsShort} /> seats short,
    </label>
    <select aria-label="How often" bind:value={share}>
      {#each SHARES as [value, words] (value)}<option {value}>{words}</option>{/each}
    </select>
    <button class="button">Find the smallest number</button>
  </form>
  <StudyStatus {study} working="Closing in on the number…" follows />
  {#if latest && !study.progress}
    {@const { reached, best } = latest.result}
    {@const [lead, rest] = aimConclusion(latest.result, latest.settings.aim)}
    <div role="status">
      <Callout tone={reached ? 'good' : 'warning'}>
        <div class="row spread">
          <p><strong>{lead}</strong> {rest} {reached && fee ? `They cost ${cost(best.size, fee)}.` : ''}</p>
          {#if reached && best.size > 0}
            <button class="button primary" onclick={() => onchoose(best.size)}>
              Choose {counted(best.size, 'alternate')}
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
