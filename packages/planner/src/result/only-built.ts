import { NEGLIGIBLE_SIZE } from '@var/model';
import type { PointSolution } from '@var/scopf';
import { type Executor, solutionCarrier } from '@var/security';

/** A solution as it will be written. */
export interface Built {
  executor: Executor;
  sizes: Float64Array;
  solutions: PointSolution[];
}

/** Sites that were tried and left empty are no part of a plan whose study does not list them. */
export function onlyBuilt(searched: Executor, { sizes, solutions }: Omit<Built, 'executor'>): Built {
  if (!searched.study.autoCandidates) return { executor: searched, sizes, solutions };
  const isBuilt = (_: unknown, k: number) => sizes[k] > NEGLIGIBLE_SIZE;
  const executor = searched.vary({ candidates: searched.study.candidates.filter(isBuilt) });
  return {
    executor,
    sizes: sizes.filter(isBuilt),
    solutions: solutions.map(solutionCarrier(searched.study, executor.study)),
  };
}
