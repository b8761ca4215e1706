import { addNode, type Node } from '../algebra/nodes.js';
import { SETTINGS } from '../settings.js';
import { busLimit, type TupleModel } from '../tuple-model.js';

export type BusVoltage = Pick<Node, 'group' | 'va' | 'vm'>;

/** (20)–(22): Vmin ≤ V ≤ Vmax in the band of the state. A held voltage is a setting, and a reference angle is fixed. */
export function variableVoltage(tuple: TupleModel, bus: number): BusVoltage {
  const { program, study, state, start, sets, limits } = tuple;
  const group = program.group();
  const label = busLimit(tuple, 'voltage', bus);
  const angle = start.va[bus];
  const va = sets.referenceBuses.has(bus)
    ? program.variable(angle, angle, angle, group)
    : program.variable(angle, -Infinity, Infinity, group);
  if (sets.heldBuses.has(bus)) {
    const vm = tuple.setting('voltage', bus);
    if (state === 0) limits.watch(label, vm);
    return { group, va, vm };
  }
  const { min, max } = (state === 0 ? study.limits.normalVoltage : study.limits.contingencyVoltage)[bus];
  const { floor, ceiling, aboveBand } = SETTINGS.elasticVoltage;
  const vm = limits.variable(label, start.vm[bus], min, max, group, [
    floor,
    Math.max(ceiling, max + aboveBand),
  ]);
  return { group, va, vm };
}

/** (6), (7): all that leaves a bus adds up to 0. Where `diverged` is elastic, power may come from nowhere. */
export function constraintPowerBalance(tuple: TupleModel, bus: number, voltage: BusVoltage): void {
  const { program, study, spec, point, start, nodes, limits } = tuple;
  nodes[bus] = addNode(program, study.network.buses[bus], point.loadFactor, voltage);
  if (spec.elastic?.diverged === undefined || start.isPowerFlow) return;
  for (const row of [nodes[bus].pRow, nodes[bus].qRow])
    limits.ease(busLimit(tuple, 'diverged', bus), row, false, true);
}
