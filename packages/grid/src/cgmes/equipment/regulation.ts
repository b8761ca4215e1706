import type { GridBus, RegulatedBand } from '../../grid.js';
import { GRID_SETTINGS } from '../../settings.js';
import type { CgmesCase } from '../cgmes-case.js';
import type { CimObject } from '../cim-model.js';

/** A voltage that a device is set to hold, in p.u. of the regulated bus. */
export interface VoltageTarget {
  bus: GridBus;
  vm: number;
  deadband: number;
  isDiscrete: boolean;
}

/** Targets are in kV, and many files that say so with `k` elsewhere write `none` here. */
const KV_PER_UNIT: Record<string, number[]> = { M: [1000, 1], none: [1, 0.001] };

export function isPlausible(vm: number): boolean {
  const { min, max } = GRID_SETTINGS.cgmes.plausibleTargets;
  return vm >= min && vm <= max;
}

/** The target of a device's RegulatingControl or TapChangerControl, if both are enabled and it is of a voltage. */
export function voltageTargetOf(
  cgmes: CgmesCase,
  device: CimObject,
  own: GridBus,
): VoltageTarget | undefined {
  const control = device.find('RegulatingControl') ?? device.find('TapChangerControl');
  if (!control || device.flag('controlEnabled') === false || control.flag('enabled') === false)
    return undefined;
  const mode = control.choice('mode') ?? 'voltage';
  if (mode !== 'voltage') {
    cgmes.findings.count(
      `controls of ${mode} are not applied: their devices stay as the model has them`,
      device.name,
    );
    return undefined;
  }
  const bus = control.text('Terminal') ? cgmes.busAt(control.find('Terminal')) : own;
  const target = control.optional('targetValue') ?? 0;
  const perUnit = (KV_PER_UNIT[control.choice('targetValueUnitMultiplier') ?? 'none'] ?? [1])
    .map((kv) => kv / (bus?.baseKv ?? Number.NaN))
    .find((factor) => isPlausible(target * factor));
  if (!bus || !perUnit) {
    cgmes.findings.count(
      'voltage controls without a bus or a plausible target are taken to be off',
      device.name,
    );
    return undefined;
  }
  const deadband = Math.abs(control.optional('targetDeadband') ?? 0) * perUnit;
  return { bus, vm: target * perUnit, deadband, isDiscrete: control.flag('discrete') ?? true };
}

/** The deadband is the whole width. */
export function bandOf({ bus, vm, deadband }: VoltageTarget): RegulatedBand {
  return { regulatedBus: bus.id, vmLow: vm - deadband / 2, vmHigh: vm + deadband / 2 };
}
