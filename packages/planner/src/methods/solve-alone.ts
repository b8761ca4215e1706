import type { Candidate } from '@var/model';
import type { PointSolution, ScopfResult } from '@var/scopf';
import type { Build, SolutionStore } from '@var/security';
import { SETTINGS } from '../settings.js';
import { type Bounds, type Failed, type Infeasible, isFixed } from '../sizing.js';

export const JOINING_AT_ONCE: number = SETTINGS.decomposed.joiningAtOnce;

/** What the points that power flows could not secure mean for the master. */
export interface Demand {
  /** Those that need larger sizes. */
  joiners: PointSolution[];
  /** The solution of the one joiner, where it is also that of the master with it. */
  newMaster?: ScopfResult;
  end?: Infeasible | Failed;
}

/** Solves each point's own NLP, with the sizes bounded below by the master's. */
export async function solveAlone(
  store: SolutionStore,
  solutions: PointSolution[],
  bounds: Bounds,
  build: Build,
): Promise<Demand> {
  const { study } = store.executor;
  const sizes = { lower: build.sizes, upper: bounds.upper, start: build.sizes };
  const requests = solutions.map((solution) => ({
    points: [solution],
    sizes,
    objective: 'cost' as const,
    inSteps: build.inSteps,
  }));
  const needy: { solution: PointSolution; result?: ScopfResult }[] = [];
  for (const outcome of await store.executor.run('optimise', requests)) {
    const solution = bareSolution(outcome.points[0]);
    if (outcome.status === 'failed') {
      const { scenario, period } = study.points[solution.point];
      const message = `in scenario ${scenario}, period ${period}, ${outcome.message}`;
      // The master may yet succeed from another start, unless it has nothing more to give or would dive the same way.
      if (isFixed(bounds) || build.inSteps) return { joiners: [], end: { status: 'failed', message } };
      needy.push({ solution });
      continue;
    }
    const { result } = outcome;
    if (outcome.status === 'infeasible')
      return { joiners: [solution], end: { status: 'infeasible', points: [solution], result } };
    store.noteSolved(solution, { sizes: result.sizes, inSteps: build.inSteps });
    if (result.sizes.some((size, k) => size > build.sizes[k])) needy.push({ solution, result });
  }
  const [worst] = needy.sort((a, b) => (b.result?.cost ?? 0) - (a.result?.cost ?? 0));
  if (
    worst?.result &&
    gapOf(study.candidates, worst.result, bounds, build) <=
      SETTINGS.decomposed.negligibleGap * worst.result.cost
  ) {
    return { joiners: [worst.solution], newMaster: worst.result };
  }
  return { joiners: needy.slice(0, JOINING_AT_ONCE).map(({ solution }) => solution) };
}

export function bareSolution({ point, settings, states }: PointSolution): PointSolution {
  return { point, settings, states };
}

/**
 * The point's sizes secure the master's points too. This is the most, to first order, that it could save
 * without the master's sizes as bounds: each bound's multiplier times the room below it.
 */
function gapOf(
  candidates: Candidate[],
  { points: [{ sizePrices }] }: ScopfResult,
  bounds: Bounds,
  { sizes }: Build,
): number {
  return candidates.reduce(
    (sum, { unitCost }, k) => sum + Math.max(0, unitCost - sizePrices[k]) * (sizes[k] - bounds.lower[k]),
    0,
  );
}
