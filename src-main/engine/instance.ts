/** One group index for each feature, in the order of the features. */
export type Profile = readonly number[];

export interface Quota {
  /** Features are numbered from 0. */
  feature: number;
  min: number;
  max: number;
}

export interface Panelist {
  profile: Profile;
  probability: number;
}

export interface Volunteer {
  profile: Profile;
  /** At most one alternate is chosen among those with the same number. Absent: no tie to anyone. */
  household?: number;
}

/**
 * An assembly as numbers. The engine's answers depend on the order of these lists, so whoever builds one sorts them
 * by something other than the file's row order. Housemates of panelists are not in the pool.
 */
export interface Instance {
  quotas: readonly Quota[];
  panel: readonly Panelist[];
  pool: readonly Volunteer[];
}
