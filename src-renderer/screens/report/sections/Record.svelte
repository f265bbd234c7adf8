<script lang="ts">
  import Callout from '../../../components/Callout.svelte';
  import Command from '../../../components/Command.svelte';
  import Facts from '../../../components/Facts.svelte';
  import { listed, number, quoted } from '../../../wording.ts';
  import type { Reported } from '../reported.ts';
  import Section from '../Section.svelte';

  const { run, report, personal }: Reported = $props();
  const { command, files, choices } = $derived(report);
  const { seed, keep = [], exclude = [] } = $derived(run.settings);
  const facts = $derived([
    ['Seed', String(seed)],
    ['Version', `Understudy ${run.version}`],
    ['Input fingerprint', report.fingerprint],
    [
      'Choices made',
      choices === 1 ? 'This one only' : `${number(choices)} for this assembly, of which this is the last`,
    ],
  ]);
  // Only a command that comes without files has the organiser's own ids.
  const namesPeople = $derived(!report.repeatable && report.personalIds && keep.length + exclude.length > 0);
</script>

<Section title="How to check it">
  <Facts {facts} />
  {#if !report.repeatable}
    <Callout tone="warning">
      The choice cannot be repeated from today’s data, which has changed or had ids erased since. Only files that were
      exported before then can repeat it.
    </Callout>
  {/if}
  {#if report.needsVersion}
    <Callout tone="note">
      Only Understudy {report.needsVersion}, which made this choice, repeats it. Another version may choose other
      people.
    </Callout>
  {/if}
  <p>
    The seed fixes every lot, and the fingerprint changes with any of the data that the choice depends on. To repeat the
    choice, run this command as one line, with Understudy {run.version}, in a folder that holds
    {listed(files.map(({ name }) => quoted(name)))}. It shows the fingerprint, and the ids of those chosen.
  </p>
  {#if report.standIns}
    <p>The files have stand-ins for the organiser’s ids, in the same order. The organiser holds the key.</p>
  {/if}
  {#if namesPeople && !personal}
    <p class="quiet">The command names people, and is left out here. The organiser can give it to you.</p>
  {:else}
    <Command {command} />
  {/if}
  {#if run.interrupted}
    <Callout tone="warning">The search was cut short, so the command may choose other people.</Callout>
  {/if}
</Section>
