import { buildNetwork } from '../build-network.js';
import type { Grid, GridBus } from '../grid.js';
import type { Findings } from '../reading/findings.js';

/**
 * A copy for a writer to change, which states what `buildNetwork` only infers: what is dead, and which bus is
 * the slack. Other programs stop at an island without one.
 */
export function solvableCopy(grid: Grid, findings: Findings): Grid {
  const energised = new Map(buildNetwork(grid).network.buses.map(({ id, type }) => [id, type]));
  const buses = grid.buses.map((bus): GridBus => {
    const role = energised.get(bus.id) ?? 'isolated';
    if (role === bus.type || (role === 'pq' && bus.type === 'pv')) return { ...bus };
    const message =
      role === 'isolated'
        ? 'buses that no generator reaches are written as isolated'
        : 'buses change their type, so that each island has a slack with a generator';
    findings.count(message, bus.id);
    return { ...bus, type: role };
  });
  return {
    ...grid,
    buses,
    generators: grid.generators.map((unit) => ({
      ...unit,
      inService: unit.inService && energised.has(unit.bus),
    })),
    branches: grid.branches.map((branch) => ({
      ...branch,
      inService: branch.inService && energised.has(branch.from) && energised.has(branch.to),
    })),
  };
}
