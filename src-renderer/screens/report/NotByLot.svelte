<script lang="ts">
  import Callout from '../../components/Callout.svelte';
</script>

<Callout tone="warning">
  <strong>This panel was chosen for robustness, not drawn by fair lot.</strong> That gives up the equal chances of a lottery,
  and favours people who look reliable: a volunteer with a high estimated risk of dropping out may have had no chance of a
  seat.
</Callout>
