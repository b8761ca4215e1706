import type { Study } from '@var/model';
import { smallStudy } from './small-study.js';

export interface Operation {
  release: boolean;
  distributed: boolean;
  refined: boolean;
  /** Whether the dynamic assets are built. */
  dynamic: boolean;
  /** With remote regulation, switched shunts and voltage-dependent loads. */
  controlled?: boolean;
}

/** Every combination. */
export const OPERATIONS: Operation[] = Array.from({ length: 16 }, (_, bits) => ({
  release: Boolean(bits & 1),
  distributed: Boolean(bits & 2),
  refined: Boolean(bits & 4),
  dynamic: Boolean(bits & 8),
}));

export const CONTROLLED_OPERATIONS = [0, 3, 15].map(
  (k): Operation => ({ ...OPERATIONS[k], controlled: true }),
);

/** Buses 1 and 2 share bus 3 from afar, and bus 6 shares bus 4 with the assets there. */
function addControls({ network: { buses, generators } }: Study): void {
  Object.assign(generators[0], { regulatedBus: 2, reactiveShare: 0.6 });
  for (const unit of [1, 2]) generators[unit].regulatedBus = 2;
  generators[3].regulatedBus = 3;
  for (const bus of [0, 1, 2, 6])
    buses[bus].voltageDependentLoad = {
      pCurrent: 0.1,
      qCurrent: 0.05,
      pAdmittance: 0.15,
      qAdmittance: 0.04,
      atVm: 1,
    };
  const shunt = { id: '1', initial: 0, positions: [-0.1, -0.05, 0, 0.05, 0.1, 0.15] };
  buses[6].switchedShunts = [{ ...shunt, isContinuous: true, regulatedBus: 6, vmLow: 1, vmHigh: 1.01 }];
  buses[4].switchedShunts = [{ ...shunt, isContinuous: false, regulatedBus: 4, vmLow: 1, vmHigh: 1.04 }];
}

/**
 * The small study with a limit on deviations, and with ranges of Q so narrow that its buses meet both of their
 * limits. At its second point a unit is off.
 */
export function operatedStudy({ release, distributed, refined, dynamic, controlled }: Operation) {
  const study: Study = { ...smallStudy(), releasesVoltage: release, distributedBalance: distributed };
  const { generators } = study.network;
  Object.assign(generators[0], { qMin: -0.3, qMax: 0.9 });
  Object.assign(generators[1], { qMin: -0.1, qMax: 0.5 });
  Object.assign(generators[2], { qMin: -0.05, qMax: 0.3 });
  Object.assign(generators[3], { qMin: -0.05, qMax: 0.15 });
  study.limits.voltageDeviation = 0.03;
  study.offAtZero = true;
  study.points[1].imposedP = [{ generator: 2, p: 0 }];
  if (controlled) addControls(study);
  if (refined) {
    study.units[0].machine = { reactance: 1.2, maxFieldVoltage: 1.4, maxStatorCurrent: 1.05 };
    study.units[3].machine = { reactance: 1.2, maxFieldVoltage: 1.12, maxStatorCurrent: 1.05 };
  } else {
    study.units = study.units.map(({ regulating }) => ({ regulating }));
    study.renewables = study.renewables.map(({ converter: _, ...plant }) => plant);
  }
  return { study, sizes: Float64Array.of(0.5, 0.5, ...(dynamic ? [0.1, 0.05, 0.08] : [0, 0, 0])) };
}
