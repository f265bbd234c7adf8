<!-- @component How the panel was drawn. It names nobody. -->
<script lang="ts">
  import type { DrawRecord } from '../../../src-shared/routes/draw.ts';
  import { counted } from '../../../src-shared/wording.ts';
  import Chances from '../../charts/Chances.svelte';
  import { number } from '../../wording.ts';
  import type { OpenAssembly } from '../assembly/open-assembly.svelte.ts';
  import { describeChances, sinceTheDraw } from '../draw/draw-words.ts';
  import DrawFacts from '../draw/DrawFacts.svelte';
  import QuotaChanges from '../draw/QuotaChanges.svelte';
  import SaveDraw from '../draw/SaveDraw.svelte';
  import Section from './Section.svelte';

  const { assembly, record }: { assembly: OpenAssembly; record: DrawRecord } = $props();
  const { result: draw, settings } = $derived(record);
  const housemates = $derived(draw.entrants.some(({ household }) => household !== undefined));
  const since = $derived(sinceTheDraw(draw, assembly.people));
</script>

<Section title="How the panel was drawn" flows>
  <p>
    A panel of {number(draw.size)} was drawn by lot from {counted(draw.entrants.length, 'volunteer')}{housemates
      ? ', with at most one from each household'
      : ''}. Among all the lotteries that meet the quotas, the one used makes the lowest chance of selection as high as
    it can be, then the next lowest, and so on. This is the leximin rule of Flanigan and others (Nature, 2021).
    {#if since}<strong>{since}</strong>{/if}
  </p>
  <p>{describeChances(draw)}</p>
  <Chances chances={draw.entrants.map(({ chance }) => chance)} description={describeChances(draw)} />
  {#if draw.changes.length > 0}
    <p>
      {#if settings.quotas}
        To allow for dropouts, the draw had quotas of its own, which a heuristic suggested.
      {:else}
        No panel could meet all the quotas, so they were relaxed for the draw by as few seats as possible.
      {/if}
    </p>
    <QuotaChanges changes={draw.changes} />
  {/if}
  <DrawFacts {record} />
  <SaveDraw {assembly} which="adopted" />
</Section>
