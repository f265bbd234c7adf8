// Builds dist/. With arguments (kernel, main, preload, renderer), only those parts.
// A whole build also rewrites the third-party notices, from what it has bundled.
import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'vite';
import type { InlineConfig } from 'vite';
import { catalogues } from './catalogues.ts';
import { writeNotices } from './notices.ts';

const root = join(import.meta.dirname, '..');

function forNode(outDir: string, input: Record<string, string>, format: 'es' | 'cjs'): InlineConfig {
  const extension = format === 'es' ? 'js' : 'cjs';
  return {
    root,
    configFile: false,
    plugins: [catalogues()],
    ssr: { noExternal: true, external: ['electron', 'better-sqlite3', 'highs'] },
    build: {
      ssr: true,
      target: 'node24',
      outDir,
      // Chunks lie beside the entries, so that `import.meta.dirname` is the same folder in all of them.
      rolldownOptions: {
        input,
        output: { format, entryFileNames: `[name].${extension}`, chunkFileNames: `[name]-[hash].${extension}` },
      },
    },
  };
}

const PARTS: Record<string, InlineConfig> = {
  main: forNode(
    'dist/main',
    {
      cli: 'src-main/hosts/cli/main.ts',
      electron: 'src-main/hosts/electron/main.ts',
      worker: 'src-main/workers/entry.ts',
    },
    'es',
  ),
  // A sandboxed preload has to be one CommonJS file.
  preload: forNode('dist/preload', { preload: 'src-main/hosts/electron/preload.ts' }, 'cjs'),
  renderer: {
    configFile: join(root, 'vite.config.ts'),
    build: { rolldownOptions: { checks: { bundlerTimings: false } } },
  },
};

/** Gives the ids of the modules that went into the bundle. */
async function bundle(config: InlineConfig): Promise<string[]> {
  const built = [await build({ ...config, logLevel: 'warn' })].flat();
  const files = built.flatMap((result) => ('output' in result ? result.output : []));
  return files.flatMap((file) => (file.type === 'chunk' ? file.moduleIds : []));
}

const asked = process.argv.slice(2);
const isWhole = asked.length === 0;
if (isWhole || asked.includes('kernel')) await import('./build-kernel.ts');
const modules: string[] = [];
for (const [name, config] of Object.entries(PARTS)) {
  if (isWhole || asked.includes(name)) modules.push(...(await bundle(config)));
}
copyFileSync(join(root, 'build/icon.png'), join(root, 'dist/icon.png'));
if (isWhole) writeNotices(modules);
