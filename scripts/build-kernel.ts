// Compiles the search's inner loops, from AssemblyScript, into dist/kernel/search.wasm.
import { join } from 'node:path';
import { main as compile } from 'assemblyscript/asc';

const { error, stderr } = await compile([
  'src-main/engine/search/kernel/index.ts',
  ...['--baseDir', join(import.meta.dirname, '..'), '--outFile', 'dist/kernel/search.wasm'],
  ...['-O3', '--noAssert', '--enable', 'simd', '--runtime', 'stub', '--use', 'abort='],
]);
if (error) throw new Error(stderr.toString());
