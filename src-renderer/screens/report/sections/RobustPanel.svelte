<!-- @component The summary says this of a run that chose the panel. It stays true when later runs choose for that panel. -->
<script lang="ts">
  import { onMount } from 'svelte';
  import type { RobustOrigin } from '../../../../src-shared/routes/analyses.ts';
  import { counted } from '../../../../src-shared/wording.ts';
  import { call } from '../../../backend.ts';
  import { moment } from '../../../wording.ts';
  import NotByLot from '../NotByLot.svelte';
  import type { Reported } from '../reported.ts';
  import Section from '../Section.svelte';

  const { assembly, run }: Reported = $props();
  let origin: RobustOrigin | null = $state.raw(null);

  onMount(async () => {
    origin = await call('plans.origin', assembly.key);
  });
</script>

{#if origin && !run.panel}
  <Section title="How the panel was chosen">
    <NotByLot />
    <p>
      Understudy chose {origin.members} of its {counted(assembly.view.panel, 'member')} on {moment(origin.createdAt)},
      with the seed {origin.seed}, as the panel that would stay closest to the quotas after dropouts.
    </p>
  </Section>
{/if}
