import { NEGLIGIBLE_SIZE } from '@var/model';
import { checkSettings } from '@var/powerflow';
import type { PointSolution } from '@var/scopf';
import { type ContingencyAnalysis, type Executor, solutionCarrier, sweep } from '@var/security';
import type { RunLog } from '../run-log.js';
import type { Solved } from '../sizing.js';

/** A solution as it will be written, and what power flows of all its tuples say. */
export interface Proof {
  executor: Executor;
  sizes: Float64Array;
  solutions: PointSolution[];
  analysis: ContingencyAnalysis;
  /** Why it is not secure after all. */
  objection?: string;
}

/** The closing check, which alone may call a plan secure. It trusts nothing that the search found. */
export async function prove(searched: Executor, solved: Solved, log: RunLog): Promise<Proof> {
  const { executor, sizes, solutions } = onlyBuilt(searched, solved);
  log.report({ done: 0, cost: solved.cost });
  const analysis = await log.timed('verification', () =>
    sweep(executor, solutions, sizes, {
      exceptions: solved.exceptions,
      onProgress: (done) => log.report({ done }),
    }),
  );
  const [fault] = solutions.flatMap(({ settings }) => checkSettings(executor.study, sizes, settings));
  const isViolated = analysis.violations.some(({ enforced }) => enforced);
  const violated = analysis.tuples - analysis.secureTuples;
  const objection = isViolated ? `the closing power flows found ${violated} insecure tuples` : fault?.message;
  return { executor, sizes, solutions, analysis, objection };
}

/** Sites that were tried and left empty are no part of a plan whose study does not list them. */
export function onlyBuilt(
  searched: Executor,
  { sizes, solutions }: Pick<Solved, 'sizes' | 'solutions'>,
): Pick<Proof, 'executor' | 'sizes' | 'solutions'> {
  if (!searched.study.autoCandidates) return { executor: searched, sizes, solutions };
  const isBuilt = (_: unknown, k: number) => sizes[k] > NEGLIGIBLE_SIZE;
  const executor = searched.vary({ candidates: searched.study.candidates.filter(isBuilt) });
  return {
    executor,
    sizes: sizes.filter(isBuilt),
    solutions: solutions.map(solutionCarrier(searched.study, executor.study)),
  };
}
