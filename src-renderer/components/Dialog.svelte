<!-- @component A question that needs an answer. It is open for as long as it is rendered. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { t } from '../../src-shared/language/translator.ts';
  import { problemsOf } from '../../src-shared/problems/problem.ts';
  import type { Problem } from '../../src-shared/problems/problem.ts';
  import Problems from './Problems.svelte';

  interface Props {
    title: string;
    /** The words on the button that confirms. */
    action: string;
    cancel?: string;
    danger?: boolean;
    ready?: boolean;
    onconfirm: () => Promise<unknown>;
    onclose: () => void;
    children: Snippet;
  }

  const {
    title,
    action,
    cancel = t('Cancel'),
    danger = false,
    ready = true,
    onconfirm,
    onclose,
    children,
  }: Props = $props();
  const id = $props.id();
  let dialog: HTMLDialogElement | undefined = $state();
  let problems: Problem[] = $state.raw([]);
  let busy = $state(false);

  $effect(() => dialog?.showModal());

  async function confirm(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    busy = true;
    try {
      await onconfirm();
      dialog?.close();
    } catch (thrown) {
      problems = problemsOf(thrown);
    } finally {
      busy = false;
    }
  }
</script>

<dialog class="card" aria-labelledby={id} bind:this={dialog} {onclose}>
  <form class="stack" onsubmit={confirm}>
    <h2 {id}>{title}</h2>
    {@render children()}
    <div role="alert"><Problems {problems} /></div>
    <div class="row">
      <button class="button" type="button" onclick={() => dialog?.close()}>{cancel}</button>
      <button class={['button', danger ? 'danger' : 'primary']} disabled={busy || !ready}>{action}</button>
    </div>
  </form>
</dialog>

<style>
  dialog {
    width: 32rem;
    color: inherit;
    text-align: left;
    box-shadow: var(--shadow);

    &::backdrop {
      background: var(--veil);
    }
  }

  h2 {
    font-size: var(--text-xl);
  }

  .row {
    justify-content: end;
  }
</style>
