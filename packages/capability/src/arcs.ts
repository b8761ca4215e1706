import type { Converter, Machine } from '@var/model';
import { SETTINGS } from './settings.js';

/**
 * One boundary of a device's P-Q region. All of (26)–(30) have the same shape, in p.u. of `rating`:
 *
 *   Q = sign · √(radius² · V² − (P + pShift · V²)²) + qShift · V²
 *
 * a circle whose centre and radius move with the voltage V.
 */
export interface Arc {
  name: 'field' | 'stator' | 'converter-voltage' | 'converter-current';
  /** Whether Q must stay below or above it. */
  side: 'max' | 'min';
  sign: 1 | -1;
  radius: number;
  pShift: number;
  qShift: number;
  /** In p.u. of the system's base. */
  rating: number;
}

/** (26): field and stator heating. They replace Qmax; the constant Qmin holds beside them. */
export function machineArcs(
  { reactance, maxFieldVoltage, maxStatorCurrent }: Machine,
  rating: number,
): Arc[] {
  const field = { radius: maxFieldVoltage / reactance, pShift: 0, qShift: -1 / reactance, rating };
  const stator = { radius: maxStatorCurrent, pShift: 0, qShift: 0, rating };
  return [
    { name: 'field', side: 'max', sign: 1, ...field },
    { name: 'stator', side: 'max', sign: 1, ...stator },
    { name: 'stator', side: 'min', sign: -1, ...stator },
  ];
}

/** (27)–(30): the converter's voltage and current, plus the charging of the collection system. */
export function converterArcs(converter: Converter, capacity: number): Arc[] {
  const { r, x, b } = converter;
  const z = Math.hypot(r, x);
  const voltage = { sign: 1, pShift: r / z ** 2, qShift: b - x / z ** 2, rating: capacity } as const;
  const current = { radius: converter.maxCurrent, pShift: 0, qShift: b, rating: capacity };
  return [
    { name: 'converter-voltage', side: 'max', radius: converter.maxVoltage / z, ...voltage },
    { name: 'converter-voltage', side: 'min', radius: converter.minVoltage / z, ...voltage },
    { name: 'converter-current', side: 'max', sign: 1, ...current },
    { name: 'converter-current', side: 'min', sign: -1, ...current },
  ];
}

const SOFT_RADICAND = SETTINGS.softRadicand;
const SOFT_ROOT = Math.sqrt(SOFT_RADICAND);

/**
 * Writes Q and its derivatives, in p.u. of the system's base, to `out` (length 6):
 * Q, ∂Q/∂V, ∂Q/∂P, ∂²Q/∂V², ∂²Q/∂V∂P, ∂²Q/∂P². Returns Q.
 *
 * At and past the tip of the circle the arc continues on the strict side, so an active power that
 * the device cannot carry shows as an empty range of Q.
 */
export function evaluateArc(arc: Arc, vm: number, p: number, out: Float64Array): number {
  const { sign, radius, pShift, qShift, rating } = arc;
  const shifted = p / rating + pShift * vm * vm;
  const radicand = radius * radius * vm * vm - shifted * shifted;
  const t = radicand / SOFT_RADICAND;
  let root: number;
  let slope: number;
  let curvature: number;
  if (t >= 1) {
    root = Math.sqrt(radicand);
    slope = 0.5 / root;
    curvature = (-0.5 * slope) / radicand;
  } else if ((arc.side === 'max') === sign > 0) {
    // A smaller root is stricter: a parabola through the origin, then its tangent.
    const inside = Math.max(t, 0);
    root = (SOFT_ROOT * (3 * t - inside * inside)) / 2;
    slope = (1.5 - inside) / SOFT_ROOT;
    curvature = t > 0 ? -1 / (SOFT_ROOT * SOFT_RADICAND) : 0;
  } else {
    // A larger root is stricter: e^((t − 1)/2) ≥ √t.
    root = SOFT_ROOT * Math.exp((t - 1) / 2);
    slope = root / (2 * SOFT_RADICAND);
    curvature = slope / (2 * SOFT_RADICAND);
  }
  const byVm = 2 * vm * (radius * radius - 2 * shifted * pShift);
  const byP = -2 * shifted;
  const byVmVm = 2 * radius * radius - 4 * pShift * (shifted + 2 * pShift * vm * vm);
  out[0] = rating * (sign * root + qShift * vm * vm);
  out[1] = rating * (sign * slope * byVm + 2 * qShift * vm);
  out[2] = sign * slope * byP;
  out[3] = rating * (sign * (curvature * byVm * byVm + slope * byVmVm) + 2 * qShift);
  out[4] = sign * (curvature * byVm * byP - 4 * slope * pShift * vm);
  out[5] = (sign * (curvature * byP * byP - 2 * slope)) / rating;
  return out[0];
}
