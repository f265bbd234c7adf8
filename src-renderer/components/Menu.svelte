<script lang="ts">
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import Ellipsis from '@lucide/svelte/icons/ellipsis';
  import { DropdownMenu } from 'bits-ui';

  interface Props {
    label: string;
    /** Shows three dots in place of the label. */
    compact?: boolean;
    small?: boolean;
    items: { label: string; action: () => unknown }[];
  }

  const { label, compact = false, small = false, items }: Props = $props();
</script>

<DropdownMenu.Root>
  <DropdownMenu.Trigger
    class={['button', { bare: compact, small }]}
    aria-label={label}
    title={compact ? label : undefined}
  >
    {#if compact}<Ellipsis />{:else}{label}<ChevronDown />{/if}
  </DropdownMenu.Trigger>
  <!-- The scroll lock writes a style attribute, which the content security policy forbids. -->
  <DropdownMenu.Content class="menu" align="end" sideOffset={4} strategy="fixed" preventScroll={false}>
    {#each items as item (item.label)}
      <DropdownMenu.Item onSelect={() => item.action()}>{item.label}</DropdownMenu.Item>
    {/each}
  </DropdownMenu.Content>
</DropdownMenu.Root>
