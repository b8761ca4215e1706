import { SETTINGS } from '../settings.js';
import type { Iterate } from './iterate.js';
import { KktVector } from './kkt/kkt-system.js';

/** A step in all variables: `x` and `y` solve a Newton system, and the rest follows from them. */
export class Direction extends KktVector {
  /** By bound: how far from μ the step aims the product gap·z. */
  readonly aims: Float64Array;
  readonly gaps: Float64Array;
  readonly z: Float64Array;
  /** The longest steps, up to 1, that keep the gaps and z positive by a margin. */
  primalLength = 1;
  dualLength = 1;

  constructor(private readonly iterate: Iterate) {
    super(iterate.form);
    this.aims = new Float64Array(iterate.z.length);
    this.gaps = new Float64Array(iterate.z.length);
    this.z = new Float64Array(iterate.z.length);
  }

  /** Brings the rest up to date with `x` and `aims`. */
  complete(): void {
    const { x: dx, z: dz, gaps: dGaps, aims } = this;
    const { z, barrier } = this.iterate;
    const { variables, signs } = this.iterate.bounds;
    const { gaps } = this.iterate.point;
    // τ, the fraction to the boundary.
    const reach = Math.max(SETTINGS.barrier.leastReach, 1 - barrier);
    let primal = 1 / reach;
    let dual = 1 / reach;
    for (let k = 0; k < z.length; k++) {
      const dGap = signs[k] * dx[variables[k]];
      const change = (barrier + aims[k] - z[k] * dGap) / gaps[k] - z[k];
      dGaps[k] = dGap;
      dz[k] = change;
      if (gaps[k] + primal * dGap < 0) primal = -gaps[k] / dGap;
      if (z[k] + dual * change < 0) dual = -z[k] / change;
    }
    this.primalLength = Math.min(1, reach * primal);
    this.dualLength = Math.min(1, reach * dual);
  }
}
