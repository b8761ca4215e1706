// Gondzio's centrality correctors (1996). A few bounds cut most Newton steps short. A corrector looks at a
// longer step, and aims the products gap·z that would stray there back towards the rest. It costs one solve
// on the factors at hand, far less than the iteration that it saves.

import { SETTINGS } from '../settings.js';
import { Direction } from './direction.js';
import type { Iterate } from './iterate.js';
import { KktVector } from './kkt/kkt-system.js';
import type { NewtonStep } from './newton-step.js';
import { addScaled } from './vectors.js';

export class Centring {
  private readonly candidates: [Direction, Direction];
  private readonly rightSide: KktVector;

  constructor(
    private readonly iterate: Iterate,
    private readonly step: NewtonStep,
  ) {
    this.candidates = [new Direction(iterate), new Direction(iterate)];
    this.rightSide = new KktVector(iterate.form);
  }

  /** The Newton direction with as many correctors as lengthen the step. */
  improve(): Direction {
    let best = this.step.direction;
    for (let round = 0; round < SETTINGS.centring.mostCorrectors; round++) {
      const { primalLength, dualLength } = best;
      if (Math.min(primalLength, dualLength) >= SETTINGS.centring.longEnough) break;
      const next = this.candidates[round % 2];
      this.aim(best, next.aims);
      this.step.solveChange(this.rightSide, next);
      addScaled(next.all, next.all, 1, best.all);
      next.complete();
      const isLonger = next.primalLength * next.dualLength > 1.02 * primalLength * dualLength;
      if (!isLonger || next.primalLength < 0.8 * primalLength) break;
      best = next;
    }
    return best;
  }

  /** Sets new aims, and the change of the right-hand side that goes with them. */
  private aim(from: Direction, aims: Float64Array): void {
    const { z, barrier, meanProduct } = this.iterate;
    const { variables, signs } = this.iterate.bounds;
    const { gaps } = this.iterate.point;
    const { x } = this.rightSide;
    const primal = hopedFor(from.primalLength);
    const dual = hopedFor(from.dualLength);
    const mean = meanProduct + Math.min(primal, dual) * (barrier - meanProduct);
    const least = mean / SETTINGS.centring.band;
    const most = mean * SETTINGS.centring.band;
    x.fill(0);
    aims.set(from.aims);
    for (let k = 0; k < z.length; k++) {
      const product = (gaps[k] + primal * from.gaps[k]) * (z[k] + dual * from.z[k]);
      if (product >= least && product <= most) continue;
      const change = product < least ? least - product : Math.max(most - product, -most);
      aims[k] += change;
      x[variables[k]] += (signs[k] * change) / gaps[k];
    }
  }
}

function hopedFor(length: number): number {
  return Math.min(1, 1.5 * length + 0.2);
}
