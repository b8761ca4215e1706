import type { Generator, Network } from '@var/grid';
import { MODEL_SETTINGS } from '../settings.js';
import type { Study } from '../study.js';
import { runningAt, slackGeneratorsIn } from './commitment.js';
import { shareByHeadroom } from './headroom.js';
import { demandAt, loadsAt } from './load.js';
import { powerAfter } from './power-after.js';

/** The load and the fixed injections of each island. */
function islandTotals({ buses }: Network, islands: number) {
  const [load, fixed] = [new Float64Array(islands), new Float64Array(islands)];
  for (const { island, pLoad, pFixed } of buses) {
    load[island] += pLoad;
    fixed[island] += pFixed;
  }
  return { load, fixed };
}

/** ℓ of each island: what its generation exceeds its load by in the grid file, as a share of the load. */
export function lossRatios(network: Network): number[] {
  const { buses, generators } = network;
  const { load, fixed: supply } = islandTotals(network, buses.filter(({ type }) => type === 'slack').length);
  for (const { bus, p } of generators) supply[buses[bus].island] += p;
  return Array.from(load, (total, island) => (total > 0 ? Math.max(0, supply[island] / total - 1) : 0));
}

const scaled = ({ p, pMin, pMax }: Generator, alpha: number) => Math.min(Math.max(alpha * p, pMin), pMax);

/** The α at which the units give `need` together, or come closest. */
function findAlpha(units: Generator[], need: number): number {
  let [low, high] = [0, MODEL_SETTINGS.largestAlpha];
  for (let step = 0; step < MODEL_SETTINGS.alphaBisections; step++) {
    const middle = (low + high) / 2;
    let total = 0;
    for (let unit = 0; unit < units.length; unit++) total += scaled(units[unit], middle);
    if (total < need) low = middle;
    else high = middle;
  }
  return low;
}

/**
 * The active power of each generator in normal operation, before the slack takes the mismatch. Units without
 * an imposed value, and with Pg > 0, run at α · Pg within their limits, with one α in each island.
 * A unit that is off has 0.
 */
export function dispatchAt(study: Study, point: number): Float64Array {
  const { buses, generators } = study.network;
  const need = demandAt(study, point);
  const running = runningAt(study, point);
  const power = new Float64Array(generators.length);
  for (let unit = 0; unit < power.length; unit++)
    if (running[unit]) power[unit] = generators[unit].p > 0 ? Number.NaN : generators[unit].p;
  for (const { generator, p } of study.points[point].imposedP) power[generator] = p;
  const free = need.map((): Generator[] => []);
  generators.forEach((generator, unit) => {
    const { island } = buses[generator.bus];
    if (Number.isNaN(power[unit])) free[island].push(generator);
    else need[island] -= power[unit];
  });
  const alpha = free.map((units, island) => findAlpha(units, need[island]));
  generators.forEach((generator, unit) => {
    if (Number.isNaN(power[unit])) power[unit] = scaled(generator, alpha[buses[generator.bus].island]);
  });
  return power;
}

/**
 * The active power of each generator in a state, from `normalP` of `dispatchAt`. What is lost with generators
 * and buses is shared by headroom, and the slack takes the rest. Gives `normalP` itself if nothing is lost.
 */
export function dispatchAfter(
  study: Study,
  point: number,
  state: number,
  normalP: Float64Array,
): Float64Array {
  const { outGenerators, lostBuses } = study.states[state];
  const changed = powerAfter(study, point, state, normalP);
  if (outGenerators.length + lostBuses.length === 0 && !changed) return normalP;
  const { buses, generators } = study.network;
  const { renewableP } = study.points[point];
  const loads = lostBuses.length > 0 ? loadsAt(study, point).p : [];
  const shortfall = changed?.shortfall ?? new Float64Array(study.lossRatios.length);
  for (const unit of outGenerators) shortfall[buses[generators[unit].bus].island] += normalP[unit];
  for (const bus of lostBuses) shortfall[buses[bus].island] += buses[bus].pFixed - loads[bus];
  study.renewables.forEach(({ bus }, plant) => {
    if (lostBuses.includes(bus)) shortfall[buses[bus].island] += renewableP[plant];
  });
  if (!changed && shortfall.every((p) => p === 0) && outGenerators.every((unit) => normalP[unit] === 0))
    return normalP;

  const [power, running] = [changed?.dispatch ?? normalP.slice(), runningAt(study, point)];
  for (const unit of outGenerators) power[unit] = running[unit] = 0;
  slackGeneratorsIn(study, state, running).forEach((slack, island) => {
    if (shortfall[island] === 0 || !running[slack]) return;
    const units = [...generators.keys()].filter(
      (unit) => (changed?.sharing ?? running)[unit] && buses[generators[unit].bus].island === island,
    );
    const rest = shareByHeadroom(generators, units, shortfall[island], power);
    power[slack] += rest;
  });
  return power;
}
