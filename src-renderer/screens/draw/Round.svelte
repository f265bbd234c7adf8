<!-- @component One round of refilling: its lot, and how to repeat it. It names nobody. -->
<script lang="ts">
  import { say, t } from '../../../src-shared/language/translator.ts';
  import type { DrawRecord } from '../../../src-shared/routes/draw.ts';
  import Command from '../../components/Command.svelte';
  import Facts from '../../components/Facts.svelte';
  import Problems from '../../components/Problems.svelte';
  import { groupName, quotaRange, quoted } from '../../wording.ts';
  import { describeChances, madeFact, RULE_WORDS, seedOf } from './draw-words.ts';

  const { record }: { record: DrawRecord } = $props();
  const { result, repeat } = $derived(record);
  const facts = $derived([
    [t('Seed'), seedOf(record)],
    [t('Rule'), say(RULE_WORDS[result.rule ?? 'leximin'].title)],
    madeFact(record),
    [t('Fingerprint'), record.standInFingerprint ?? result.fingerprint],
  ]);
</script>

<p>{describeChances(result)}</p>
<Problems problems={result.problems ?? []} />
{#if result.changes.length > 0}
  <p>
    {t(
      'No draw was found to meet all the quotas, so they were relaxed for this round by as few seats as were found to do.',
    )}
  </p>
  <!-- A table would not fit the column beside the call list. -->
  <ul>
    {#each result.changes as group (group)}
      <li>
        {t(/* A quota, as in 12–13 instead of 12 (Age: 16–29) */ '{now} instead of {was} ({group})', {
          now: quotaRange(group),
          was: quotaRange({ ...group, ...group.was }),
          group: groupName(group),
        })}
      </li>
    {/each}
  </ul>
{/if}
<Facts {facts} />
{#if repeat}
  <p>
    {t(
      'For a technical checker: this command repeats it with Understudy {version}, in a folder that holds {file}. It draws only the vacant seats, which is what “fill” means.',
      {
        version: record.version,
        file: quoted(repeat.file),
      },
    )}
  </p>
  <Command command={repeat.command} />
{/if}
