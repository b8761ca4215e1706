import type { Study } from '@var/model';
import { SETTINGS } from '../settings.js';

const { unlimitedPower } = SETTINGS.sharing;

/** Which units take the mismatch of a tuple, and in what shares. */
export class Participation {
  readonly islandOfUnit: Int32Array;
  /** By unit: its share of a shortfall, and of a surplus. */
  readonly up: Float64Array;
  readonly down: Float64Array;
  /** By island: the headroom of its running units. */
  readonly roomUp: Float64Array;
  readonly roomDown: Float64Array;
  /** By island: the mismatch that they take together. */
  readonly power: Float64Array;
  private readonly pMin: Float64Array;
  private readonly pMax: Float64Array;

  constructor(private readonly study: Study) {
    const { buses, generators } = study.network;
    this.islandOfUnit = Int32Array.from(generators, ({ bus }) => buses[bus].island);
    this.pMin = Float64Array.from(generators, ({ pMin }) => Math.max(pMin, -unlimitedPower));
    this.pMax = Float64Array.from(generators, ({ pMax }) => Math.min(pMax, unlimitedPower));
    [this.up, this.down] = [0, 1].map(() => new Float64Array(generators.length));
    [this.roomUp, this.roomDown, this.power] = [0, 1, 2].map(() => new Float64Array(study.lossRatios.length));
  }

  /** By headroom where the balance is distributed. Otherwise, and where there is none, the slack takes all. */
  assign(running: Uint8Array, dispatch: Float64Array, slackUnits: number[]): void {
    const { up, down, roomUp, roomDown, islandOfUnit, pMin, pMax } = this;
    const { distributedBalance } = this.study;
    roomUp.fill(0);
    roomDown.fill(0);
    for (let unit = 0; unit < up.length; unit++) {
      const takesPart = distributedBalance && running[unit];
      up[unit] = takesPart ? Math.max(0, pMax[unit] - dispatch[unit]) : 0;
      down[unit] = takesPart ? Math.max(0, dispatch[unit] - pMin[unit]) : 0;
      roomUp[islandOfUnit[unit]] += up[unit];
      roomDown[islandOfUnit[unit]] += down[unit];
    }
    for (let unit = 0; unit < up.length; unit++) {
      const island = islandOfUnit[unit];
      if (roomUp[island] > 0) up[unit] /= roomUp[island];
      if (roomDown[island] > 0) down[unit] /= roomDown[island];
    }
    for (const unit of slackUnits) {
      if (roomUp[islandOfUnit[unit]] === 0) up[unit] = 1;
      if (roomDown[islandOfUnit[unit]] === 0) down[unit] = 1;
    }
  }

  /** A unit's share of what its island takes now. */
  shareOf(unit: number): number {
    return this.power[this.islandOfUnit[unit]] < 0 ? this.down[unit] : this.up[unit];
  }
}
