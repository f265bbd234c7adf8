<!-- @component The alternates whom the advice does not name: those who have answered, and those still waiting. -->
<script lang="ts">
  import { t } from '../../../src-shared/language/translator.ts';
  import Disclosure from '../../components/Disclosure.svelte';
  import { people } from '../../wording.ts';
  import Alternate from './Alternate.svelte';
  import type { Marking } from './marking.ts';

  const { view, attendance, onmark }: Marking = $props();
  const answered = $derived(attendance.alternates.filter(({ state }) => state !== 'standby'));
  const waiting = $derived(
    attendance.alternates.filter(({ person, state }) => state === 'standby' && !attendance.call.includes(person.id)),
  );
</script>

{#if answered.length > 0}
  <div class="card stack">
    <h2>{t('Already answered')}</h2>
    <ul aria-label={t('Already answered')}>
      {#each answered as one (one.person.id)}<Alternate {view} {...one} {onmark} />{/each}
    </ul>
  </div>
{/if}
{#if waiting.length > 0}
  <Disclosure title={t('Others on standby')} note={people(waiting.length)}>
    <ul aria-label={t('Others on standby')}>
      {#each waiting as one (one.person.id)}<Alternate {view} {...one} {onmark} />{/each}
    </ul>
  </Disclosure>
{/if}
