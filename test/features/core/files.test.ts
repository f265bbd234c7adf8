import { spawnSync } from 'node:child_process';
import { lstatSync, readdirSync, readFileSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { saveFile } from '../../../src-main/features/core/files.ts';
import { scratchFolder } from '../../store/scratch.ts';

const MODULE = new URL('../../../src-main/features/core/files.ts', import.meta.url).href;

describe.skipIf(process.platform === 'win32')('saving over a file', () => {
  it('leaves it as it was, and nothing beside it, when the room runs out half way', () => {
    const folder = scratchFolder();
    const path = join(folder, 'result.xlsx');
    writeFileSync(path, 'The last export');
    const script = 'await (await import(process.argv[1])).saveFile(process.argv[2], new Uint8Array(1e6))';
    const node = [process.execPath, '--input-type=module', '--eval', script, MODULE, path];
    const { stderr } = spawnSync('sh', ['-c', 'ulimit -f 8 && exec "$@"', 'sh', ...node], { encoding: 'utf8' });
    expect(stderr).toContain('This file cannot be saved. This went wrong: EFBIG');
    expect(readFileSync(path, 'utf8')).toBe('The last export');
    expect(readdirSync(folder)).toEqual(['result.xlsx']);
  });

  it('keeps it private, and follows a link to it', async () => {
    const folder = scratchFolder();
    const [path, link] = [join(folder, 'result.csv'), join(folder, 'link.csv')];
    writeFileSync(path, 'Old', { mode: 0o600 });
    symlinkSync(path, link);
    await saveFile(link, Buffer.from('New'));
    expect(readFileSync(path, 'utf8')).toBe('New');
    expect(statSync(path).mode & 0o777).toBe(0o600);
    expect(lstatSync(link).isSymbolicLink()).toBe(true);
  });
});
