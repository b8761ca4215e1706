import type { Study } from '@var/model';
import { partCovered } from '@var/report/words';

/** A verdict, with the part of the study's tables that it holds for if that is not all. */
export function withCovers(verdict: string, { covers }: Pick<Study, 'covers'>): string {
  return covers ? `${verdict} This covers only ${partCovered(covers)}: a table lacks the others.` : verdict;
}
