import type { Grid } from '@var/model';
import { SETTINGS } from '../settings.js';
import type { PowerFlowResult } from '../solve-power-flow.js';
import { wrapDegrees } from './wrap-degrees.js';

const { stored } = SETTINGS.gridFlow;

/** How far a power flow is from the solution that its grid file holds. */
export interface StoredComparison {
  /** Whether the difference is more than the file's rounding and a solver's tolerance explain. */
  differs: boolean;
  /** The buses at which the magnitude and the angle differ most. */
  magnitude: { bus: number; stored: number; solved: number };
  angleDeg: { bus: number; stored: number; solved: number };
  /** Generators that the power flow stops at a reactive limit, which the file's own solution has them pass. */
  storedPastLimit: string[];
}

/** Nothing for a file without a solution, whose angles differ only by the vector groups of its transformers. */
export function compareWithStored(grid: Grid, flow: PowerFlowResult): StoredComparison | undefined {
  // Many writers leave the voltage of a star point at its default.
  const busById = new Map(
    grid.buses
      .filter(({ name, isUnsolved }) => !isUnsolved && !name?.startsWith('star of '))
      .map((bus) => [bus.id, bus]),
  );
  const pairs = flow.buses.flatMap((solved) => {
    const bus = busById.get(solved.bus);
    return bus && bus.vm > 0 ? [{ bus, solved }] : [];
  });
  const isSolved = pairs.some(({ bus }) => (bus.vaDeg - pairs[0].bus.vaDeg) % 30 !== 0);
  if (!flow.converged || !isSolved) return undefined;
  const worst = (field: 'vm' | 'vaDeg') => {
    const gaps = pairs.map(({ bus, solved }) => Math.abs(wrapDegrees(solved[field] - bus[field])));
    const place = gaps.reduce((best, gap, k) => (gap > gaps[best] ? k : best), 0);
    const { bus, solved } = pairs[place];
    return { gap: gaps[place], at: { bus: bus.id, stored: bus[field], solved: solved[field] } };
  };
  const [magnitude, angle] = [worst('vm'), worst('vaDeg')];
  return {
    differs: magnitude.gap > stored.vm || angle.gap > stored.vaDeg,
    magnitude: magnitude.at,
    angleDeg: angle.at,
    storedPastLimit: storedPastLimit(grid, flow),
  };
}

function storedPastLimit({ generators }: Grid, flow: PowerFlowResult): string[] {
  const stopped = new Set(flow.generators.filter(({ atLimit }) => atLimit).map(({ generator }) => generator));
  return generators
    .filter(
      ({ id, qMvar, qMinMvar, qMaxMvar }) =>
        stopped.has(id) && Math.max(qMinMvar - qMvar, qMvar - qMaxMvar) > stored.qMvar,
    )
    .map(({ id }) => id);
}
