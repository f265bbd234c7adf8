<script lang="ts">
  import { t } from '../../../../src-shared/language/translator.ts';
  import Callout from '../../../components/Callout.svelte';
  import Command from '../../../components/Command.svelte';
  import Facts from '../../../components/Facts.svelte';
  import { listed, moment, quoted } from '../../../wording.ts';
  import { seedAndFingerprint } from '../../draw/draw-words.ts';
  import type { Reported } from '../reported.ts';
  import Section from '../Section.svelte';

  const { run, report, personal }: Reported = $props();
  const { command, files, choices } = $derived(report);
  const { seed, keep = [], exclude = [] } = $derived(run.settings);
  const facts = $derived([
    [t('Seed'), String(seed)],
    [t('Made'), t('{when}, with Understudy {version}', { when: moment(run.createdAt), version: run.version })],
    [t('Fingerprint of the data'), report.fingerprint],
    [
      t('Times chosen'),
      t('{choices, plural, one {Once} other {# times, counting each replacement and top-up. This is the last.}}', {
        choices,
      }),
    ],
  ]);
  // Only a command that comes without files has the organiser's own ids.
  const namesPeople = $derived(!report.repeatable && report.personalIds && keep.length + exclude.length > 0);
</script>

<Section title={t('How to check it')}>
  <p>
    {t(
      'This section is for a technical checker, who can use it to repeat the choice that is described above. The figures in its command are the settings of that choice.',
    )}
  </p>
  <Facts {facts} />
  <p class="hint">{seedAndFingerprint()}</p>
  {#if !report.repeatable}
    <Callout tone="warning">
      {t(
        'The choice cannot be repeated from today’s data, which has changed or had ids erased since. Only files that were exported before then can repeat it.',
      )}
    </Callout>
  {/if}
  {#if report.needsVersion}
    <Callout tone="note">
      {t('Only Understudy {version}, which made this choice, repeats it. Another version may choose other people.', {
        version: report.needsVersion,
      })}
    </Callout>
  {/if}
  <p>
    {t(
      'To repeat the choice, run this command as one line, with Understudy {version}, in a folder that holds {files}. It shows the fingerprint, and the ids of those chosen.',
      { version: run.version, files: listed(files.map(({ name }) => quoted(name))) },
    )}
  </p>
  {#if report.rulings.carriedOver > 0}
    <p>
      {t(
        'In it, “--keep” gives the ids, as they stand in that workbook, of those who stayed from the choice before, and of any whom the organiser required.',
      )}
    </p>{/if}
  {#if report.standIns}
    <p>{t('The files have stand-ins for the organiser’s ids, in the same order. The organiser holds the key.')}</p>
  {/if}
  {#if namesPeople && !personal}
    <p class="quiet">{t('The command names people, and is left out here. The organiser can give it to you.')}</p>
  {:else}
    <Command {command} />
  {/if}
  {#if run.interrupted}
    <Callout tone="warning">{t('The search was cut short, so the command may choose other people.')}</Callout>
  {/if}
</Section>
