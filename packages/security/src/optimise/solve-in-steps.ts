import { largestExcess, type ProgramOutcome, type ProgramRequest, REAL_EXCESS, solveScopf } from '@var/scopf';
import { roundDown, roundSettings, roundUp, steppedControls } from '../adjust/steps.js';
import type { Engine } from '../engine.js';

/**
 * The paper's treatment of discrete settings (III-C), with no help from power flows: solve with them
 * continuous, round them, and solve again with them frozen.
 */
export async function solveInSteps(
  engine: Engine,
  request: ProgramRequest & { inSteps: boolean },
): Promise<ProgramOutcome> {
  const relaxed = await solveScopf(engine, request);
  const frozen = request.inSteps ? steppedControls(engine) : [];
  if (relaxed.status !== 'solved' || frozen.length === 0) return relaxed;

  const { result } = relaxed;
  let outcome: ProgramOutcome = relaxed;
  for (const rounding of [roundUp, Math.round, roundDown]) {
    const points = request.points.map((solution, k) => ({
      ...solution,
      frozen,
      settings: roundSettings(engine, result.sizes, result.points[k].settings, frozen, rounding),
    }));
    outcome = await solveScopf(engine, { ...request, points });
    if (outcome.status !== 'solved') continue;
    // Another rounding cannot mend what is exceeded even with continuous settings.
    if (largestExcess(outcome.result) <= REAL_EXCESS || largestExcess(result) > REAL_EXCESS) return outcome;
  }
  return outcome.status === 'infeasible'
    ? { status: 'failed', message: 'no secure settings were found with the banks on whole steps' }
    : outcome;
}
