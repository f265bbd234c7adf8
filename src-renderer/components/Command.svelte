<!-- @component A command to be typed, once for each kind of shell if they differ. -->
<script lang="ts">
  import { t } from '../../src-shared/language/translator.ts';
  import type { ShellCommand } from '../../src-shared/views.ts';

  const { command }: { command: ShellCommand } = $props();
  const commands = $derived(
    command.posix === command.powershell
      ? [['', command.posix]]
      : [
          [t('On macOS or Linux'), command.posix],
          [t('In PowerShell 7.3 or later'), command.powershell],
        ],
  );
</script>

{#each commands as [shell, text] (shell)}
  {#if shell}<h3>{shell}</h3>{/if}
  <!-- A line may break between options only: a hyphen at its end would be taken for no part of the command. -->
  <code>
    {#each text.split(/(?<= )(?=--)/) as word, index (index)}<span>{word}</span>{/each}
  </code>
{/each}

<style>
  code {
    display: block;
    padding: var(--space-3);
    border-radius: var(--radius);
    background: var(--surface-quiet);
    font-size: var(--text-s);
    user-select: all;
    break-inside: avoid;
  }

  span {
    display: inline-block;
    max-width: 100%;
    white-space: pre-wrap;
  }
</style>
