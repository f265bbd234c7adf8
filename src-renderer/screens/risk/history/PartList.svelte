<script lang="ts">
  import ChartScatter from '@lucide/svelte/icons/chart-scatter';
  import Merge from '@lucide/svelte/icons/merge';
  import HistoryIcon from '@lucide/svelte/icons/rotate-ccw-clock';
  import { say, t } from '../../../../src-shared/language/translator.ts';
  import RailNav from '../../../components/RailNav.svelte';
  import type { RailLink } from '../../../components/RailNav.svelte';
  import { historyAddress, HOME, stepAddress } from '../../../router.svelte.ts';
  import type { HistoryPart } from '../../../router.svelte.ts';
  import type { OpenHistory } from './open-history.svelte.ts';
  import { LISTED_PARTS, PART_WORDS } from './parts.ts';

  const ICONS = { assemblies: HistoryIcon, matching: Merge, findings: ChartScatter };

  const { history, current }: { history: OpenHistory; current: HistoryPart } = $props();
  const { view, matching, assemblyId } = $derived(history);
  const waiting = $derived(matching.suggestions.length);
  const included = $derived(view.assemblies.filter((past) => past.included).length);
  const hints = $derived({
    assemblies:
      view.assemblies.length > 0
        ? t(/* Past assemblies */ '{included, number} in the estimate', { included })
        : t('None yet'),
    matching:
      waiting > 0
        ? t('{waiting, plural, one {# suggestion} other {# suggestions}}', { waiting })
        : t('Nothing waiting'),
    findings: view.findings
      ? t('From {count, plural, one {# panelist} other {# panelists}}', { count: view.findings.overall.panelists })
      : t('Nothing to show'),
  });
  const links: RailLink[] = $derived(
    LISTED_PARTS.map((part) => ({
      href: historyAddress(part, assemblyId),
      title: say(PART_WORDS[part].title),
      hint: hints[part],
      icon: ICONS[part],
      state: part === 'matching' && waiting > 0 ? 'blocked' : undefined,
      current: part === current ? 'page' : undefined,
    })),
  );
  const back = $derived(
    assemblyId
      ? { href: stepAddress(assemblyId, 'dropout'), title: t('Back to Dropout risk') }
      : { href: HOME, title: t('All assemblies') },
  );
</script>

<RailNav label={t('History')} {back} name={t('History')} {links} />
