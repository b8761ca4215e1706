import type { Balance } from './balance.js';

/**
 * The power into one end of a branch in two parts: own = conj(y_own)·|V|², and cross = V·conj(y_cross·V_other).
 * The first goes with ratio⁻² at the from end and is constant at the to end; the second goes with ratio⁻¹.
 */
export class EndFlow {
  ownP = 0;
  ownQ = 0;
  crossP = 0;
  crossQ = 0;
  pByRatio = 0;
  qByRatio = 0;
  /** Its magnitude, |S|/|V|. */
  current = 0;

  constructor(private readonly balance: Balance) {}

  evaluate(end: number): this {
    const { ends, nodeOfEnd, ratio } = this.balance.admittances;
    const { phasors } = this.balance.voltages;
    const i = 2 * nodeOfEnd[end];
    const j = 2 * nodeOfEnd[end ^ 1];
    const square = phasors[i] * phasors[i] + phasors[i + 1] * phasors[i + 1];
    const re = phasors[i] * phasors[j] + phasors[i + 1] * phasors[j + 1];
    const im = phasors[i + 1] * phasors[j] - phasors[i] * phasors[j + 1];
    this.ownP = ends[4 * end] * square;
    this.ownQ = -ends[4 * end + 1] * square;
    this.crossP = ends[4 * end + 2] * re + ends[4 * end + 3] * im;
    this.crossQ = ends[4 * end + 2] * im - ends[4 * end + 3] * re;
    this.current = Math.sqrt(((this.ownP + this.crossP) ** 2 + (this.ownQ + this.crossQ) ** 2) / square);
    const ownPower = end & 1 ? 0 : 2;
    this.pByRatio = -(ownPower * this.ownP + this.crossP) / ratio[end >> 1];
    this.qByRatio = -(ownPower * this.ownQ + this.crossQ) / ratio[end >> 1];
    return this;
  }
}
