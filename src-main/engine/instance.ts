/** One group index for each feature, in the order of the features. */
export type Profile = readonly number[];

export interface Quota {
  /** Features are numbered from 0. */
  feature: number;
  min: number;
  max: number;
  /** What a seat outside it costs, where that is not the paper's 1 / max. */
  weight?: number;
}

export interface Panelist {
  profile: Profile;
  probability: number;
  /** They have dropped out already, so their probability is no estimate. */
  gone?: true;
}

export interface Volunteer {
  profile: Profile;
  /** At most one alternate is chosen among those with the same number. Absent: no tie to anyone. */
  household?: number;
  /**
   * The chance that they drop out too. Absent: they are sure to come. Where the panel is to be chosen it is their own,
   * as a panelist, even if the settings give alternates a rate.
   */
  probability?: number;
  /** Names their luck in fresh scenarios, where the pool is only a part of the assembly's. Default: their index. */
  ticket?: number;
  /** The organiser's word that they must, or must not, be chosen. */
  ruling?: 'kept' | 'excluded';
  /** Their groups among the instance's `limits`. */
  limitedBy?: Profile;
}

/**
 * An assembly as numbers. The engine's answers depend on the order of these lists, so whoever builds one sorts them
 * by something other than the file's row order. Housemates of panelists are not in the pool.
 */
export interface Instance {
  quotas: readonly Quota[];
  panel: readonly Panelist[];
  pool: readonly Volunteer[];
  /** What those who are chosen to sit must keep to: a panel's drawing quotas, or the caps on extras. */
  limits?: readonly Quota[];
  /** The standard deviation of the factor by which a scenario scales every risk. Default: 0. */
  rateSpread?: number;
}

export type Ticketed = Volunteer & { ticket: number };
