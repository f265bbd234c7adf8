<!-- @component The screen for the room. It covers everything else, and shows stand-in ids only. -->
<script lang="ts">
  import { t } from '../../../src-shared/language/translator.ts';
  import type { Problem } from '../../../src-shared/problems/problem.ts';
  import type { PanelList } from '../../../src-shared/routes/draw.ts';
  import Problems from '../../components/Problems.svelte';

  interface Props {
    name: string;
    list: PanelList;
    /** The panel that was picked, once one is. */
    picked: number | undefined;
    busy: boolean;
    problems: Problem[];
    onpick: (number: number) => void;
    onclose: () => void;
  }

  const { name, list, picked, busy, problems, onpick, onclose }: Props = $props();
  const id = $props.id();
  const last = $derived(list.panels.length - 1);
  const places = $derived(String(last).length);
  let dialog: HTMLDialogElement | undefined = $state();
  let digits = $state('');
  const isNumber = $derived(new RegExp(`^\\d{${places}}$`).test(digits) && Number(digits) <= last);

  $effect(() => dialog?.showModal());

  function pick(event: SubmitEvent): void {
    event.preventDefault();
    if (isNumber && !busy) onpick(Number(digits));
  }
</script>

<dialog aria-labelledby={id} bind:this={dialog} {onclose}>
  <h2 {id}>{name}</h2>
  {#if picked === undefined}
    <form onsubmit={pick}>
      <label for="{id}-digits">
        {t(
          'One of {panels, plural, one {# panel} other {# panels}} will sit. Type the digits drawn, from {first} to {last}.',
          { panels: list.panels.length, first: '0'.repeat(places), last },
        )}
      </label>
      <input
        id="{id}-digits"
        class="digits"
        inputmode="numeric"
        autocomplete="off"
        maxlength={places}
        placeholder={'–'.repeat(places)}
        readonly={busy}
        bind:value={digits}
      />
      <button class="button primary" aria-disabled={!isNumber || busy}>
        {busy ? t('Opening the panel…') : t('Show the panel')}
      </button>
      <div role="alert"><Problems {problems} /></div>
    </form>
  {:else}
    <div class="result" role="status">
      <p class="picked">{t('Panel {number}', { number: String(picked).padStart(places, '0') })}</p>
      <ul class={{ many: list.panels[picked].length > 60 }} aria-label={t('Those drawn')}>
        {#each list.panels[picked].map((member) => list.standIns[member]).sort() as standIn (standIn)}<li>
            {standIn}
          </li>{/each}
      </ul>
    </div>
  {/if}
  <footer>
    <p>{t('Fingerprint of the published list')}<code>{list.fingerprint.replace(/.{8}(?=.)/g, '$& ')}</code></p>
    <button class="button" onclick={() => dialog?.close()}>{t('Close (shows names again)')}</button>
  </footer>
</dialog>

<style>
  dialog[open] {
    display: grid;
    grid-template-rows: auto 1fr auto;
    gap: 3vh;
    width: 100vw;
    max-width: none;
    height: 100vh;
    max-height: none;
    padding: 5vh 5vw;
    border: 0;
    background: var(--surface);
    color: inherit;
    font-size: clamp(1rem, 2vw, 2.5rem);
    text-align: center;
  }

  h2 {
    font-size: 1.6em;
  }

  form,
  .result {
    display: grid;
    gap: 3vh;
    place-content: center;
    justify-items: center;
  }

  input.digits {
    width: 3.6em;
    height: auto;
    font-size: 6em;
    font-variant-numeric: tabular-nums;
    font-weight: 600;
    letter-spacing: 0.15em;
    text-align: center;
  }

  form .button {
    height: auto;
    padding: 0.4em 1em;
    font-size: 1em;
  }

  .picked {
    font-size: 3em;
    font-weight: 600;
    line-height: 1.1;
  }

  ul {
    display: flex;
    flex-wrap: wrap;
    gap: 0.4em 1em;
    justify-content: center;
    max-width: 48em;
    margin: 0;
    padding: 0;
    font-variant-numeric: tabular-nums;
    list-style: none;
  }

  .many {
    max-width: none;
    font-size: 0.7em;
  }

  footer {
    display: flex;
    gap: 1em;
    align-items: end;
    justify-content: space-between;
    font-size: 0.7em;
    text-align: left;
  }

  code {
    display: block;
    font-size: 1em;
  }
</style>
