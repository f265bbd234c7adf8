import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';
import { catalogues } from './scripts/catalogues.ts';

/** These replace modules or globals, or build an app of their own. The others share what they have imported. */
const APART = [
  'test/features/draw/no-panel-found.test.ts',
  'test/hosts/{desktop-wiring,electron}.test.ts',
  'test/screens/typed-number.test.ts',
  'test/store/{backups,disks,killing,sharing,windows}.test.ts',
];

export default defineConfig({
  plugins: [catalogues()],
  test: {
    // The default leaves one core out, which on two is half. Many tests start solver processes, so four are plenty.
    maxWorkers: Math.min(availableParallelism(), 4),
    testTimeout: 120_000,
    hookTimeout: 120_000,
    projects: [
      { extends: true, test: { name: 'apart', include: APART } },
      {
        extends: true,
        test: {
          name: 'shared',
          include: ['test/**/*.test.ts'],
          exclude: APART,
          isolate: false,
          // Vite puts a getter behind every imported name, which slows the engine's loops. Node loads the source as it is.
          server: { deps: { external: [/\/src-(main|shared)\//] } },
          setupFiles: ['test/support/native-catalogues.ts'],
        },
      },
    ],
  },
});
