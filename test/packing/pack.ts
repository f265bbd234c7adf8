import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { extractAll } from '@electron/asar';
import { Arch, build, Platform } from 'electron-builder';

export const ROOT = join(import.meta.dirname, '../..');

/** All of Electron's binary that packing touches: a marker, a version, a count, and the nine fuses as they come. */
const FUSE_WIRE = 'dL7pKGdnNz796PbbjQWNKmHXBZaB9tsX\x01\x09101100011';

/**
 * Packs the built app for Linux with the project's own configuration, which electron-builder first checks against its
 * schema, for every system. A stand-in takes Electron's place, so the result can be read but not launched.
 */
export async function pack(folder: string) {
  const electronDist = join(folder, 'stand-in');
  mkdirSync(join(electronDist, 'resources'), { recursive: true });
  writeFileSync(join(electronDist, 'electron'), FUSE_WIRE);
  const output = join(folder, 'release');
  const arch = process.arch === 'arm64' ? Arch.arm64 : Arch.x64;
  await build({
    projectDir: ROOT,
    targets: Platform.LINUX.createTarget('dir', arch),
    config: { electronDist, directories: { output } },
    publish: 'never',
  });

  const packed = join(output, arch === Arch.x64 ? 'linux-unpacked' : 'linux-arm64-unpacked');
  // Only Electron reads an archive in place. Outside the checkout, nothing can be found that was not packed.
  const app = join(folder, 'app');
  extractAll(join(packed, 'resources/app.asar'), app);
  return { program: join(packed, 'understudy'), resources: join(packed, 'resources'), app };
}
