import { call } from '../../../backend.ts';
import { router, stepAddress } from '../../../router.svelte.ts';

export async function createAssembly(name: string): Promise<void> {
  const { id } = await call('assemblies.create', { name, spread: 'usual' });
  router.go(stepAddress(id, 'people'));
}

export async function openExample(): Promise<void> {
  const { id } = await call('assemblies.createExample', { spread: 'usual' });
  router.go(stepAddress(id, 'people'));
}
