import { GRID_SETTINGS } from '../settings.js';

/**
 * Gives each mRID a number that follows from it alone. Counting the buses would renumber them whenever one is
 * added, and a study would then name other buses. Where two collide, the later takes the next free number.
 */
export class BusNumbers {
  private readonly taken = new Set<number>();

  next(mrid: string): number {
    const { first, last } = GRID_SETTINGS.cgmes.busNumbers;
    let number = first + (fnv1a(mrid) % (last - first + 1));
    while (this.taken.has(number)) number = number === last ? first : number + 1;
    this.taken.add(number);
    return number;
  }
}

/** Studies and plans hold these numbers, so the hash must never change. */
function fnv1a(text: string): number {
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index++)
    hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  return hash >>> 0;
}
