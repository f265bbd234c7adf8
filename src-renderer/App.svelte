<script lang="ts">
  import { t } from '../src-shared/language/translator.ts';
  import { problemsOf, Refusal } from '../src-shared/problems/problem.ts';
  import { chooseFiles, onMenu } from './backend.ts';
  import EmptyState from './components/EmptyState.svelte';
  import Notices from './components/Notices.svelte';
  import Problems from './components/Problems.svelte';
  import { exportAssembly } from './exporting.ts';
  import { resumeLanguage } from './language-choice.ts';
  import { languages } from './language.svelte.ts';
  import { notices } from './notices.svelte.ts';
  import { HOME, router } from './router.svelte.ts';
  import Assembly from './screens/assembly/Assembly.svelte';
  import { draft } from './screens/assembly/import/draft.svelte.ts';
  import FileCatcher from './screens/assembly/import/FileCatcher.svelte';
  import Import from './screens/assembly/import/Import.svelte';
  import Backups from './screens/library/Backups.svelte';
  import Home from './screens/library/home/Home.svelte';
  import NameDialog from './screens/library/home/NameDialog.svelte';
  import { createAssembly, openExample } from './screens/library/home/starting.ts';
  import { library } from './screens/library/library.svelte.ts';
  import SavedOffer from './screens/library/SavedOffer.svelte';
  import Unopened from './screens/library/Unopened.svelte';
  import History from './screens/risk/history/History.svelte';

  const route = $derived(router.route);
  let naming = $state(false);

  void library.check();
  void resumeLanguage();
  /** Changes whenever every screen has to be drawn afresh. */
  const edition = $derived(`${library.edition} ${languages.screens.language}`);

  onMenu({
    home: () => router.go(HOME),
    'new-assembly': () => (naming = true),
    import: async () => draft.take(await chooseFiles()),
    example: openExample,
    export: () =>
      route.screen === 'assembly'
        ? exportAssembly(route.id, 'workbook')
        : notices.confirm(t('Open an assembly first, then export it.')),
  });

  function showRejection(event: PromiseRejectionEvent): void {
    // A refusal is an answer for the organiser. Anything else is a fault, and also goes to the console.
    if (event.reason instanceof Refusal) event.preventDefault();
    notices.report(event.reason);
  }

  function showError(event: Event): void {
    // The browser's harmless notes on resizing come as errors too, with nothing thrown.
    if (event instanceof ErrorEvent && event.error) notices.report(event.error);
  }
</script>

<svelte:window onunhandledrejection={showRejection} onerror={showError} onhashchange={() => notices.clear()} />

<svelte:boundary>
  {#key edition}
    {#if !languages.isKnown || library.status?.state !== 'open'}
      {#if languages.isKnown && library.status}<Unopened status={library.status} />{/if}
    {:else if route.screen === 'assembly'}
      {#key route.id}
        <Assembly id={route.id} step={route.step} />
      {/key}
    {:else if route.screen === 'history'}
      {#key route.assemblyId}
        <History part={route.part} assemblyId={route.assemblyId} />
      {/key}
    {:else if route.screen === 'import'}
      <Import />
    {:else if route.screen === 'backups'}
      <Backups />
    {:else}
      <Home oncreate={() => (naming = true)} />
    {/if}
  {/key}

  {#snippet failed(thrown, reset)}
    <main>
      <h1 class="unseen">Understudy</h1>
      <EmptyState title={t('This screen could not be shown')} text={t('Try again, or go back to your assemblies.')}>
        <div class="fault"><Problems problems={problemsOf(thrown)} /></div>
        <button class="button primary" onclick={reset}>{t('Try again')}</button>
        <a class="button" href={HOME} onclick={() => addEventListener('hashchange', reset, { once: true })}>
          {t('All assemblies')}
        </a>
      </EmptyState>
    </main>
  {/snippet}
</svelte:boundary>

{#if naming}
  <NameDialog title={t('New assembly')} action={t('Create')} onname={createAssembly} onclose={() => (naming = false)} />
{/if}
<SavedOffer />
<FileCatcher />
<Notices />

<style>
  main {
    max-width: 44rem;
    margin: var(--space-6) auto;
  }

  .fault {
    width: 100%;
  }
</style>
