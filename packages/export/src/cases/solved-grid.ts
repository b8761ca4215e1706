// A solved case must be the solution of any power flow, whichever controls that applies. So whatever has regulated
// is locked where it came to rest, and each bus that regulates holds the voltage that it has reached.
import type { Grid, GridBranch, GridBus } from '@var/grid';
import { isMonitored, loadFactorsAt } from '@var/model';
import type { SolvedTuple } from './solve-tuple.js';
import { solvedGenerators } from './solved-generators.js';
import { solvedShunts } from './solved-shunts.js';

/** The grid file's content as it is in one tuple, with the new plants and assets. */
export function solvedGrid(grid: Grid, tuple: SolvedTuple): Grid {
  return {
    ...grid,
    buses: solvedBuses(grid, tuple),
    generators: solvedGenerators(grid, tuple),
    branches: solvedBranches(grid, tuple),
    fixedInjections: grid.fixedInjections.map(({ bus, pMw, qMvar }) => ({ bus, pMw, qMvar })),
  };
}

function solvedBuses(grid: Grid, tuple: SolvedTuple): GridBus[] {
  const { study, flow, point, state, lost, regulating, slacks } = tuple;
  const { buses, baseMva } = study.network;
  const indexOf = new Map(buses.map(({ id }, index) => [id, index]));
  const loadFactors = loadFactorsAt(study, point);
  const bands = state === 0 ? study.limits.normalVoltage : study.limits.contingencyVoltage;
  const shuntsOf = solvedShunts(tuple);
  return grid.buses.map(({ voltageDependentLoad: _, ...stated }): GridBus => {
    const bus = indexOf.get(stated.id);
    if (bus === undefined) return { ...stated, type: 'isolated' };
    const solved = {
      ...stated,
      loadMw: buses[bus].pLoad * loadFactors[bus] * baseMva,
      loadMvar: buses[bus].qLoad * loadFactors[bus] * baseMva,
      ...shuntsOf(stated, bus),
      ...(isMonitored(study, bus) && { vmMin: bands[bus].min, vmMax: bands[bus].max }),
    };
    if (lost.has(bus)) return { ...solved, type: 'isolated' };
    const type = slacks.has(bus) ? 'slack' : regulating.has(bus) ? 'pv' : 'pq';
    return { ...solved, type, vm: flow.vm[bus], vaDeg: (flow.va[bus] * 180) / Math.PI };
  });
}

function solvedBranches(grid: Grid, { study, state, setting }: SolvedTuple): GridBranch[] {
  const { branches } = study.network;
  const out = new Set(study.states[state].outBranches.map((branch) => branches[branch].id));
  const ratios = new Map(
    study.taps.flatMap((tap, index) =>
      tap.branches.map((branch) => [branches[branch].id, setting('tap', index)]),
    ),
  );
  return grid.branches.map(({ tapControl: _, ...branch }) => ({
    ...branch,
    inService: branch.inService && !out.has(branch.id),
    ratio: ratios.get(branch.id) ?? branch.ratio,
  }));
}
