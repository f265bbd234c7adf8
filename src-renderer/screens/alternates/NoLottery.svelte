<!-- @component What a robust panel costs. It goes wherever one is offered. -->
<script lang="ts">
  import Callout from '../../components/Callout.svelte';
</script>

<Callout tone="warning">
  <strong>A robust panel gives up the equal chances of a lottery.</strong> It favours people who look reliable, so someone
  with a high risk of dropping out may have no chance of a seat. The report will say so.
</Callout>
