<script lang="ts">
  import { msg } from '../../../../src-shared/language/message.ts';
  import type { Message } from '../../../../src-shared/language/message.ts';
  import { say, t } from '../../../../src-shared/language/translator.ts';
  import Callout from '../../../components/Callout.svelte';
  import Command from '../../../components/Command.svelte';
  import Facts from '../../../components/Facts.svelte';
  import { listed, moment, quoted } from '../../../wording.ts';
  import { seedAndFingerprint } from '../../draw/draw-words.ts';
  import type { Reported } from '../reported.ts';
  import Section from '../Section.svelte';

  const OPTIONS: [option: string, meaning: Message][] = [
    ['--method auto', msg('“--method auto” is Understudy’s own search, described above.')],
    ['--loss linear', msg('“--loss linear” is the aim of staying close to the quotas.')],
    ['--effort', msg('“--effort” is how long it searched: “standard” is the usual.')],
    ['--test-scenarios', msg('“--test-scenarios” is how many times the result was tested.')],
    ['--rate-spread', msg('“--rate-spread” is the variation in the dropout rate, where 0.5 means give or take half.')],
    [
      '--keep',
      msg(
        '“--keep” lists those who stayed from the choice before, and any whom the organiser required, by their ids in the workbook.',
      ),
    ],
  ];

  const { assembly, run, report, personal }: Reported = $props();
  const { command, files, choices } = $derived(report);
  const { seed, keep = [], exclude = [] } = $derived(run.settings);
  const facts = $derived([
    [t('Seed'), String(seed)],
    [t('Made'), t('{when}, with Understudy {version}', { when: moment(run.createdAt), version: run.version })],
    [t('Fingerprint of the data'), report.fingerprint],
    [
      run.alternates.length > 0 && !run.panel
        ? t('How often alternates were chosen')
        : t('How often the people were chosen'),
      t(
        '{choices, plural, one {Once} other {# times. Replacing someone or topping up counts as choosing again. This report gives the latest choice.}}',
        {
          choices,
        },
      ),
    ],
  ]);
  const explained = $derived(
    OPTIONS.flatMap(([option, meaning]) => (command.posix.includes(` ${option}`) ? say(meaning) : [])),
  );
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
  {#if report.standIns}
    <p>{t('The files have stand-ins for the organiser’s ids, in the same order. The organiser holds the key.')}</p>
  {/if}
  {#if namesPeople && !personal}
    <p class="quiet">{t('The command names people, and is left out here. The organiser can give it to you.')}</p>
  {:else}
    <Command {command} />
    <ul class="hint">
      {#each explained as meaning (meaning)}<li>{meaning}</li>{/each}
      {#if keep.length > 0 && assembly.view.roles.id === null && !report.standIns}<li>
          {t(
            'The roster had no ids of its own, so each id is the person’s row in the organiser’s spreadsheet, whose headings take up a row too.',
          )}
        </li>{/if}
    </ul>
  {/if}
  {#if run.interrupted}
    <Callout tone="warning">{t('The search was cut short, so the command may choose other people.')}</Callout>
  {/if}
</Section>
