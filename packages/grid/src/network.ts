import type { Admittance, GeneratorCost } from './grid.js';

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

export interface Bus {
  id: number;
  name?: string;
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
}

/** Limits may be infinite. */
export interface Generator {
  id: string;
  bus: number;
  p: number;
  pMin: number;
  pMax: number;
  q: number;
  qMin: number;
  qMax: number;
  vmSet: number;
  rating: number;
  cost?: GeneratorCost;
}

/**
 * With N = ratio·e^(j·shift), the currents into the branch are
 *   I_from = (series + fromShunt)/|N|² · V_from − series/conj(N) · V_to
 *   I_to   = (series + toShunt) · V_to − series/N · V_from.
 */
export interface Branch {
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
  shift: number;
  /** 0 is no limit. */
  rate: number;
  angleMin: number;
  angleMax: number;
}
