<script lang="ts">
  import ChartScatter from '@lucide/svelte/icons/chart-scatter';
  import Merge from '@lucide/svelte/icons/merge';
  import HistoryIcon from '@lucide/svelte/icons/rotate-ccw-clock';
  import { counted } from '../../../../src-shared/wording.ts';
  import RailNav from '../../../components/RailNav.svelte';
  import type { RailLink } from '../../../components/RailNav.svelte';
  import { historyAddress, HOME, stepAddress } from '../../../router.svelte.ts';
  import type { HistoryPart } from '../../../router.svelte.ts';
  import { number } from '../../../wording.ts';
  import type { OpenHistory } from './open-history.svelte.ts';
  import { LISTED_PARTS, PART_WORDS } from './parts.ts';

  const ICONS = { assemblies: HistoryIcon, matching: Merge, findings: ChartScatter };

  const { history, current }: { history: OpenHistory; current: HistoryPart } = $props();
  const { view, matching, assemblyId } = $derived(history);
  const waiting = $derived(matching.suggestions.length);
  const included = $derived(view.assemblies.filter((past) => past.included).length);
  const hints = $derived({
    assemblies: view.assemblies.length > 0 ? `${number(included)} in the estimate` : 'None yet',
    matching: waiting > 0 ? counted(waiting, 'suggestion') : 'Nothing waiting',
    findings: view.findings ? `From ${counted(view.findings.overall.panelists, 'panelist')}` : 'Nothing to show',
  });
  const links: RailLink[] = $derived(
    LISTED_PARTS.map((part) => ({
      href: historyAddress(part, assemblyId),
      title: PART_WORDS[part].title,
      hint: hints[part],
      icon: ICONS[part],
      state: part === 'matching' && waiting > 0 ? 'blocked' : undefined,
      current: part === current ? 'page' : undefined,
    })),
  );
  const back = $derived(
    assemblyId
      ? { href: stepAddress(assemblyId, 'dropout'), title: 'Back to Dropout risk' }
      : { href: HOME, title: 'All assemblies' },
  );
</script>

<RailNav label="History" {back} name="History" {links} />
