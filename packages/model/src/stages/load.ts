import type { Study } from '../study.js';

/** By bus: what the grid file's load, P and Q alike, is multiplied by at an operating point. */
export function loadFactorsAt({ network, points, loadAreas }: Study, point: number): Float64Array {
  const { loadFactor, areaFactors } = points[point];
  const factors = new Float64Array(network.buses.length).fill(loadFactor);
  if (!loadAreas || !areaFactors) return factors;
  for (let bus = 0; bus < factors.length; bus++)
    if (loadAreas[bus] >= 0) factors[bus] = areaFactors[loadAreas[bus]];
  return factors;
}

/** The active load of each island at an operating point. */
export function islandLoadsAt(study: Study, point: number): Float64Array {
  const loads = new Float64Array(study.lossRatios.length);
  const { buses } = study.network;
  if (!study.loadAreas) {
    for (const { island, pLoad } of buses) loads[island] += pLoad;
    return loads.map((load) => study.points[point].loadFactor * load);
  }
  const factors = loadFactorsAt(study, point);
  for (let bus = 0; bus < buses.length; bus++) loads[buses[bus].island] += factors[bus] * buses[bus].pLoad;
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
