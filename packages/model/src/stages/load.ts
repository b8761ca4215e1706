import type { Study } from '../study.js';

/** By bus. */
export interface Loads {
  p: Float64Array;
  q: Float64Array;
}

/** By bus: what the grid file's load, P and Q alike, is multiplied by. `loadsAt` also knows the buses with a load of their own. */
export function loadFactorsAt({ network, points, loadAreas }: Study, point: number): Float64Array {
  const { loadFactor, areaFactors } = points[point];
  const factors = new Float64Array(network.buses.length).fill(loadFactor);
  if (!loadAreas || !areaFactors) return factors;
  for (let bus = 0; bus < factors.length; bus++)
    if (loadAreas[bus] >= 0) factors[bus] = areaFactors[loadAreas[bus]];
  return factors;
}

/** The load of each bus in normal operation at an operating point. */
export function loadsAt(study: Study, point: number): Loads {
  const { buses } = study.network;
  const p = loadFactorsAt(study, point);
  const q = p.slice();
  for (let bus = 0; bus < buses.length; bus++) {
    p[bus] *= buses[bus].pLoad;
    q[bus] *= buses[bus].qLoad;
  }
  const { busLoads } = study.points[point];
  if (busLoads)
    study.loadBuses?.forEach((bus, place) => {
      p[bus] = busLoads.p[place];
      q[bus] = busLoads.q[place];
    });
  return { p, q };
}

/** The active load of each island at an operating point. */
export function islandLoadsAt(study: Study, point: number): Float64Array {
  const loads = new Float64Array(study.lossRatios.length);
  const { buses } = study.network;
  if (!study.loadAreas && !study.loadBuses) {
    for (const { island, pLoad } of buses) loads[island] += pLoad;
    return loads.map((load) => study.points[point].loadFactor * load);
  }
  const { p } = loadsAt(study, point);
  for (let bus = 0; bus < buses.length; bus++) loads[buses[bus].island] += p[bus];
  return loads;
}

/** By island, what its generators must give: the load with its losses, less renewables and fixed injections. */
export function demandAt(study: Study, point: number): number[] {
  const { buses } = study.network;
  const loads = islandLoadsAt(study, point);
  const fixed = new Float64Array(loads.length);
  for (const { island, pFixed } of buses) fixed[island] += pFixed;
  const demand = study.lossRatios.map((ratio, island) => loads[island] * (1 + ratio) - fixed[island]);
  study.renewables.forEach(({ bus }, plant) => {
    demand[buses[bus].island] -= study.points[point].renewableP[plant];
  });
  return demand;
}

/** What the parts of a load that follow the voltage are multiplied by, where its P or Q is `value` and was `inFile`. */
export function loadScale(value: number, inFile: number): number {
  return inFile === 0 ? 0 : value / inFile;
}
