<script lang="ts" module>
  /** A component that offers to save the charts inside it sets this context, so that they make no offer of their own. */
  export const SAVED_TOGETHER = Symbol();
</script>

<script lang="ts">
  import { t } from '../../src-shared/language/translator.ts';
  import Menu from '../components/Menu.svelte';
  import { encodeFiles } from '../encoding.ts';
  import { save } from '../exporting.ts';
  import { asPng, asSvg, snapshot } from './snapshot.ts';

  const { title, holder, compact }: { title: string; holder: HTMLElement; compact?: boolean } = $props();

  async function saveAs(extension: string, convert: (picture: Element) => Blob | Promise<Blob>): Promise<void> {
    const [file] = await encodeFiles([new File([await convert(snapshot(holder, title))], `${title}.${extension}`)]);
    await save(file);
  }
</script>

<div class="screen-only">
  <Menu
    label={t('Save chart')}
    small
    {compact}
    items={[
      { label: t('As a picture (PNG)'), action: () => saveAs('png', asPng) },
      { label: t('For editing (SVG)'), action: () => saveAs('svg', asSvg) },
    ]}
  />
</div>
