// A solved case must be the solution of any power flow, whichever controls that applies. So whatever has regulated
// is locked where it came to rest, and each bus that regulates holds the voltage that it has reached.
import type { Admittance, Bus, Grid, GridBranch, GridBus } from '@var/grid';
import { isMonitored, loadScale } from '@var/model';
import type { SolvedTuple } from './solve-tuple.js';
import { solvedGenerators } from './solved-generators.js';
import { solvedShunts } from './solved-shunts.js';

type Load = Pick<GridBus, 'loadMw' | 'loadMvar' | 'voltageDependentLoad'>;

/** The grid file's content as it is in one tuple, with the new plants and assets. */
export function solvedGrid(grid: Grid, tuple: SolvedTuple): Grid {
  const { buses, baseMva } = tuple.study.network;
  return {
    ...grid,
    buses: solvedBuses(grid, tuple),
    generators: solvedGenerators(grid, tuple),
    branches: solvedBranches(grid, tuple),
    fixedInjections: buses
      .filter(({ pFixed, qFixed }) => pFixed || qFixed)
      .map(({ id, pFixed, qFixed }) => ({ bus: id, pMw: pFixed * baseMva, qMvar: qFixed * baseMva })),
  };
}

function solvedBuses(grid: Grid, tuple: SolvedTuple): GridBus[] {
  const { study, flow, loads, state, lost, regulating, slacks } = tuple;
  const { buses, baseMva } = study.network;
  const indexOf = new Map(buses.map(({ id }, index) => [id, index]));
  const bands = state === 0 ? study.limits.normalVoltage : study.limits.contingencyVoltage;
  const shuntsOf = solvedShunts(tuple);
  return grid.buses.map(({ voltageDependentLoad: _, ...stated }): GridBus => {
    const bus = indexOf.get(stated.id);
    if (bus === undefined) return { ...stated, type: 'isolated' };
    const solved = {
      ...stated,
      ...loadOf(buses[bus], loads.p[bus] * baseMva, loads.q[bus] * baseMva, flow.vm[bus]),
      ...shuntsOf(stated, bus),
      ...(isMonitored(study, bus) && { vmMin: bands[bus].min, vmMax: bands[bus].max }),
    };
    if (lost.has(bus)) return { ...solved, type: 'isolated' };
    const type = slacks.has(bus) ? 'slack' : regulating.has(bus) ? 'pv' : 'pq';
    return { ...solved, type, vm: flow.vm[bus], vaDeg: (flow.va[bus] * 180) / Math.PI };
  });
}

/** `p` and `q` are the tuple's load at the grid file's voltage, in MW and Mvar. A bus that is cut off has a `vm` of 0. */
function loadOf({ pLoad, qLoad, voltageDependentLoad: parts }: Bus, p: number, q: number, vm: number): Load {
  if (!parts || vm === 0) return { loadMw: p, loadMvar: q };
  const { pCurrent, qCurrent, pAdmittance, qAdmittance, atVm } = parts;
  const [pScale, qScale] = [loadScale(p, pLoad), loadScale(q, qLoad)];
  const [rise, squareRise] = [vm - atVm, vm ** 2 - atVm ** 2];
  return {
    loadMw: p + (pCurrent * rise + pAdmittance * squareRise) * pScale,
    loadMvar: q + (qCurrent * rise + qAdmittance * squareRise) * qScale,
    voltageDependentLoad: {
      currentMw: pCurrent * pScale,
      currentMvar: qCurrent * qScale,
      admittanceMw: pAdmittance * pScale,
      admittanceMvar: qAdmittance * qScale,
    },
  };
}

function solvedBranches(grid: Grid, { study, state, setting }: SolvedTuple): GridBranch[] {
  const { branches } = study.network;
  const out = new Set(study.states[state].outBranches.map((branch) => branches[branch].id));
  const ratios = new Map(
    study.taps.flatMap((tap, index) =>
      tap.branches.map((branch) => [branches[branch].id, setting('tap', index)]),
    ),
  );
  const series = new Map(branches.map((branch) => [branch.id, branch.series]));
  return grid.branches.map(({ tapControl: _, impedanceCorrection, ...branch }) => ({
    ...branch,
    ...(impedanceCorrection && impedanceOf(series.get(branch.id))),
    inService: branch.inService && !out.has(branch.id),
    ratio: ratios.get(branch.id) ?? branch.ratio,
  }));
}

function impedanceOf(series: Admittance | undefined): Pick<GridBranch, 'r' | 'x'> | undefined {
  if (!series) return undefined;
  const { g, b } = series;
  return { r: g / (g * g + b * b), x: -b / (g * g + b * b) };
}
