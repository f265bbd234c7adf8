import { readFileSync } from 'node:fs';
import { join } from 'node:path';

/** The same file from src-main/workers and from dist/main. */
const KERNEL = join(import.meta.dirname, '../../dist/kernel/search.wasm');
let kernel: WebAssembly.Module | undefined;

export function searchKernel(): WebAssembly.Module {
  return (kernel ??= new WebAssembly.Module(readFileSync(KERNEL)));
}
