<script lang="ts">
  import Callout from '../../../components/Callout.svelte';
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
  const commands = $derived(
    command.posix === command.powershell
      ? [['', command.posix]]
      : [
          ['On macOS or Linux', command.posix],
          ['In PowerShell 7.3 or later', command.powershell],
        ],
  );
  const namesPeople = $derived(report.personalIds && keep.length + exclude.length > 0);
</script>

<Section title="How to check it">
  <dl>
    {#each facts as [term, text] (term)}
      <dt class="quiet">{term}</dt>
      <dd>{text}</dd>
    {/each}
  </dl>
  {#if !report.input}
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
    {#each commands as [shell, text] (shell)}
      {#if shell}<h3>{shell}</h3>{/if}
      <!-- A line may break between words only: a hyphen at its end would be taken for no part of the command. -->
      <code>
        {#each text.split(/(?<= )/) as word, index (index)}<span>{word}</span>{/each}
      </code>
    {/each}
  {/if}
  {#if run.interrupted}
    <Callout tone="warning">The search was cut short, so the command may choose other people.</Callout>
  {/if}
</Section>

<style>
  dl {
    display: grid;
    grid-template-columns: max-content minmax(0, 1fr);
    gap: var(--space-1) var(--space-4);
    font-size: var(--text-s);
  }

  code {
    display: block;
    padding: var(--space-3);
    border-radius: var(--radius);
    background: var(--surface-quiet);
    font-size: var(--text-s);
    user-select: all;
  }

  span {
    display: inline-block;
    max-width: 100%;
    white-space: pre-wrap;
  }
</style>
