<!-- @component The draw, from asking for it to its result. -->
<script lang="ts">
  import Dices from '@lucide/svelte/icons/dices';
  import { untrack } from 'svelte';
  import { t } from '../../../src-shared/language/translator.ts';
  import { messageOf } from '../../../src-shared/problems/problem.ts';
  import type { DrawSettings } from '../../../src-shared/routes/draw.ts';
  import Callout from '../../components/Callout.svelte';
  import EmptyState from '../../components/EmptyState.svelte';
  import Problems from '../../components/Problems.svelte';
  import Working from '../../components/Working.svelte';
  import { followStudy } from '../../study.svelte.ts';
  import type { OpenAssembly } from '../assembly/open-assembly.svelte.ts';
  import DrawRequest from './DrawRequest.svelte';
  import DrawResult from './DrawResult.svelte';
  import Projector from './Projector.svelte';

  /** `larger`: the organiser has come to draw to the suggested quotas. */
  const { assembly, larger }: { assembly: OpenAssembly; larger: boolean } = $props();
  const assemblyId = untrack(() => assembly.view.id);
  const draw = followStudy('draw', assemblyId);
  const suggesting = followStudy('drawQuotas', assemblyId);
  /** What the form was last sent with, for as long as it still says so. */
  let asked: DrawSettings | null = $state.raw(null);

  function start(settings: DrawSettings): Promise<void> {
    asked = settings;
    return draw.start(settings);
  }

  /** The form fills most of a small window, so what the organiser is to do next is brought into view. */
  function reveal(next: Element): void {
    if (untrack(() => asked)) next.scrollIntoView({ block: 'center' });
  }

  let projecting = $state(false);
</script>

{#if draw.view && suggesting.view}
  {@const { status, latest } = draw.view}
  {@const offered = suggesting.view.latest}
  <DrawRequest
    view={assembly.view}
    before={latest?.settings}
    suggestion={offered && !offered.stale ? offered.result : null}
    {larger}
    running={status.state === 'running'}
    onstart={start}
    onedit={() => (asked = null)}
  />
  {#if status.state === 'running'}
    <Working
      title={asked?.effort === 'thorough'
        ? t('Searching longer, which can take a few minutes')
        : t('Working out everyone’s chance')}
      fraction={status.progress.fraction}
      oncancel={() => draw.cancel()}
    />
  {:else}
    {#if status.state === 'failed'}
      {@const relaxation = status.problems.find(({ code }) => code === 'smallest-relaxation')}
      {@const again = asked}
      <div role="alert" class="stack" {@attach reveal}>
        <Problems problems={status.problems.filter((problem) => problem !== relaxation)} />
        {#if again && again.effort !== 'thorough' && status.problems.some(({ code }) => code === 'no-panel-found')}
          <div class="row">
            <button class="button" onclick={() => start({ ...again, effort: 'thorough' })}>{t('Search longer')}</button>
          </div>
        {/if}
        {#if relaxation}
          <Callout tone="note">
            <div class="stack">
              <p>{messageOf(relaxation)}</p>
              {#if again}
                <div class="row">
                  <button class="button primary" onclick={() => start({ ...again, relax: true })}>
                    {again.chancesOnly
                      ? t('Show the chances with this change')
                      : again.panels
                        ? t('Make the list with this change')
                        : t('Draw with this change')}
                  </button>
                  <span class="hint">
                    {t('It applies to this draw only, and goes on record. Your quotas stay as they are.')}
                  </span>
                </div>
              {:else}
                <p class="hint">{t('Press “Draw the panel” again to be offered this change.')}</p>
              {/if}
            </div>
          </Callout>
        {/if}
      </div>
    {:else if status.state === 'cancelled'}
      <div role="status"><Callout tone="note">{t('Cancelled. Nobody was drawn.')}</Callout></div>
    {/if}
    {#if latest}
      {#key latest.createdAt}<DrawResult
          {assembly}
          study={latest}
          reveal={status.state === 'idle' ? reveal : undefined}
          onagain={(change) => start({ ...latest.settings, ...change })}
          onproject={() => (projecting = true)}
        />{/key}
    {:else if status.state !== 'failed'}
      <EmptyState
        icon={Dices}
        title={t('Nobody has been drawn yet')}
        text={t(
          'The draw meets every quota, with chances that are as even as the quotas allow. You see the result before it becomes your panel.',
        )}
      />
    {/if}
  {/if}

  {#if projecting && latest?.result.list}
    {@const { list, lot } = latest.result}
    <Projector
      name={assembly.view.name}
      {list}
      picked={lot?.number}
      busy={draw.progress !== null}
      problems={status.state === 'failed' ? status.problems : []}
      onpick={(number) => start({ ...latest.settings, number, published: list.fingerprint })}
      onclose={() => (projecting = false)}
    />
  {/if}
{/if}
