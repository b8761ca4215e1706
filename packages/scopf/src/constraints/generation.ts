import { type Arc, renewableCapability } from '@var/capability';
import type { ActivePower } from '../algebra/arc-terms.js';
import { NONE } from '../algebra/terms.js';
import type { LimitLabel } from '../limits.js';
import type { TupleModel } from '../tuple-model.js';
import type { Pool, UnitInService } from '../tuple-sets.js';

/** (14), (15): a unit runs at its dispatch. The slack takes the mismatch, with Pmin ≤ P ≤ Pmax. */
export function constraintActivePower(tuple: TupleModel, { unit }: UnitInService): ActivePower {
  const { program, study, state, dispatch, nodes, limits } = tuple;
  const { id, bus, pMin, pMax } = study.network.generators[unit];
  const { pRow, group } = nodes[bus];
  const value = dispatch[unit];
  if (!study.states[state].slackGenerators.includes(unit)) {
    program.addConstant(pRow, -value);
    return { variable: NONE, value };
  }
  const [min, max] = study.limits.enforceSlackPower ? [pMin, pMax] : [-Infinity, Infinity];
  const variable = limits.variable({ kind: 'slack', element: id, bus }, value, min, max, group);
  program.monomials.add(pRow, -1, variable);
  program.startBalanced(pRow, variable);
  return { variable, value };
}

/** (16), (26): a unit's Q lies within its bounds and its arcs. It is a setting unless the unit regulates. */
export function constraintGeneratorCapability(
  tuple: TupleModel,
  { unit, capability }: UnitInService,
  p: ActivePower,
): void {
  const { id, bus } = tuple.study.network.generators[unit];
  const label: LimitLabel = { kind: 'reactive', element: id, bus };
  const q = tuple.study.units[unit].regulating
    ? regulatedOutput(tuple, label, capability.qMin, capability.qMax)
    : setOutput(tuple, bus, tuple.setting('generator-q', unit));
  keepWithinArcs(tuple, label, capability.arcs, p, q);
}

/** (16): ΣQmin ≤ Q ≤ ΣQmax for the pooled units of a bus. */
export function constraintPooledCapability(tuple: TupleModel, { element, bus, qMin, qMax }: Pool): void {
  regulatedOutput(tuple, { kind: 'reactive', element, bus }, qMin, qMax);
}

/** (17), (27)–(30): a plant injects what the scenario gives it, and a Q that is a setting within its arcs. */
export function constraintPlantCapability(tuple: TupleModel, plant: number): void {
  const { program, study, point, nodes } = tuple;
  const { name, bus } = study.renewables[plant];
  const p = { variable: NONE, value: point.renewableP[plant] };
  program.addConstant(nodes[bus].pRow, -p.value);
  const q = setOutput(tuple, bus, tuple.setting('renewable-q', plant));
  keepWithinArcs(
    tuple,
    { kind: 'reactive', element: name, bus },
    renewableCapability(study, plant).arcs,
    p,
    q,
  );
}

/** Injects reactive power that follows the state, to hold a voltage. */
export function regulatedOutput(
  { program, nodes, limits }: TupleModel,
  label: LimitLabel,
  qMin: number,
  qMax: number,
): number {
  const { group, qRow } = nodes[label.bus];
  const q = limits.variable(label, 0, qMin, qMax, group);
  program.monomials.add(qRow, -1, q);
  program.startBalanced(qRow, q);
  return q;
}

/** Injects reactive power that is a setting. */
function setOutput({ program, nodes }: TupleModel, bus: number, q: number): number {
  program.monomials.add(nodes[bus].qRow, -1, q);
  return q;
}

/** (26)–(30): Q − arc(V, P) keeps its sign. */
function keepWithinArcs(
  { program, nodes, limits }: TupleModel,
  label: LimitLabel,
  arcs: Arc[],
  p: ActivePower,
  q: number,
): void {
  for (const arc of arcs) {
    const row = arc.side === 'max' ? limits.row(label, -Infinity, 0) : limits.row(label, 0, Infinity);
    program.monomials.add(row, 1, q);
    program.arcs.add(row, arc, nodes[label.bus].vm, p);
  }
}
