import { buildNetwork, parseGrid, type WrittenGrid } from '@var/grid';
import { solvePowerFlow } from '@var/powerflow';
import type { SolvedTuple } from './solve-tuple.js';

/** Reads a written case and solves it plainly. Gives the largest distance of a voltage from the tuple's, in p.u. */
export function readBack(
  { text, names }: WrittenGrid,
  fileName: string,
  { study, flow }: SolvedTuple,
): number {
  const result = solvePowerFlow(buildNetwork(parseGrid(text, fileName).grid).network);
  if (!result.converged) return Infinity;
  const indexOf = new Map(study.network.buses.map(({ id }, index) => [names.buses.get(id), index]));
  return result.buses.reduce((worst, { bus: number, vm, vaDeg }) => {
    const [bus, va] = [indexOf.get(number), (vaDeg * Math.PI) / 180];
    if (bus === undefined) return Infinity;
    const turn = va - flow.va[bus];
    return Math.max(worst, Math.hypot(vm * Math.cos(turn) - flow.vm[bus], vm * Math.sin(turn)));
  }, 0);
}
