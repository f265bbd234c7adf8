<!-- @component The frame of every screen: the rail down the side, and the page beside it. -->
<script lang="ts">
  import Globe from '@lucide/svelte/icons/globe';
  import Lock from '@lucide/svelte/icons/lock';
  import type { Snippet } from 'svelte';
  import { t } from '../../src-shared/language/translator.ts';
  import { LANGUAGES } from '../../src-shared/language/languages.ts';
  import { languages } from '../language.svelte.ts';
  import logo from '../logo.svg';
  import LanguageDialog from './LanguageDialog.svelte';

  interface Props {
    rail: Snippet;
    children: Snippet;
  }

  const { rail, children }: Props = $props();
  const { language } = languages.screens;
  const { name } = LANGUAGES[language];
  let choosing = $state(false);
</script>

<div class="shell">
  <header>
    <p class="brand"><img src={logo} alt="" width="26" height="26" />Understudy</p>
    {@render rail()}
    <div class="foot">
      <p><Lock />{t('Kept on this computer only')}</p>
      <button aria-haspopup="dialog" onclick={() => (choosing = true)}>
        <Globe />
        <span>
          <span class="name">{t('Language: {name}', { name })}</span>
          {#if language !== 'en'}{t(
              /* Keep it short: it has three narrow lines */ 'Model-translated, not checked by a native speaker',
            )}{/if}
        </span>
      </button>
    </div>
  </header>
  {@render children()}
</div>
{#if choosing}<LanguageDialog onclose={() => (choosing = false)} />{/if}

<style>
  .shell {
    display: grid;
    grid-template: minmax(0, 1fr) / 14.5rem minmax(0, 1fr);
    height: 100vh;
  }

  header {
    --accent: var(--rail-text);
    --text-quiet: var(--rail-text-quiet);
    display: flex;
    flex-direction: column;
    gap: var(--space-3);
    padding: var(--space-5) var(--space-3) var(--space-2);
    overflow-y: auto;
    border-right: 1px solid var(--rail-raised);
    background: var(--rail);
    color: var(--rail-text);
  }

  p,
  button {
    display: flex;
    align-items: center;
    gap: var(--space-2);
    padding: 0 var(--space-2);
  }

  .brand {
    font-size: var(--text-l);
    font-weight: 600;
  }

  .foot {
    margin-top: auto;
    color: var(--text-quiet);
    font-size: var(--text-s);
    line-height: 1.25;
  }

  button {
    width: 100%;
    margin-top: var(--space-1);
    padding-block: var(--space-1);
    border: 0;
    border-radius: var(--radius);
    outline-offset: -2px;
    background: none;
    text-align: left;
    cursor: pointer;

    &:hover {
      background: var(--rail-raised);
    }
  }

  .name {
    display: block;
    color: var(--rail-text);
    font-weight: 500;
  }

  /* Zoomed far in, the rail goes above the page and the two scroll together. */
  @media (width < 50rem) {
    .shell {
      display: block;
      height: auto;
    }
  }

  @media print {
    .shell {
      display: block;
      height: auto;
    }

    header {
      display: none;
    }
  }
</style>
