import { call } from '../../../backend.ts';
import { router } from '../../../router.svelte.ts';
import { nextTask } from '../../assembly/steps.ts';

export async function createAssembly(name: string): Promise<void> {
  router.go(nextTask(await call('assemblies.create', { name, spread: 'usual' })).address);
}

export async function openExample(): Promise<void> {
  router.go(nextTask(await call('assemblies.createExample', { spread: 'usual' })).address);
}
