<!-- @component Every entry of the record, the latest first. -->
<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import { t } from '../../../src-shared/language/translator.ts';
  import type { LogEntry } from '../../../src-shared/record.ts';
  import Disclosure from '../../components/Disclosure.svelte';
  import { moment } from '../../wording.ts';
  import { describeStep } from './log-words.ts';

  interface Props {
    log: LogEntry[];
    onundo: (entry: LogEntry) => Promise<void>;
    onexport: () => Promise<void>;
    /** Nothing can be undone. */
    disabled?: boolean;
  }

  const { log, onundo, onexport, disabled = false }: Props = $props();
  let list: HTMLElement | undefined = $state();

  /** The button goes with its step, and would take the keyboard's focus with it. */
  function undo(entry: LogEntry): Promise<void> {
    list?.focus({ preventScroll: true });
    return onundo(entry);
  }
</script>

<Disclosure
  title={t('Log')}
  note={t(/* Lines of the log */ '{count, plural, one {# thing recorded} other {# things recorded}}', {
    count: log.length,
  })}
>
  <ol aria-label={t('Log')} tabindex="-1" bind:this={list}>
    {#each log.toReversed() as entry (entry.step)}
      <li>
        <time class="hint" datetime={entry.markedAt}>{moment(entry.markedAt)}</time>
        <span>
          {#if entry.undoneAt}
            <s class="quiet">{describeStep(entry)}</s>
            <span class="hint">{t('Undone {when}', { when: moment(entry.undoneAt) })}</span>
          {:else}
            {describeStep(entry)}
            {#if entry.note}<span class="hint">{entry.note}</span>{/if}
          {/if}
        </span>
        {#if entry.undoable}
          <button
            class="button bare small"
            {disabled}
            aria-label={t('Undo: {step}', { step: describeStep(entry) })}
            onclick={() => undo(entry)}
          >
            {t('Undo')}
          </button>
        {/if}
      </li>
    {/each}
  </ol>
  <div><button class="button" onclick={onexport}><Download />{t('Export the log, and who is seated')}</button></div>
</Disclosure>

<style>
  ol {
    outline: none;
  }

  li {
    display: grid;
    grid-template-columns: 8.5rem minmax(0, 1fr) auto;
    align-items: baseline;
    gap: var(--space-2);
    padding: var(--space-1) 0;
    border-top: 1px solid var(--line);
  }

  s + span {
    display: block;
  }
</style>
