/** The most unknowns that are pivoted together. */
export const BLOCK = 4;
export const BLOCK_AREA = BLOCK * BLOCK;

/** Where a symmetric matrix has entries, and what is known of its pivots before any value is. */
export interface SymmetricPattern {
  /** Each pair stands in one triangle, either. Entries at the same position add up. */
  rows: Int32Array;
  columns: Int32Array;
  /** By unknown, 1 or −1: the sign that its pivot is given if it vanishes. */
  signs: Int8Array;
  /**
   * By unknown: up to four with the same number, from 0, are pivoted together. One with −1 is
   * eliminated after the groups and, if its sign is −1, after its positive neighbours too.
   */
  groups: Int32Array;
}

/** Lists in compressed form: list i is `items[start[i] … start[i + 1])`. */
export interface Lists {
  start: Int32Array;
  items: Int32Array;
}

/** Turns the length of list i, held in `start[i + 1]`, into the lists' starts. Returns the total. */
export function accumulate(start: Int32Array): number {
  for (let i = 1; i < start.length; i++) start[i] += start[i - 1];
  return start[start.length - 1];
}
