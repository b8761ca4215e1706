import type { GridBus } from '../grid.js';
import { GRID_SETTINGS } from '../settings.js';
import type { CgmesCase } from './cgmes-case.js';

/**
 * The MW and Mvar that are left over at a bus at SV's voltages, for an element that has not been added yet.
 * Nothing where they do not tell: beside a generator, a switch, or a bus that SV leaves out.
 */
export function solvedSurplus(
  { draft, solved, baseMva }: CgmesCase,
  bus: GridBus,
): { p: number; q: number } | undefined {
  const { branches, generators, fixedInjections } = draft.grid;
  if (!solved.has(bus) || generators.some((unit) => unit.inService && unit.bus === bus.id)) return undefined;
  let p = -bus.loadMw - bus.shuntMw * bus.vm ** 2;
  let q = -bus.loadMvar + bus.shuntMvar * bus.vm ** 2;
  for (const { bus: at, pMw, qMvar } of fixedInjections) if (at === bus.id) [p, q] = [p + pMw, q + qMvar];
  for (const branch of branches) {
    if (!branch.inService || (branch.from !== bus.id && branch.to !== bus.id)) continue;
    const [from, to] = [draft.bus(branch.from, undefined), draft.bus(branch.to, undefined)];
    const { r, x } = branch;
    const size = r * r + x * x;
    if (!solved.has(from) || !solved.has(to) || size <= GRID_SETTINGS.jumperReactance ** 2) return undefined;
    // The flow into a π from its near end, both voltages taken inside the ratio.
    const [inner, lead] = [
      from.vm / (branch.ratio || 1),
      ((from.vaDeg - branch.shiftDeg - to.vaDeg) * Math.PI) / 180,
    ];
    const [near, angle, shunt] =
      from === bus ? [inner, lead, branch.fromShunt] : [to.vm, -lead, branch.toShunt];
    const [along, across] = [near ** 2 - inner * to.vm * Math.cos(angle), inner * to.vm * Math.sin(angle)];
    p -= baseMva * ((r * along + x * across) / size + near ** 2 * (shunt?.g ?? 0));
    q -= baseMva * ((x * along - r * across) / size - near ** 2 * ((shunt?.b ?? 0) + branch.b / 2));
  }
  return { p, q };
}
