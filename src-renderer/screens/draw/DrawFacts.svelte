<!-- @component What an auditor needs to repeat a draw. -->
<script lang="ts">
  import { t } from '../../../src-shared/language/translator.ts';
  import type { DrawRecord } from '../../../src-shared/routes/draw.ts';
  import Command from '../../components/Command.svelte';
  import Facts from '../../components/Facts.svelte';
  import { quoted } from '../../wording.ts';
  import { madeFact, seedAndFingerprint, seedFacts } from './draw-words.ts';

  const { record }: { record: DrawRecord } = $props();
  const { result, repeat, drawsInAll } = $derived(record);
  const draws = $derived(
    drawsInAll === 1
      ? t(/* Draws made */ 'This one only, so it was not picked from several tries')
      : t(/* Draws made */ '{drawsInAll, number} for this assembly; this is number {draws, number}', {
          drawsInAll,
          draws: result.draws,
        }),
  );
  const facts = $derived([
    ...seedFacts(record),
    ...(result.lot ? [[t('Draws of the whole panel'), draws]] : []),
    madeFact(record),
    [t('Fingerprint of the draw'), record.standInFingerprint ?? result.fingerprint],
    ...(record.standInFingerprint ? [[t('With the real ids'), result.fingerprint]] : []),
  ]);
</script>

<Facts {facts} />
<p class="hint">{seedAndFingerprint()}</p>
{#if repeat}
  <p>
    {t(
      'To repeat the draw, run this command with Understudy {version}, in a folder that holds {file}. Or import that file into the app, and draw with the same settings.',
      { version: record.version, file: quoted(repeat.file) },
    )}
  </p>
  <Command command={repeat.command} />
{:else}
  <p>
    {t(
      'Publish the fingerprint before the seed is made. The draw will have the same one, which shows that the people, the quotas and the seats were not changed to suit the seed.',
    )}
  </p>
{/if}
