import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Instance } from '../../src-main/engine/instance.ts';
import { FIXTURES } from './shared-material.ts';

export const INSTANCES = join(FIXTURES, 'instances');

export interface ReferenceRow {
  instance: string;
  budget: number;
  ids: string[];
}

export const REFERENCE: ReferenceRow[] = JSON.parse(readFileSync(join(INSTANCES, 'reference.json'), 'utf8'));

const cells = (path: string) =>
  readFileSync(path, 'utf8')
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(','));

/** A synthetic instance, read without the product's own reader. `profilesOf` takes ids of pool members. */
export function loadInstance(name: string, folder = join(INSTANCES, name)) {
  const groups = cells(join(folder, 'quotas.csv')).slice(1);
  const features = [...new Set(groups.map(([feature]) => feature))];
  const [header, ...rows] = cells(join(folder, 'roster.csv'));
  const people = rows.map((row) => ({
    id: row[0],
    selected: row[1] === 'selected',
    probability: Number(row.at(-1)),
    profile: features.map((feature) => groups.findIndex(([f, v]) => f === feature && v === row[header.indexOf(f)])),
  }));
  const pool = people.filter((person) => !person.selected);
  const instance: Instance = {
    quotas: groups.map(([feature, , min, max]) => ({ feature: features.indexOf(feature), min: +min, max: +max })),
    panel: people.filter((person) => person.selected).map(({ profile, probability }) => ({ profile, probability })),
    pool: pool.map(({ profile }) => ({ profile })),
  };
  const profilesOf = (ids: string[]) => ids.map((id) => pool.find((person) => person.id === id)!.profile);
  return { instance, profilesOf, people };
}

/** The instance with the pool's own probabilities, and as a plan that chooses the panel sees it. */
export function riskyInstances(name: string): Record<'withRisks' | 'everyone', Instance> {
  const { instance, people } = loadInstance(name);
  const volunteers = (those: typeof people) =>
    those.map(({ profile, probability }) => ({ profile, probability, limitedBy: profile }));
  return {
    withRisks: { ...instance, pool: volunteers(people.filter(({ selected }) => !selected)) },
    everyone: { quotas: instance.quotas, limits: instance.quotas, panel: [], pool: volunteers(people) },
  };
}
