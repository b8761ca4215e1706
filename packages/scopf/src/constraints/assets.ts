import { DEVICES, settingRange } from '@var/capability';
import type { Size } from '../sizes.js';
import { busLimit, type TupleModel } from '../tuple-model.js';
import { regulatedOutput } from './generation.js';

/** (8): an existing shunt injects b·V², with the setting b in its range. */
export function constraintShunt({ program, study, nodes, setting }: TupleModel, shunt: number): void {
  const { qRow, vm } = nodes[study.shunts[shunt].bus];
  program.monomials.add(qRow, -1, setting('shunt', shunt), vm, 2);
}

/** (2), (3), (9), (10): a bank injects ±b·V², with the setting 0 ≤ b ≤ size. */
export function constraintBank(tuple: TupleModel, size: Size): void {
  inject(tuple, size, tuple.setting(DEVICES[size.candidate.type].control, size.index));
}

/** (4), (5), (11)–(13): a dynamic asset injects y·Vᵏ, with |y| ≤ size in each state. */
export function constraintDynamicAsset(tuple: TupleModel, size: Size): void {
  const { program, nodes, settings } = tuple;
  const { group, qRow } = nodes[size.candidate.bus];
  const { min, max } = settingRange(size.candidate.type, size.upper);
  const output = program.variable(0, min, max, group);
  settings.keepWithinSize(output, size);
  inject(tuple, size, output);
  program.startBalanced(qRow, output);
}

/** What the assets of a bus lack to hold its voltage is an excess of its own, and their limit has the price of its Mvar. */
export function constraintAssetsHoldVoltage(tuple: TupleModel, bus: number): void {
  const label = busLimit(tuple, 'reactive', bus);
  if (tuple.spec.elastic?.reactive === undefined)
    tuple.limits.ease(label, tuple.nodes[bus].qRow, false, false);
  else regulatedOutput(tuple, label, 0, 0);
}

function inject({ program, nodes }: TupleModel, { candidate }: Size, setting: number): void {
  const { sign, voltageExponent } = DEVICES[candidate.type];
  const { qRow, vm } = nodes[candidate.bus];
  program.monomials.add(qRow, -sign, setting, vm, voltageExponent);
}
