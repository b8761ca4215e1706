import type { Study } from '../study.js';
import { largestUnit } from './fleet.js';
import { demandAt } from './load.js';

/** By generator: 1 if it runs in normal operation at an operating point. */
export function runningAt(study: Study, point: number): Uint8Array {
  const { buses, generators } = study.network;
  const { imposedP } = study.points[point];
  const running = new Uint8Array(generators.length).fill(1);
  for (const { generator, p } of study.offAtZero ? imposedP : [])
    if (p === 0 && generators[generator].pMax > 0) running[generator] = 0;
  if (!study.commitment) return running;

  const { stopOrder, reserve } = study.commitment;
  const imposed = new Set(imposedP.map(({ generator }) => generator));
  demandAt(study, point).forEach((demand, island) => {
    const isHere = (unit: number) => buses[generators[unit].bus].island === island;
    const units = [...generators.keys()].filter((unit) => running[unit] && isHere(unit));
    // Counted apart, since a capacity without a limit cannot be subtracted.
    let unlimited = units.filter((unit) => generators[unit].pMax === Infinity).length;
    const finite = (unit: number) => (generators[unit].pMax < Infinity ? generators[unit].pMax : 0);
    let capacity = units.reduce((sum, unit) => sum + finite(unit), 0);
    let left = units.length;
    for (const unit of stopOrder) {
      if (imposed.has(unit) || !isHere(unit)) continue;
      if (generators[unit].pMax === Infinity) unlimited--;
      capacity -= finite(unit);
      if (--left === 0 || (unlimited === 0 && capacity < (1 + reserve) * demand)) break;
      running[unit] = 0;
    }
  });
  return running;
}

/**
 * By island, the generator that takes the mismatch in a state, among those `running` in it. For a slack that is
 * off, another unit at its bus takes over, else the largest. An island in which none runs keeps its own.
 */
export function slackGeneratorsIn(study: Study, state: number, running: Uint8Array): number[] {
  const { buses, generators } = study.network;
  return study.states[state].slackGenerators.map((slack, island) => {
    if (running[slack]) return slack;
    const able = [...generators.keys()].filter(
      (unit) =>
        running[unit] && study.units[unit].regulating && buses[generators[unit].bus].island === island,
    );
    const beside = able.find((unit) => generators[unit].bus === generators[slack].bus);
    return beside ?? largestUnit(generators, able) ?? slack;
  });
}
