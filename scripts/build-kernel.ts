// Compiles the engine's inner loops from AssemblyScript, into a module that the engine imports as `#kernel`.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { main as compile } from 'assemblyscript/asc';

const root = join(import.meta.dirname, '..');
const folder = join(root, 'dist/kernel');

function writeModule(_name: string, bytes: string | Uint8Array): void {
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'kernel.js'), `export default '${Buffer.from(bytes).toString('base64')}';\n`);
}

const { error, stderr } = await compile(
  [
    'src-main/engine/search/kernel/index.ts',
    ...['--baseDir', root, '--outFile', 'kernel.wasm'],
    ...['-O3', '--noAssert', '--enable', 'simd', '--runtime', 'stub', '--use', 'abort='],
  ],
  { writeFile: writeModule },
);
if (error) throw new Error(stderr.toString());
