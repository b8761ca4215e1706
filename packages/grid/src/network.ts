import type {
  Admittance,
  Coordinates,
  CorrectionPoint,
  GeneratorCost,
  Identity,
  RegulatedBand,
} from './grid.js';

/**
 * The energised part of a grid, ready to compute with: only elements in service, in file order,
 * in p.u. of `baseMva` and radians. Elements refer to each other by index.
 *
 * Names: `vm` and `va` are a voltage's magnitude and angle, `p` and `q` active and reactive power.
 */
export interface Network {
  baseMva: number;
  buses: Bus[];
  generators: Generator[];
  branches: Branch[];
}

export interface Bus extends Identity {
  id: number;
  coordinates?: Coordinates;
  /** What a plain power flow holds. Every `slack` or `pv` bus has a generator; every island has a slack. */
  type: 'pq' | 'pv' | 'slack';
  /** Connected components count from 0. */
  island: number;
  pLoad: number;
  qLoad: number;
  /** Injections that no load profile scales. */
  pFixed: number;
  qFixed: number;
  shunt: Admittance;
  vm: number;
  va: number;
  vmMin: number;
  vmMax: number;
  baseKv: number;
  /** The file's magnitude, where `vm` is a set point meant for another bus. */
  vmStored?: number;
  /** `pLoad` and `qLoad` include it, at the voltage `atVm`. */
  voltageDependentLoad?: VoltageDependentLoad;
  /** Those that regulate. `shunt` includes their initial values. */
  switchedShunts?: SwitchedShunt[];
  /** Those that hold a voltage. `qFixed` includes their `q`. */
  converters?: Converter[];
}

/** Consumed at 1 p.u. The current's part grows with the voltage, and the admittance's with its square. */
export interface VoltageDependentLoad {
  pCurrent: number;
  qCurrent: number;
  pAdmittance: number;
  qAdmittance: number;
  atVm: number;
}

export interface SwitchedShunt extends RegulatedBand {
  id: string;
  initial: number;
  /** The susceptances that it can take, rising. A continuous one takes any between the first and the last. */
  positions: number[];
  isContinuous: boolean;
}

/** The AC side of a voltage-source converter. */
export type Converter = Pick<Generator, 'q' | 'qMin' | 'qMax' | 'vmSet' | 'regulatedBus' | 'reactiveShare'>;

export interface TapControl extends RegulatedBand {
  ratioMin: number;
  ratioMax: number;
  /** The ratio is `ratioMin` plus a multiple of this; 0 where any will do. */
  ratioStep: number;
}

/** Limits may be infinite. */
export interface Generator extends Identity {
  id: string;
  bus: number;
  p: number;
  pMin: number;
  pMax: number;
  q: number;
  qMin: number;
  qMax: number;
  vmSet: number;
  /** The bus that it holds at `vmSet` where controls are applied, if that is not its own. */
  regulatedBus?: number;
  /** Its bus's weight among the buses that hold one voltage. 1 if absent. */
  reactiveShare?: number;
  /** It injects `q` and holds no voltage, unless its bus is a slack. */
  hasFixedQ?: boolean;
  rating: number;
  cost?: GeneratorCost;
}

/**
 * With N = ratio·e^(j·shift), the currents into the branch are
 *   I_from = (series + fromShunt)/|N|² · V_from − series/conj(N) · V_to
 *   I_to   = (series + toShunt) · V_to − series/N · V_from.
 */
export interface Branch extends Identity {
  id: string;
  from: number;
  to: number;
  series: Admittance;
  /** Charging included. */
  fromShunt: Admittance;
  toShunt: Admittance;
  isLine: boolean;
  /** 1 for a line. */
  ratio: number;
  tapControl?: TapControl;
  impedanceCorrection?: CorrectionPoint[];
  /** What the correction applies to, where `series` has it already. */
  nominalSeries?: Admittance;
  shift: number;
  /** 0 is no limit. */
  rate: number;
  /** The emergency ratings, where the file gives them. */
  rateB?: number;
  rateC?: number;
  angleMin: number;
  angleMax: number;
}
