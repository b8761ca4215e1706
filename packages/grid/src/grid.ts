/** A grid as its file states it: buses by number, in the file's units, out-of-service elements included. */
export interface Grid {
  baseMva: number;
  buses: GridBus[];
  generators: GridGenerator[];
  branches: GridBranch[];
  /** Injections that no load profile scales, such as the ends of a DC line. */
  fixedInjections: FixedInjection[];
}

export interface GridBus {
  id: number;
  name?: string;
  type: 'pq' | 'pv' | 'slack' | 'isolated';
  loadMw: number;
  loadMvar: number;
  /** Consumed at 1 p.u. */
  shuntMw: number;
  /** Injected at 1 p.u.: fixed shunts, and switched ones at their initial value. */
  shuntMvar: number;
  /** The range of `shuntMvar`, where the file has a switched shunt. */
  shuntRange?: { minMvar: number; maxMvar: number };
  vm: number;
  vaDeg: number;
  vmMin: number;
  vmMax: number;
  baseKv: number;
  /** The number of its control area. */
  area?: number;
}

export interface GridGenerator {
  /** `bus-unit`. */
  id: string;
  bus: number;
  inService: boolean;
  pMw: number;
  pMinMw: number;
  pMaxMw: number;
  qMvar: number;
  qMinMvar: number;
  qMaxMvar: number;
  vmSet: number;
  ratingMva: number;
  cost?: GeneratorCost;
  /** In lower case, as MATPOWER names them: `coal`, `ng`, `nuclear`, `wind`, `solar` and so on. */
  fuel?: string;
}

/** Cost per hour of active power in MW. Coefficients rise from the constant term. */
export type GeneratorCost =
  | { kind: 'polynomial'; coefficients: number[] }
  | { kind: 'piecewise'; points: { mw: number; cost: number }[] };

/** A complex admittance g + jb in p.u. */
export interface Admittance {
  g: number;
  b: number;
}

/** MATPOWER's π model, in p.u.: an ideal transformer on the from side, then the π. */
export interface GridBranch {
  /** `from-to-circuit`. */
  id: string;
  from: number;
  to: number;
  inService: boolean;
  r: number;
  x: number;
  /** Total charging, half at each end. */
  b: number;
  /** Further shunts at the ends of the π; the one on the from side lies behind the ratio. */
  fromShunt?: Admittance;
  toShunt?: Admittance;
  /** 0 for a line. */
  ratio: number;
  ratioRange?: { min: number; max: number };
  shiftDeg: number;
  /** 0 is no limit. */
  rateMva: number;
  /** Limits of the angle difference; infinite where there is none. */
  angleMinDeg: number;
  angleMaxDeg: number;
}

export interface FixedInjection {
  bus: number;
  pMw: number;
  qMvar: number;
}
