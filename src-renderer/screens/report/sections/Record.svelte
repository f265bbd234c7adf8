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
    ['Input fingerprint', run.fingerprint],
    [
      'Choices made',
      choices === 1 ? 'This one only' : `${number(choices)} for this assembly, of which this is the last`,
    ],
  ]);
  const namesPeople = $derived(report.personalIds && keep.length + exclude.length > 0);
</script>

<Section title="How to check it">
  <Facts {facts} />
  {#if !report.repeatable}
    <p>The data has changed since, so only files that were exported before the change can repeat the choice.</p>
  {/if}
  <p>
    The seed fixes every lot, and the fingerprint changes with any of the data that the choice depends on. To repeat the
    choice, run this command as one line, with the same version of Understudy, in a folder that holds
    {listed(files.map(({ name }) => quoted(name)))}. It shows the fingerprint, and the ids of those chosen.
  </p>
  {#if namesPeople && !personal}
    <p class="quiet">The command names people, and is left out here. The organiser can give it to you.</p>
  {:else}
    <Command {command} />
  {/if}
  {#if run.interrupted}
    <Callout tone="warning">The search was cut short, so the command may choose other people.</Callout>
  {/if}
</Section>
