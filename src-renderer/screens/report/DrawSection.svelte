<!-- @component How the panel was drawn. It names nobody. -->
<script lang="ts">
  import { say, t } from '../../../src-shared/language/translator.ts';
  import type { DrawRecord } from '../../../src-shared/routes/draw.ts';
  import Chances from '../../charts/Chances.svelte';
  import Problems from '../../components/Problems.svelte';
  import type { OpenAssembly } from '../assembly/open-assembly.svelte.ts';
  import { describeChances, RULE_WORDS, sinceTheDraw } from '../draw/draw-words.ts';
  import DrawFacts from '../draw/DrawFacts.svelte';
  import QuotaChanges from '../draw/QuotaChanges.svelte';
  import Section from './Section.svelte';

  const { assembly, record }: { assembly: OpenAssembly; record: DrawRecord } = $props();
  const { result: draw, settings } = $derived(record);
  const housemates = $derived(draw.entrants.some(({ household }) => household !== undefined));
  const since = $derived(sinceTheDraw(draw, assembly.people));
</script>

<Section title={t('How the panel was drawn')} flows>
  <p>
    {housemates
      ? t(
          'A panel of {size, number} was drawn by lot from {volunteers, plural, one {# volunteer} other {# volunteers}}, with at most one from each household.',
          { size: draw.size, volunteers: draw.entrants.length },
        )
      : t(
          'A panel of {size, number} was drawn by lot from {volunteers, plural, one {# volunteer} other {# volunteers}}.',
          { size: draw.size, volunteers: draw.entrants.length },
        )}
    {say(RULE_WORDS[draw.rule ?? 'leximin'].inReport)}
    {#if draw.list}{t(
        'A list of {panels, plural, one {# panel} other {# panels}} was made from that lottery, and a number picked one of them.',
        { panels: draw.list.panels.length },
      )}{/if}
    {#if since}<strong>{since}</strong>{/if}
  </p>
  <p>{describeChances(draw)}</p>
  <Problems problems={draw.problems ?? []} />
  <Chances chances={draw.entrants.map(({ chance }) => chance)} description={describeChances(draw)} />
  {#if draw.changes.length > 0}
    <p>
      {#if settings.widen}
        {t(
          'Every quota was widened by {seats, plural, one {# seat} other {# seats}} either way for the draw, to leave it a real choice.',
          { seats: settings.widen },
        )}
      {:else if settings.quotas}
        {t('To allow for dropouts, the draw had quotas of its own, which a heuristic suggested.')}
      {:else}
        {t(
          'No panel was found to meet all the quotas, so they were relaxed for the draw by as few seats as were found to do.',
        )}
      {/if}
    </p>
    <QuotaChanges changes={draw.changes} />
  {/if}
  <DrawFacts {record} />
</Section>
