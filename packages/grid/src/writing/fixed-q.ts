import type { Grid, GridGenerator } from '../grid.js';

/** States without a flag that a unit holds no voltage: it has no range, and a bus with only such units is a PQ bus. */
export function pinFixedQ({ buses, generators }: Grid): void {
  const running = generators.filter(({ inService }) => inService);
  const holders = new Map<number, GridGenerator>(
    running.filter(({ hasFixedQ }) => !hasFixedQ).map((unit) => [unit.bus, unit]),
  );
  const injecting = new Set<number>();
  for (const unit of running.filter(({ hasFixedQ }) => hasFixedQ)) {
    const { vmSet, regulatedBus } = holders.get(unit.bus) ?? { vmSet: unit.vmSet };
    Object.assign(unit, { qMinMvar: unit.qMvar, qMaxMvar: unit.qMvar, vmSet, regulatedBus });
    if (!holders.has(unit.bus)) injecting.add(unit.bus);
  }
  for (const bus of buses) if (bus.type === 'pv' && injecting.has(bus.id)) bus.type = 'pq';
}
