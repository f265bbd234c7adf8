import { describe, expect, it } from 'vitest';
import { readLimits } from '../../src-main/sheets/quotas/read-limits.ts';
import { readFiles } from '../../src-main/sheets/read.ts';
import { LIMITS } from '../../src-shared/limits.ts';
import { ROSTER } from '../features/small-assembly.ts';

const ANY = LIMITS.panelists;
const bytes = (text: string) => new TextEncoder().encode(text);

async function read(text: string, maximumsOnly: boolean) {
  const { roster } = await readFiles({ files: [{ name: 'roster.csv', bytes: bytes(ROSTER) }], choices: {} });
  const file = { name: 'limits.csv', purpose: 'quotas', bytes: bytes(text) } as const;
  const { groups, problems } = await readLimits(file, roster!, maximumsOnly);
  return [...problems.map(({ code }) => code), ...groups.map(({ value, min, max }) => `${value} ${min} ${max}`)];
}

describe('a plan’s own quotas', () => {
  it.each([
    ['min,max', ',3', '1,', ['Male 0 3', `Female 1 ${ANY}`], ['Male 0 3', `Female 0 ${ANY}`]],
    ['min,max', ',', '1,2', [`Male 0 ${ANY}`, 'Female 1 2'], [`Male 0 ${ANY}`, 'Female 0 2']],
    ['max', '0', '2', ['Male 0 0', 'Female 0 2'], ['Male 0 0', 'Female 0 2']],
    ['min', '1', '2', [`Male 1 ${ANY}`, `Female 2 ${ANY}`], ['missing-column']],
    ['seats', '1-2', '3', ['Male 1 2', 'Female 3 3'], ['Male 0 2', 'Female 0 3']],
  ])('leave open an end that is not given: %s with %s and %s', async (headings, male, female, drawing, caps) => {
    const text = `feature,value,${headings}\ngender,Male,${male}\ngender,Female,${female}\n`;
    expect(await read(text, false)).toEqual(drawing);
    expect(await read(text, true)).toEqual(caps);
  });

  it('warn where they limit nothing, or an open end may be under another heading', async () => {
    expect(await read('feature,value,min,max\ngender,Male,1,\n', true)).toContain('open-quotas');
    expect(await read('feature,value,min,room for\ngender,Male,1,2\n', false)).toContain('open-quotas');
  });

  it('still refuse an end that is no number', async () => {
    expect(await read('feature,value,min,max\ngender,Male,1,few\n', false)).toContain('bad-quota');
  });
});
