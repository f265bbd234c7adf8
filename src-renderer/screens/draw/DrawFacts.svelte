<!-- @component What an auditor needs to repeat a draw. -->
<script lang="ts">
  import type { DrawRecord } from '../../../src-shared/routes/draw.ts';
  import Command from '../../components/Command.svelte';
  import Facts from '../../components/Facts.svelte';
  import { moment, number, quoted } from '../../wording.ts';
  import { seedFacts } from './draw-words.ts';

  const { record }: { record: DrawRecord } = $props();
  const { result, repeat, drawsInAll } = $derived(record);
  const draws = $derived(
    drawsInAll === 1
      ? 'This one only'
      : `${number(drawsInAll)} for this assembly; this is number ${number(result.draws)}`,
  );
  const facts = $derived([
    ...seedFacts(record),
    ...(result.lot ? [['Draws made', draws]] : []),
    ['Made', `${moment(record.createdAt)}, with Understudy ${record.version}`],
    ['Fingerprint of the draw', record.standInFingerprint ?? result.fingerprint],
    ...(record.standInFingerprint ? [['With the real ids', result.fingerprint]] : []),
  ]);
</script>

<Facts {facts} />
{#if repeat}
  <p>
    To repeat the draw, run this command with Understudy {record.version}, in a folder that holds {quoted(repeat.file)}.
    Or import that file into the app, and draw with the same settings.
  </p>
  <Command command={repeat.command} />
{:else}
  <p>
    Publish the fingerprint before the seed is made. The draw will have the same one, which shows that the people, the
    quotas and the seats were not changed to suit the seed.
  </p>
{/if}
