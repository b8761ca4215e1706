import type { Engine } from '../engine.js';
import { addContingencies, type OptimiseOutcome, type OptimiseRequest } from './add-contingencies.js';
import { dive } from './dive.js';

/** Solves a request with the banks continuous and then, if it asks for that, puts them on whole steps. */
export async function optimise(
  engine: Engine,
  request: OptimiseRequest & { inSteps: boolean },
): Promise<OptimiseOutcome> {
  const relaxed = await addContingencies(engine, request);
  return request.inSteps && relaxed.status === 'solved' ? dive(engine, request, relaxed) : relaxed;
}
