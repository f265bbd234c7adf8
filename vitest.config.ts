import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';
import { catalogues } from './scripts/catalogues.ts';

export default defineConfig({
  plugins: [catalogues()],
  test: {
    include: ['test/**/*.test.ts'],
    // The default leaves one core out, which on two is half. Many tests start solver processes, so four are plenty.
    maxWorkers: Math.min(availableParallelism(), 4),
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
