import { join } from 'node:path';

/** Where the build puts what the hosts start and serve. These hold in the built app, where this code is in dist/main. */
export const BUILT = {
  package: join(import.meta.dirname, '../..'),
  worker: join(import.meta.dirname, 'worker.js'),
  preload: join(import.meta.dirname, '../preload/preload.cjs'),
  icon: join(import.meta.dirname, '../icon.png'),
  screens: join(import.meta.dirname, '../renderer'),
};
