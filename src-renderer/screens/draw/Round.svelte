<!-- @component One round of refilling: its lot, and how to repeat it. It names nobody. -->
<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import type { DrawRecord } from '../../../src-shared/routes/draw.ts';
  import { call } from '../../backend.ts';
  import Command from '../../components/Command.svelte';
  import Facts from '../../components/Facts.svelte';
  import Problems from '../../components/Problems.svelte';
  import { save } from '../../exporting.ts';
  import { moment, quoted } from '../../wording.ts';
  import { describeChances, RULE_WORDS } from './draw-words.ts';
  import QuotaChanges from './QuotaChanges.svelte';

  const { assemblyId, record }: { assemblyId: string; record: DrawRecord } = $props();
  const { result, repeat, settings } = $derived(record);
  const facts = $derived([
    [
      'Seed',
      `${result.lot?.seed}, ${settings.seed === undefined ? 'made by Understudy' : 'typed in by the organiser'}`,
    ],
    ['Rule', RULE_WORDS[result.rule ?? 'leximin'].title],
    ['Made', `${moment(record.createdAt)}, with Understudy ${record.version}`],
    ['Fingerprint', record.standInFingerprint ?? result.fingerprint],
  ]);
</script>

<p>{describeChances(result)}</p>
<Problems problems={result.problems ?? []} />
{#if result.changes.length > 0}
  <p>No draw could meet all the quotas, so they were relaxed for this round by as few seats as possible.</p>
  <QuotaChanges changes={result.changes} />
{/if}
<Facts {facts} />
{#if repeat}
  <p>This command repeats it with Understudy {record.version}, in a folder that holds {quoted(repeat.file)}.</p>
  <Command command={repeat.command} />
{/if}
<div class="screen-only">
  <button class="button" onclick={async () => save(await call('refill.file', { assemblyId, round: result.draws }))}>
    <Download />Save the file of round {result.draws}
  </button>
</div>
