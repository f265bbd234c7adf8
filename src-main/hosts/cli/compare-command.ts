import type { AddCommands } from './options.ts';

export const addCompareCommand: AddCommands = () => {};
