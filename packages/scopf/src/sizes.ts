import { type Candidate, holdsVoltage, type Study } from '@var/model';
import type { Program } from './algebra/program.js';
import { SETTINGS } from './settings.js';
import type { ScopfSpec } from './spec.js';

/** A candidate's size in the program. */
export interface Size {
  candidate: Candidate;
  index: number;
  variable: number;
  upper: number;
  isFixed: boolean;
  holdsVoltage: boolean;
}

/** The objective counts cost in p.u. of the cheapest candidate, so that the solver's tolerances mean the same in any currency. */
export function costUnit({ candidates }: Study): number {
  const cheapest = candidates.reduce(
    (min, { unitCost }) => (unitCost > 0 ? Math.min(min, unitCost) : min),
    Infinity,
  );
  return Number.isFinite(cheapest) ? cheapest : 1;
}

/** The sizes, which alone couple operating points, and their cost (1). */
export function addSizes(program: Program, study: Study, spec: ScopfSpec): Size[] {
  const unit = costUnit(study);
  return study.candidates.map((candidate, index) => {
    const [lower, upper] = [spec.sizes.lower[index], spec.sizes.upper[index]];
    const variable = program.variable(spec.sizes.start[index], lower, upper);
    if (spec.objective === 'cost')
      program.addCost(variable, Math.max(candidate.unitCost / unit, SETTINGS.objective.leastCost));
    const holds = holdsVoltage(candidate, spec.relaxSites ? lower : upper);
    return { candidate, index, variable, upper, isFixed: lower === upper, holdsVoltage: holds };
  });
}
