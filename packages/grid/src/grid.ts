/** A grid as its file states it: buses by number, in the file's units, out-of-service elements included. */
export interface Grid {
  baseMva: number;
  buses: GridBus[];
  generators: GridGenerator[];
  branches: GridBranch[];
  /** Injections that no load profile scales, such as the ends of a DC line. */
  fixedInjections: FixedInjection[];
  /** Of a grid that was read from RAW. Nothing computes with it. */
  rawSource?: RawSource;
}

/** The records of a RAW file as they stand, from which a writer takes all that a `Grid` has no field for. */
export interface RawSource {
  revision: number;
  header: RawFields;
  /** By section: its records, each with all its lines. */
  records: Record<string, RawFields[][]>;
  /** The fixed injections that those records gave. */
  injections: FixedInjection[];
  /** The impedance correction tables, by their number. */
  tables?: Record<number, CorrectionPoint[]>;
}

/** The fields of one line; `undefined` where omitted. */
export type RawFields = (string | undefined)[];

/** What a CGMES model calls an element. Where there is an mRID, no other element of the kind has the name. */
export interface Identity {
  name?: string;
  mrid?: string;
}

/** In degrees. */
export interface Coordinates {
  latitude: number;
  longitude: number;
}

export interface GridBus extends Identity {
  id: number;
  coordinates?: Coordinates;
  type: 'pq' | 'pv' | 'slack' | 'isolated';
  loadMw: number;
  loadMvar: number;
  /** The parts of the load that follow the voltage. `loadMw` and `loadMvar` include them, at the voltage `vm`. */
  voltageDependentLoad?: GridVoltageDependentLoad;
  /** Consumed at 1 p.u. */
  shuntMw: number;
  /** Injected at 1 p.u.: fixed shunts, and switched ones at their initial value. */
  shuntMvar: number;
  /** The range of `shuntMvar`, where the file has a switched shunt. */
  shuntRange?: { minMvar: number; maxMvar: number };
  /** Those in service. `shuntMvar` includes their initial values. */
  switchedShunts?: GridSwitchedShunt[];
  vm: number;
  vaDeg: number;
  /** Where the file holds a solution that leaves this bus out. `vm` and `vaDeg` are then only a start. */
  isUnsolved?: boolean;
  vmMin: number;
  vmMax: number;
  baseKv: number;
  /** The number of its control area. */
  area?: number;
  zone?: number;
  owner?: number;
  /** Where the file lists them one by one, for outages of one of them. `loadMw` and the like hold their sums. */
  loads?: BusPart[];
  fixedShunts?: BusPart[];
}

/** One load or fixed shunt, with the signs of its bus's totals. One that is out of service has no power. */
export interface BusPart {
  /** Its label at the bus. */
  id: string;
  mw: number;
  mvar: number;
}

/** Consumed at 1 p.u. The current's part grows with the voltage, and the admittance's with its square. */
export interface GridVoltageDependentLoad {
  currentMw: number;
  currentMvar: number;
  admittanceMw: number;
  admittanceMvar: number;
}

/** A voltage that a shunt or a tap changer keeps within a band, in p.u. */
export interface RegulatedBand {
  /** In a `Grid` the bus's number, in a `Network` its index. */
  regulatedBus: number;
  vmLow: number;
  vmHigh: number;
}

export interface GridSwitchedShunt {
  /** Its label at the bus. */
  id: string;
  /** Injected at 1 p.u., as are the steps. */
  initialMvar: number;
  /** Reactors have negative steps. The blocks of each sign are switched on in this order. */
  blocks: { steps: number; stepMvar: number }[];
  /** Absent where it is locked. A continuous shunt takes any value within its blocks. */
  control?: RegulatedBand & { isContinuous: boolean };
}

export interface GridGenerator extends Identity {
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
  /** The bus that it holds at `vmSet`, where that is not its own. */
  regulatedBus?: number;
  /** Its bus's weight among the buses that hold one voltage: PSS/E's RMPCT. 100 if absent. */
  reactiveSharePercent?: number;
  /** It injects `qMvar` and holds no voltage, whatever the type of its bus. */
  hasFixedQ?: boolean;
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
export interface GridBranch extends Identity {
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
  /** The tap positions, evenly spaced over `ratioRange` with both ends counted. Absent, any ratio will do. */
  tapPositions?: number;
  /** Where the tap changer regulates a voltage, within `ratioRange`. */
  tapControl?: RegulatedBand;
  /** By rising ratio. `r` and `x` are the nominal values. */
  impedanceCorrection?: CorrectionPoint[];
  shiftDeg: number;
  /** 0 is no limit. */
  rateMva: number;
  /** The emergency ratings, where the file gives them. */
  rateBMva?: number;
  rateCMva?: number;
  /** Limits of the angle difference; infinite where there is none. */
  angleMinDeg: number;
  angleMaxDeg: number;
}

/** The complex factor on a transformer's impedance at one ratio. */
export interface CorrectionPoint {
  at: number;
  re: number;
  im: number;
}

export interface FixedInjection {
  bus: number;
  pMw: number;
  qMvar: number;
  /** Of a converter that holds an AC voltage. `qMvar` is then what it injects where controls are not applied. */
  voltageControl?: Pick<
    GridGenerator,
    'vmSet' | 'qMinMvar' | 'qMaxMvar' | 'regulatedBus' | 'reactiveSharePercent'
  >;
}
