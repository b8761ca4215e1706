import type { GridControl, Network } from '@var/grid';
import type { AssetType } from './assets.js';
import type { Covers } from './plan.js';
import type { StateChanges } from './state-changes.js';

/**
 * A study at one stage of its transition, with every reference resolved. Plain data in p.u., by index,
 * so that it crosses to threads and other machines as it is.
 */
export interface Study {
  name: string;
  /** The unit of all prices, where the study names it. */
  currency?: string;
  /** The stage of the transition, where the study has one. */
  stage?: string;
  /** What a cost at this stage counts at the first one. Present with a `discountRate`. */
  discountFactor?: number;
  /**
   * Without retired generators, with one slack bus in each island, and with no susceptance at the buses
   * of `shunts`. Buses and branches have the same indices at every stage.
   */
  network: Network;
  /** The kinds of control that `network` has: those of the grid file that the study asks for. */
  gridControls?: GridControl[];
  limits: StudyLimits;
  /** How each of `network.generators` behaves. */
  units: Unit[];
  renewables: Renewable[];
  shunts: ControlledShunt[];
  taps: ControlledTap[];
  /** How far settings may move after a contingency. Absent in preventive mode. */
  correctiveRange?: { shunt: number; tap: number };
  /** How often each shunt, bank and tap may move in a block of 24 periods of a scenario. */
  maxMovesPerDay?: number;
  /** Whether a contingency on which Newton's method diverges is tried again with short steps. */
  dampedFlows?: boolean;
  /** Whether a bus at a reactive limit releases its voltage. If not, passing the limit is a violation. */
  releasesVoltage?: boolean;
  /** How far a set point may lie from the grid file's, in p.u. */
  setPointRange?: number;
  /** Whether all running units share the mismatch by their headroom. If not, the slack takes it. */
  distributedBalance?: boolean;
  /** Whether a unit with Pmax > 0 on which 0 MW is imposed is off. */
  offAtZero?: boolean;
  /** Generators stop in this order, while the rest keep Pmax at (1 + `reserve`) times the demand. */
  commitment?: { stopOrder: number[]; reserve: number };
  /** By bus: its place in a point's `areaFactors`, or −1 where `loadFactor` holds. */
  loadAreas?: number[];
  /** The buses with a load of their own, in the order of a point's `busLoads`. */
  loadBuses?: number[];
  /** Whether a limit that no Mvar cures becomes an exception. If not, it makes the study infeasible. */
  setsAsideIncurable?: boolean;
  /** With `screened`, an estimate picks the tuples that get a power flow. Absent means `all`. */
  proof?: 'all' | 'screened';
  candidates: Candidate[];
  /** Present when the planner chooses the sites; `candidates` is then empty until it has. */
  autoCandidates?: {
    sites: number;
    types: AssetOffer[];
    /** The most buses at which a plan may build. */
    maxSites?: number;
    /** Buses without room. */
    exclude?: number[];
  };
  /** Normal operation first, then the contingencies. */
  states: State[];
  points: OperatingPoint[];
  /** Present where the points lack periods or scenarios that some table has, and the study does not list its own. */
  covers?: Covers;
  /** ℓ by island: the share of load that the dispatch adds for losses. */
  lossRatios: number[];
}

export interface VoltageBand {
  min: number;
  max: number;
}

export interface StudyLimits {
  /** By bus. */
  normalVoltage: VoltageBand[];
  contingencyVoltage: VoltageBand[];
  /** By bus: whether voltage limits apply there. Absent where they do at all buses. */
  monitored?: boolean[];
  /** How far a contingency may move the voltage of a monitored bus, in p.u. */
  voltageDeviation?: number;
  /** By bus, where that differs among buses or between the two directions. `voltageDeviation` is then the least. */
  busDeviations?: { drop: number; rise: number }[];
  /** The share by which every load must be able to rise in each tuple, before its voltage collapses. */
  loadMargin?: number;
  /** How far one step of a new bank may move the voltage of its bus in normal operation, in p.u. */
  switchingStep?: number;
  /** By branch, scale included; 0 is no limit. Given even when not enforced. */
  currentMax: number[];
  /** What takes its place after a contingency, where the study names an emergency rating. */
  contingencyCurrentMax?: number[];
  enforceCurrent: boolean;
  enforceSlackPower: boolean;
}

export interface Unit {
  /** Whether it holds its bus's voltage. If not, its Q is a setting. */
  regulating: boolean;
  /** Present only when limits are refined. */
  machine?: Machine;
}

/** Parameters of (26), in p.u. of the generator's rating. */
export interface Machine {
  reactance: number;
  maxFieldVoltage: number;
  maxStatorCurrent: number;
}

/** Parameters of (27)–(30), in p.u. of the plant's capacity. */
export interface Converter {
  r: number;
  x: number;
  b: number;
  minVoltage: number;
  maxVoltage: number;
  maxCurrent: number;
}

export interface Renewable {
  name: string;
  type: 'wind' | 'solar';
  bus: number;
  capacity: number;
  qMin: number;
  qMax: number;
  /** Present only when limits are refined; it then replaces `qMin` and `qMax`. */
  converter?: Converter;
}

export interface ControlledShunt {
  bus: number;
  min: number;
  max: number;
  /** The grid file's susceptance. */
  initial: number;
  /** Its settings are multiples of this, as `min` and `max` then are. */
  step?: number;
}

/** The controlled transformers between two buses, which share one ratio. */
export interface ControlledTap {
  branches: number[];
  min: number;
  max: number;
  /** Its ratios are `min` plus multiples of this, as `max` then is. */
  step?: number;
}

export interface AssetOffer {
  type: AssetType;
  /** Cost of 1 p.u. of size. */
  unitCost: number;
  maxSize: number;
  /** Only for capacitors and reactors. */
  step?: number;
  /** Paid once if anything is built. */
  fixedCost?: number;
  /** The size is 0 or at least this. */
  leastSize?: number;
}

/** No two candidates share both bus and type. */
export interface Candidate extends AssetOffer {
  bus: number;
  /** What already stands there from an earlier stage; 0 in a study as it is read. */
  minSize: number;
  /** A dynamic asset that holds its bus's voltage whatever its size. */
  required: boolean;
}

/** Normal operation or a contingency, with all that follows from it. */
export interface State {
  /** Empty for normal operation; a single branch's outage bears the branch's id. */
  name: string;
  /** Those tripped, and those at `lostBuses`. */
  outBranches: number[];
  outGenerators: number[];
  /** Cut off from the slack: they drop out with all that stands at them. */
  lostBuses: number[];
  /** By island, the generator that takes the mismatch. Its bus holds its voltage and the reference angle. */
  slackGenerators: number[];
  /** Absent where it only trips branches and generators. */
  changes?: StateChanges;
}

export interface OperatingPoint {
  scenario: string;
  period: string;
  /** Profile × scale × growth. */
  loadFactor: number;
  /** What takes its place in each area with a load of its own; scale and growth included. */
  areaFactors?: number[];
  /** The loads of `loadBuses`, which no factor applies to; scale and growth included. */
  busLoads?: { p: number[]; q: number[] };
  /** Output of each of `renewables`. */
  renewableP: number[];
  /** Rows of the dispatch file that apply. */
  imposedP: { generator: number; p: number }[];
}

/** A value in place of the study's own. `key` is as messages write it: `load.growth`, `candidates[2].costPerMvar`. */
export interface KeyValue {
  key: string;
  value: number | string | boolean;
}
