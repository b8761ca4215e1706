import { SETTINGS } from '../settings.js';
import type { Solvable } from '../tuple/solvable.js';

const { qvCurve: QV } = SETTINGS;

/** The reactive power that a condenser would have to inject to hold one bus at each voltage. In p.u. */
export interface QvCurve {
  /** By falling voltage. */
  points: { vm: number; q: number }[];
  /** How much more reactive load the bus carries: the depth of the curve. Negative is a deficit; NaN without points. */
  reserve: number;
  /** If not, the curve was still falling at its last solution, and the reserve is at least as given. */
  hasBottom: boolean;
}

/** A support holds the bus at one voltage after another, until its curve has clearly passed the bottom. */
export function qvCurve(flow: Solvable, state: number, settings: Float64Array, bus: number): QvCurve {
  const setPoint =
    settings[flow.controls.findIndex(({ kind, index }) => kind === 'voltage' && index === bus)];
  const points: QvCurve['points'] = [];
  const add = (vm: number) => {
    // The bus's own units give all that they have below their set point, and take all above it.
    const support = { bus, side: vm > setPoint ? 'max' : 'min', vm } as const;
    if (!flow.solve(state, settings, { relief: 0, supports: [support] })) return;
    const q = (support.side === 'min' ? 1 : -1) * flow.supportExcess(support);
    if (Number.isFinite(q)) points.push({ vm, q });
  };
  const lowest = () => points.reduce((least, point) => (point.q < least.q ? point : least));

  const isSolved = flow.solve(state, settings);
  const own = isSolved ? flow.vm[bus] : 1;
  for (let vm = own + QV.above; vm >= QV.lowest; vm -= QV.step) {
    add(vm);
    if (points.length > 0 && vm < Math.min(own, lowest().vm) - QV.beyondBottom * QV.step) break;
  }
  // Where the tuple itself has no solution, a curve that needs no Mvar anywhere belongs to some other branch.
  if (!points.some(({ q }) => isSolved || q > 0))
    return { points: [], reserve: Number.NaN, hasBottom: false };
  const bottom = lowest().vm;
  for (let offset = QV.fineStep; offset < QV.step - QV.fineStep / 2; offset += QV.fineStep)
    for (const side of [1, -1]) add(bottom + side * offset);
  points.sort((a, b) => b.vm - a.vm);
  return { points, reserve: -lowest().q, hasBottom: lowest() !== points.at(-1) };
}
