import { listControls, type PlanStability, withinRange } from '@var/model';
import type { SetAside, TupleNose } from '@var/security';
import type { Binding } from '../result/binding.js';
import type { Proof } from '../result/prove.js';
import { type BusCurves, busCurves, largestDeviationIn, marginOf, weakestBuses } from './labels.js';
import { STABILITY } from './settings.js';

/** The P-V curve of the tuple with the least margin, at its weakest bus. */
export interface WorstCurve {
  withAssets: BusCurves;
  /** At the same settings otherwise. Absent if nothing is built, or if nothing gives that tuple a solution. */
  withoutAssets?: BusCurves;
}

type TupleIndex = Pick<TupleNose, 'point' | 'state'>;

const { horizon, tuples: MOST } = STABILITY.plan;

/**
 * The least margin of a plan's hardest tuples: first of those that stand out, then of their states at the worst
 * one's point and of its state at their points. A collapse or a margin that is set aside has been told already.
 */
export async function planStability(
  proof: Proof,
  binding: Binding[],
  exceptions: SetAside[] = [],
): Promise<{ stability: PlanStability; worstCurve?: WorstCurve }> {
  const { executor, sizes, solutions, analysis } = proof;
  const { byDeviation = [], byReserve = [] } = analysis.hardest ?? {};
  const setAside = exceptions.filter(({ kind }) => kind === 'diverged' || kind === 'margin');
  const examined = new Set<string>();
  let least: TupleNose | undefined;
  const examine = async (tuples: TupleIndex[]) => {
    const statesAt = new Map<number, number[]>();
    for (const { point, state } of tuples) {
      if (examined.has(`${point} ${state}`) || setAside.some((other) => other.state === state)) continue;
      examined.add(`${point} ${state}`);
      statesAt.set(point, [...(statesAt.get(point) ?? []), state]);
    }
    if (statesAt.size === 0) return;
    const points = [...statesAt].map(([point, states]) => ({
      point,
      states,
      settings: solutions[point].settings,
    }));
    const [found] = await executor.run('margins', [
      { points, sizes, horizon: least?.margin ?? horizon, keep: 1 },
    ]);
    least = found.least[0] ?? least;
  };

  const isMargin = ({ limit }: Binding) => Number(limit.limit === 'margin');
  const hardest: TupleIndex[] = [
    ...binding.toSorted((a, b) => isMargin(b) - isMargin(a)).slice(0, MOST.binding),
    ...byDeviation.slice(0, MOST.byDeviation),
    ...byReserve.slice(0, MOST.byReserve),
  ];
  // Where every reserve is infinite and there is no outage, nothing stands out.
  await examine(hardest.length > 0 ? hardest : [{ point: 0, state: 0 }]);
  const worst = least;
  const more = Math.floor(STABILITY.plan.shareOfStates * executor.study.states.length);
  const leanest = analysis.points.toSorted((a, b) => a.reserveUp - b.reserveUp || 0).slice(0, MOST.points);
  if (worst)
    await examine([
      ...[...hardest, ...byDeviation.slice(0, more), ...byReserve.slice(0, more)].map(({ state }) => ({
        point: worst.point,
        state,
      })),
      ...[...hardest, ...leanest].map(({ point }) => ({ point, state: worst.state })),
    ]);
  const stability = {
    leastMargin: least && marginOf(executor.study, least),
    tuplesExamined: examined.size,
    largestDeviation: largestDeviationIn(executor.study, analysis),
  };
  return { stability, worstCurve: least && (await worstCurveOf(proof, least)) };
}

async function worstCurveOf({ executor, sizes, solutions }: Proof, { point, state }: TupleIndex) {
  const { study } = executor;
  const { settings } = solutions[point];
  const none = new Float64Array(sizes.length);
  const request = { point, state, horizon, locatesLimits: false };
  const bare = { ...request, sizes: none, settings: withinRange(listControls(study), none, settings) };
  const [after, before] = await executor.run('curve', [
    { ...request, sizes, settings },
    ...(sizes.some((size) => size > 0) ? [bare] : []),
  ]);
  const buses = weakestBuses(after, 1);
  if (buses.length === 0) return undefined;
  return {
    withAssets: busCurves(study, after, buses),
    withoutAssets: before?.points.length ? busCurves(study, before, buses) : undefined,
  };
}
