<!-- @component Whom to call for each single dropout, for a desk with no laptop. -->
<script lang="ts">
  import { onMount, tick } from 'svelte';
  import { t } from '../../../src-shared/language/translator.ts';
  import type { CallSheet } from '../../../src-shared/routes/meetings.ts';
  import { byName } from '../../../src-shared/short-lists.ts';
  import type { AssemblyView, PersonView } from '../../../src-shared/views.ts';
  import { phoneOf } from '../../components/person-columns.ts';
  import { moment } from '../../wording.ts';
  import Paper from '../report/Paper.svelte';
  import { fitsOnePage, LAYOUTS, OVERLEAF } from './call-sheet-layouts.ts';
  import PaperForm from './PaperForm.svelte';
  import type { FormColumn } from './PaperForm.svelte';
  import { namerOf, profileOf } from './person-words.ts';

  const { view, sheet }: { view: AssemblyView; sheet: CallSheet } = $props();
  const standby = $derived(byName(sheet.standby));
  const members = $derived(byName(sheet.seats.map(({ person }) => person)));
  const everyone = $derived([...members, ...standby]);
  const nameOf = $derived(namerOf(everyone));
  const numbers = $derived(new Map(standby.map(({ id }, at) => [id, at + 1])));
  const covers = $derived(new Map(sheet.seats.map(({ person, covers }) => [person.id, covers])));
  let body: HTMLElement | undefined = $state();
  let layout = $state.raw(LAYOUTS[0]);
  const named = $derived(layout.seats === 'named');
  const halved = $derived(layout.seats === 'halved');
  const half = $derived(Math.ceil(members.length / 2));

  const phone: FormColumn<PersonView>[] = $derived.by(() => {
    const value = (person: PersonView): string => phoneOf(view, person);
    const given = everyone.map(value).filter(Boolean);
    if (given.length === 0) return [];
    const hasMail = given.some((detail) => detail.includes('@'));
    const isShort = given.every((detail) => detail.length <= 20);
    return [{ heading: hasMail ? t('Phone or e-mail') : t('Phone'), value, looks: isShort ? ['whole'] : [] }];
  });
  const toRing: FormColumn<PersonView>[] = $derived([
    { heading: t('Name'), value: nameOf, looks: ['bold', 'name'] },
    ...phone,
    { heading: t('Groups'), value: (person) => profileOf(view, person) },
    { heading: t('Seated') },
    { heading: t('Cannot come') },
  ]);
  const alternateColumns: FormColumn<PersonView>[] = $derived([
    {
      heading: t(/* Short for “number” */ 'No.'),
      value: ({ id }) => String(numbers.get(id)),
      looks: ['bold', 'whole'],
    },
    ...toRing,
  ]);
  const seatColumns: FormColumn<PersonView>[] = $derived([
    { heading: t(/* Over boxes to tick for those who have left. Keep it short */ 'Gone') },
    { heading: t('Panelist'), value: nameOf },
    ...phone,
    {
      heading: t(/* Whom to ring first. Keep it short */ 'Call'),
      value: (person) => cover(person, 0),
      looks: named ? ['bold'] : ['bold', 'whole'],
    },
    {
      heading: t(/* Whom to ring next. Keep it short */ 'Then'),
      value: (person) => cover(person, 1),
      looks: named ? [] : ['whole'],
    },
  ]);

  // Long names and groups wrap, so only the browser can tell what fits.
  onMount(async () => {
    await document.fonts.ready;
    for (const tried of LAYOUTS) {
      layout = tried;
      await tick();
      if (!body || fitsOnePage(body)) return;
    }
    layout = OVERLEAF;
  });

  function cover(leaver: PersonView, turn: number): string {
    const found = covers.get(leaver.id)?.[turn];
    if (!found) return '–';
    const number = numbers.get(found.id) as number;
    const short = `${number}${found.worsens ? '*' : ''}`;
    return named ? `${short} · ${standby[number - 1].name}` : short;
  }
</script>

<Paper
  kind={t('Call sheet')}
  title={view.name}
  note={t('As of {when}. It holds personal details: keep it with your team.', {
    when: moment(new Date().toISOString()),
  })}
>
  <div class="sheet" style:font-size="{layout.points}pt" bind:this={body}>
    {#if sheet.callNow.length > 0}
      <h3>{t('Call now, for seats that are already vacant')}</h3>
      <PaperForm label={t('Whom to call')} rows={byName(sheet.callNow)} columns={toRing} />
    {/if}
    {#if standby.length > 0}
      <h3>{t('The alternates')}</h3>
      <PaperForm label={t('The alternates')} rows={standby} columns={alternateColumns} />

      <h3>{t('If one person leaves')}</h3>
      <p>
        {t(
          'Call the alternate whose number is in bold and, if they cannot come, the other. For two or more dropouts use Meetings in Understudy, as other people may then do better.',
        )}
        {t('Someone unlike the leaver can suit the quotas just as well, or better.')}
        {#if sheet.callNow.length > 0}{t('Those to call now are taken as seated.')}{/if}
        {#if sheet.seats.some(({ covers }) => covers.some(({ worsens }) => worsens))}
          {t(
            'A star (*) means that an empty seat would be closer to the quotas: call only if every seat must be filled.',
          )}
        {/if}
      </p>
      <div class={{ halved }}>
        {#each halved ? [members.slice(0, half), members.slice(half)] : [members] as rows, at (at)}
          <PaperForm label={t('If one person leaves')} {rows} columns={seatColumns} />
        {/each}
      </div>
    {/if}
  </div>
</Paper>

<style>
  .sheet {
    line-height: 1.3;
  }

  h3 {
    margin-top: var(--space-4);
  }

  p {
    margin-block: var(--space-1) var(--space-2);
    break-inside: avoid;
    break-after: avoid;
  }

  .halved {
    display: grid;
    grid-template-columns: repeat(2, minmax(0, 1fr));
    align-items: start;
    gap: var(--space-5);
  }
</style>
