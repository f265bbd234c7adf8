import type { Match } from '../../../src-shared/history.ts';

/** Two spellings are one thing if their keys are the same. A blank's key is empty. */
export type Key = (text: string) => string;

/** The organiser's matches, ready to apply. A name that nothing matches comes back as it is, so compare by `key`. */
export class Matcher {
  readonly key: Key;
  readonly #features = new Map<string, string>();
  readonly #values = new Map<string, Map<string, string>>();

  /** Where two matches are for the same thing, the later one holds. */
  constructor(matches: readonly Match[], key: Key) {
    this.key = key;
    for (const { feature, value, as } of matches) if (value === undefined) this.#features.set(key(feature), as);
    for (const { feature, value, as } of matches) {
      if (value === undefined) continue;
      // Under the feature's present name, so that matching a feature later does not undo the work on its values.
      const values = this.#valueMatches(feature) ?? new Map<string, string>();
      this.#values.set(key(this.feature(feature)), values.set(key(value), as));
    }
  }

  feature(name: string): string {
    return this.#follow(this.#features, name);
  }

  /** The feature may be named as before or as after matching. */
  value(feature: string, value: string): string {
    const matches = this.#valueMatches(feature);
    return matches ? this.#follow(matches, value) : value;
  }

  /** Whether the organiser has said what this feature, or this value of it, counts as, if only as itself. */
  isDecided(feature: string, value?: string): boolean {
    if (value === undefined) return this.#features.has(this.key(feature));
    return this.#valueMatches(feature)?.has(this.key(value)) ?? false;
  }

  #valueMatches(feature: string): Map<string, string> | undefined {
    return this.#values.get(this.key(this.feature(feature)));
  }

  #follow(matches: ReadonlyMap<string, string>, name: string): string {
    const chain: string[] = [];
    for (let next = matches.get(this.key(name)); next !== undefined; next = matches.get(this.key(next))) {
      // A circle ends at the same name wherever it is entered.
      if (chain.includes(next)) return chain.slice(chain.indexOf(next)).sort()[0];
      chain.push(next);
    }
    return chain.at(-1) ?? name;
  }
}
