import { isDynamic } from '@var/model';
import {
  constraintAssetsHoldVoltage,
  constraintBank,
  constraintDynamicAsset,
  constraintShunt,
} from './constraints/assets.js';
import { constraintBranchFlow, constraintCurrentLimit, variableTapRatio } from './constraints/branches.js';
import { constraintPowerBalance, variableVoltage } from './constraints/buses.js';
import {
  constraintActivePower,
  constraintGeneratorCapability,
  constraintPlantCapability,
  constraintPooledCapability,
} from './constraints/generation.js';
import type { TupleModel } from './tuple-model.js';

/** The paper's formulation of one state at one operating point. Each element adds its terms to the balances of its bus. */
export function formulateTuple(tuple: TupleModel): void {
  const { buses, branches, generators, pools, plants, shunts, assets, holders } = tuple.sets;

  for (const bus of buses) {
    const voltage = variableVoltage(tuple, bus); // (20)–(22)
    constraintPowerBalance(tuple, bus, voltage); // (6), (7)
  }
  for (const branch of branches) {
    const ratio = variableTapRatio(tuple, branch); // (19)
    const currents = constraintCurrentLimit(tuple, branch, ratio); // (18)
    constraintBranchFlow(tuple, branch, ratio, currents);
  }
  for (const generator of generators) {
    const p = constraintActivePower(tuple, generator); // (14), (15)
    if (!generator.isPooled) constraintGeneratorCapability(tuple, generator, p); // (16), (26)
  }
  for (const pool of pools) constraintPooledCapability(tuple, pool); // (16)
  for (const plant of plants) constraintPlantCapability(tuple, plant); // (17), (27)–(30)
  for (const shunt of shunts) constraintShunt(tuple, shunt); // (8)
  for (const asset of assets) {
    const { type, bus } = asset.candidate;
    if (isDynamic(type))
      constraintDynamicAsset(tuple, asset); // (4), (5), (11)–(13)
    else constraintBank(tuple, asset); // (2), (3), (9), (10)
    if (holders.get(bus) === asset) constraintAssetsHoldVoltage(tuple, bus);
  }
}
