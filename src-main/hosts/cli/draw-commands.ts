import type { AddCommands } from './options.ts';

export const addDrawCommands: AddCommands = () => {};
