import type { Study } from '@var/model';
import type { Margins } from '../continuation/margins.js';
import { SETTINGS } from '../settings.js';
import { type Limit, type LimitGroup, TOLERANCES } from './limit.js';

/**
 * What a tuple lacks of `limits.loadMargin`. It is one limit, of the whole grid. A margin with more than the
 * lookahead to spare is not measured, and counts as a limit that does not apply.
 */
export class MarginLimit implements LimitGroup {
  readonly limits: Limit[];
  /** A tuple that is eased has no margin. */
  isEased = false;
  /** That of the last nose. */
  weakBus = 0;
  private readonly wanted: number;
  private horizon = 0;

  constructor(
    { limits, network }: Study,
    private readonly margins: () => Margins,
  ) {
    const bus = network.buses.findIndex(({ type }) => type === 'slack');
    const limit = { kind: 'margin', side: 'min', element: '', bus, enforced: true } as const;
    this.limits = limits.loadMargin === undefined ? [] : [{ ...limit, tolerance: TOLERANCES.margin }];
    this.wanted = limits.loadMargin ?? 0;
  }

  evaluate(excess: Float64Array): void {
    if (excess.length === 0) return;
    this.horizon = this.wanted + SETTINGS.margin.lookahead;
    const nose = this.isEased ? undefined : this.margins().findNose(this.horizon);
    if (nose) this.weakBus = nose.bus;
    excess[0] = nose ? this.wanted - nose.margin : -Infinity;
  }

  /** After `evaluate` has found the margin out of sight: looks as far as `reach`, and gives the excess. */
  lookFurther(): number {
    if (this.isEased) return -Infinity;
    this.horizon = this.wanted + SETTINGS.margin.reach;
    const nose = this.margins().followToNose(this.horizon, true);
    if (nose) this.weakBus = nose.bus;
    return nose ? this.wanted - nose.margin : -Infinity;
  }

  /** Its slopes are those of the nose, not of the tuple's own solution: see `slopes`. */
  differentiate(): void {}

  slopes(out: Float64Array): void {
    this.margins().marginSlopes(this.horizon, out);
    for (let k = 0; k < out.length; k++) out[k] = -out[k];
  }
}
