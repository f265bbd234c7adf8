<!-- @component How the panel was drawn. It names nobody. -->
<script lang="ts">
  import type { DrawRecord } from '../../../src-shared/routes/draw.ts';
  import { counted } from '../../../src-shared/wording.ts';
  import Chances from '../../charts/Chances.svelte';
  import Problems from '../../components/Problems.svelte';
  import { number } from '../../wording.ts';
  import type { OpenAssembly } from '../assembly/open-assembly.svelte.ts';
  import { describeChances, RULE_WORDS, sinceTheDraw } from '../draw/draw-words.ts';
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
      : ''}. {RULE_WORDS[draw.rule ?? 'leximin'].inReport}
    {#if draw.list}A list of {counted(draw.list.panels.length, 'panel')} was made from that lottery, and a number picked one
      of them.{/if}
    {#if since}<strong>{since}</strong>{/if}
  </p>
  <p>{describeChances(draw)}</p>
  <Problems problems={draw.problems ?? []} />
  <Chances chances={draw.entrants.map(({ chance }) => chance)} description={describeChances(draw)} />
  {#if draw.changes.length > 0}
    <p>
      {#if settings.widen}
        Every quota was widened by {counted(settings.widen, 'seat')} either way for the draw, to leave it a real choice.
      {:else if settings.quotas}
        To allow for dropouts, the draw had quotas of its own, which a heuristic suggested.
      {:else}
        No panel was found to meet all the quotas, so they were relaxed for the draw by as few seats as were found to
        do.
      {/if}
    </p>
    <QuotaChanges changes={draw.changes} />
  {/if}
  <DrawFacts {record} />
  <SaveDraw {assembly} which="adopted" />
</Section>
