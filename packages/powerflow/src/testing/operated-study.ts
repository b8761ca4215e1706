import type { Study } from '@var/model';
import { smallStudy } from './small-study.js';

export interface Operation {
  release: boolean;
  distributed: boolean;
  refined: boolean;
  /** Whether the dynamic assets are built. */
  dynamic: boolean;
}

/** Every combination. */
export const OPERATIONS: Operation[] = Array.from({ length: 16 }, (_, bits) => ({
  release: Boolean(bits & 1),
  distributed: Boolean(bits & 2),
  refined: Boolean(bits & 4),
  dynamic: Boolean(bits & 8),
}));

/**
 * The small study with a limit on deviations, and with ranges of Q so narrow that its buses meet both of their
 * limits. At its second point a unit is off.
 */
export function operatedStudy({ release, distributed, refined, dynamic }: Operation) {
  const study: Study = { ...smallStudy(), releasesVoltage: release, distributedBalance: distributed };
  const { generators } = study.network;
  Object.assign(generators[0], { qMin: -0.3, qMax: 0.9 });
  Object.assign(generators[1], { qMin: -0.1, qMax: 0.5 });
  Object.assign(generators[2], { qMin: -0.05, qMax: 0.3 });
  Object.assign(generators[3], { qMin: -0.05, qMax: 0.15 });
  study.limits.voltageDeviation = 0.03;
  study.offAtZero = true;
  study.points[1].imposedP = [{ generator: 2, p: 0 }];
  if (refined) {
    study.units[0].machine = { reactance: 1.2, maxFieldVoltage: 1.4, maxStatorCurrent: 1.05 };
    study.units[3].machine = { reactance: 1.2, maxFieldVoltage: 1.12, maxStatorCurrent: 1.05 };
  } else {
    study.units = study.units.map(({ regulating }) => ({ regulating }));
    study.renewables = study.renewables.map(({ converter: _, ...plant }) => plant);
  }
  return { study, sizes: Float64Array.of(0.5, 0.5, ...(dynamic ? [0.1, 0.05, 0.08] : [0, 0, 0])) };
}
