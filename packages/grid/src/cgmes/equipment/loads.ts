import type { CgmesCase } from '../cgmes-case.js';
import type { CimObject } from '../cim-model.js';
import { CLASSES } from '../classes.js';
import { consumptionOf, inject } from './injections.js';

/** SSH gives a load at its nominal voltage, and a bus holds it at the solved one. */
export function readLoads(cgmes: CgmesCase): void {
  for (const [load, end] of cgmes.atBuses(CLASSES.loads)) {
    if (!end.isOn) continue;
    const { bus } = end;
    const { p, q } = consumptionOf(cgmes, load, end);
    if (load.kind === 'AsynchronousMachine' && p < 0) {
      inject(cgmes, bus, { p, q });
      continue;
    }
    const response = load.find('LoadResponse');
    const [active, reactive] = [sharesOf(response, 'p'), sharesOf(response, 'q')];
    const atVm = ({ current, admittance }: Shares) =>
      1 + current * (bus.vm - 1) + admittance * (bus.vm ** 2 - 1);
    bus.loadMw += p * atVm(active);
    bus.loadMvar += q * atVm(reactive);
    if (![active, reactive].some(({ current, admittance }) => current || admittance)) continue;
    bus.voltageDependentLoad ??= { currentMw: 0, currentMvar: 0, admittanceMw: 0, admittanceMvar: 0 };
    bus.voltageDependentLoad.currentMw += p * active.current;
    bus.voltageDependentLoad.currentMvar += q * reactive.current;
    bus.voltageDependentLoad.admittanceMw += p * active.admittance;
    bus.voltageDependentLoad.admittanceMvar += q * reactive.admittance;
  }
}

/** The rest is constant power. */
interface Shares {
  current: number;
  admittance: number;
}

/** An exponent n becomes the parabola that has the value, slope and curvature of Vⁿ at 1 p.u.: exact for 0, 1 and 2. */
function sharesOf(response: CimObject | undefined, part: 'p' | 'q'): Shares {
  const read = (property: string) => response?.optional(part + property) ?? 0;
  if (response?.flag('exponentModel')) {
    const n = read('VoltageExponent');
    return { current: n * (2 - n), admittance: (n * (n - 1)) / 2 };
  }
  const [current, admittance] = [read('ConstantCurrent'), read('ConstantImpedance')];
  const total = current + admittance + read('ConstantPower') || 1;
  return { current: current / total, admittance: admittance / total };
}
