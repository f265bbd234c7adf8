import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';

const TOKENS = readFileSync(join(import.meta.dirname, '../../src-renderer/styles/tokens.css'), 'utf8');

/** Machado, Oliveira and Fernandes (2009), at full severity. They act on linear RGB. */
const VISIONS = {
  typical: [1, 0, 0, 0, 1, 0, 0, 0, 1],
  protanopia: [0.152286, 1.052583, -0.204868, 0.114503, 0.786281, 0.099216, -0.003882, -0.048116, 1.051998],
  deuteranopia: [0.367322, 0.860646, -0.227968, 0.280085, 0.672501, 0.047413, -0.01182, 0.04294, 0.968881],
  tritanopia: [1.255528, -0.076749, -0.178779, -0.078411, 0.930809, 0.147602, 0.004733, 0.691367, 0.3039],
};
const TO_XYZ = [0.4124, 0.3576, 0.1805, 0.2126, 0.7152, 0.0722, 0.0193, 0.1192, 0.9505];
/** In CIELAB, where about 2 is just noticeable. */
const CLEARLY_APART = 15;

function times(matrix: number[], colour: number[]): number[] {
  return [0, 3, 6].map((row) => colour.reduce((sum, part, column) => sum + matrix[row + column] * part, 0));
}

function token(name: string, scheme: number): number[] {
  const hex = new RegExp(`--${name}: light-dark\\(#(\\w+), #(\\w+)\\)`).exec(TOKENS)?.[scheme] ?? '';
  const parts = [0, 2, 4].map((at) => parseInt(hex.slice(at, at + 2), 16) / 255);
  return parts.map((part) => (part <= 0.04045 ? part / 12.92 : ((part + 0.055) / 1.055) ** 2.4));
}

function lab(colour: number[]): number[] {
  const white = times(TO_XYZ, [1, 1, 1]);
  const shown = colour.map((part) => Math.min(1, Math.max(0, part)));
  const [x, y, z] = times(TO_XYZ, shown)
    .map((part, at) => part / white[at])
    .map((part) => (part > 0.008856 ? Math.cbrt(part) : 7.787 * part + 16 / 116));
  return [116 * y - 16, 500 * (x - y), 200 * (y - z)];
}

const SERIES = [1, 2, 3, 4, 5, 6].map((number) => `chart-${number}`);

describe.each([
  ['light', 1],
  ['dark', 2],
])('the charts’ colours in the %s scheme', (_, scheme) => {
  it.each(Object.entries(VISIONS))('stay apart: %s', (_, vision) => {
    for (const names of [SERIES, ['chart-with', 'chart-without', 'chart-band']]) {
      const seen = names.map((name) => lab(times(vision, token(name, scheme))));
      for (const [one, first] of seen.entries()) {
        for (const [other, second] of seen.slice(0, one).entries()) {
          const distance = Math.hypot(...first.map((part, at) => part - second[at]));
          expect(distance, `${names[one]} and ${names[other]}`).toBeGreaterThan(CLEARLY_APART);
        }
      }
    }
  });

  it('stand out 3:1 from the card', () => {
    const light = (name: string): number => times(TO_XYZ, token(name, scheme))[1] + 0.05;
    for (const name of [...SERIES, 'chart-with', 'chart-without']) {
      expect(Math.max(light(name) / light('surface'), light('surface') / light(name)), name).toBeGreaterThan(3);
    }
  });
});
