import type { Tuple } from './tuple.js';

/**
 * At the voltages of normal operation, the mismatch is the disturbance that the outage makes.
 * This injects a share of it from nowhere, until the next `enter`.
 */
export function relieveOutage(tuple: Tuple, relief: number): void {
  const { balance, participation, nodeOfUnit } = tuple;
  const disturbance = balance.scratch;
  balance.evaluate(disturbance);
  for (const node of participation ? tuple.referenceNodes : []) {
    disturbance[2 * node] = -balance.shortfall(2 * node);
    for (let unit = 0; unit < nodeOfUnit.length; unit++)
      if (nodeOfUnit[unit] === node && tuple.running[unit])
        disturbance[2 * node] += tuple.activePower(unit) - tuple.dispatch[unit];
  }
  for (let k = 0; k < disturbance.length; k++) balance.scheduled[k] -= relief * disturbance[k];
  tuple.discardSchedule();
}

/** Scales all load and generation, until the next `enter`. */
export function scaleSchedule(tuple: Tuple, factor: number): void {
  const { scheduled } = tuple.balance;
  for (let k = 0; k < scheduled.length; k++) scheduled[k] *= factor;
  tuple.discardSchedule();
}
