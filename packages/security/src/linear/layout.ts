import {
  type AssetType,
  type Control,
  isBank,
  listControls,
  type RegulatedBus,
  regulatedBuses,
  type Study,
  stepOf,
} from '@var/model';

/** Where each quantity stands in a vector of slopes, and what it costs. */
export class Layout {
  readonly controls: Control[];
  readonly regulated: RegulatedBus[];
  /** By candidate: the place of a bank's setting, or of a dynamic asset's set point. */
  readonly controlOf: Int32Array;
  /** By candidate, in multiples of `costUnit`, which is the price of the cheapest. */
  readonly costs: Float64Array;
  readonly costUnit: number;
  /** Whether an existing shunt or tap moves in steps. */
  readonly hasSteppedControls: boolean;
  /** The settings of a capacitor and a reactor at one bus, where neither has steps. */
  readonly opposedBanks: [number, number][];

  constructor(readonly study: Study) {
    const { candidates } = study;
    this.controls = listControls(study);
    this.hasSteppedControls = [...study.shunts, ...study.taps].some(({ step }) => step);
    this.regulated = regulatedBuses(study);
    this.controlOf = new Int32Array(candidates.length);
    for (const [place, control] of this.controls.entries())
      if (isBank(control)) this.controlOf[control.index] = place;
    for (const [place, { assets }] of this.regulated.entries())
      for (const asset of assets) this.controlOf[asset] = place;
    const continuous = (type: AssetType) =>
      new Map(
        candidates.flatMap((offer, k) =>
          offer.type === type && !offer.step ? [[offer.bus, this.controlOf[k]]] : [],
        ),
      );
    const reactors = continuous('reactor');
    this.opposedBanks = [...continuous('capacitor')].flatMap(([bus, place]) =>
      reactors.has(bus) ? [[place, reactors.get(bus)] as [number, number]] : [],
    );
    const cheapest = candidates.reduce(
      (least, { unitCost }) => (unitCost > 0 ? Math.min(least, unitCost) : least),
      Infinity,
    );
    this.costUnit = cheapest < Infinity ? cheapest : 1;
    // Keeps the size of a free asset from drifting up to its cap.
    const LEAST_COST = 1e-3;
    this.costs = Float64Array.from(candidates, ({ unitCost }) =>
      Math.max(unitCost / this.costUnit, LEAST_COST),
    );
  }

  get slopeCount(): number {
    return this.injectionPlace(this.regulated.length);
  }

  sizePlace(candidate: number): number {
    return this.controls.length + candidate;
  }

  injectionPlace(regulated: number): number {
    return this.controls.length + this.costs.length + regulated;
  }

  costOf(sizes: Float64Array): number {
    let cost = 0;
    for (let k = 0; k < sizes.length; k++) cost += this.costs[k] * sizes[k];
    return cost;
  }

  /** The step of a control, if it has one. */
  stepOf(place: number): number | undefined {
    return stepOf(this.study, this.controls[place]);
  }
}
