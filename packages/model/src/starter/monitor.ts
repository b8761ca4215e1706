import { type Branch, type Network, Topology } from '@var/grid';
import { MODEL_SETTINGS } from '../settings.js';

/** Files without voltage levels have 0 or 1 in their place. */
const isLevel = (kv: number) => kv > 1;

/** The `monitor` key of a first study. */
export function monitor(network: Network): string {
  const { buses, branches } = network;
  const levels = buses.map(({ baseKv }) => baseKv).filter(isLevel);
  if (levels.length === 0)
    return '  # The grid file gives no voltage levels, so the limits apply at every bus.';
  const lowerKv = ({ from, to }: Branch) => Math.min(buses[from].baseKv, buses[to].baseKv);
  // A lone bus at which a distribution grid is fed is no transmission level.
  if (branches.some((branch) => lowerKv(branch) >= MODEL_SETTINGS.starter.transmissionKv)) {
    return `  # Voltage limits apply to the transmission grid. Generator terminals and feeders have controls of their own.
  monitor: { minKv: ${MODEL_SETTINGS.starter.transmissionKv} }`;
  }
  const topology = new Topology(network);
  const meshed = branches
    .filter((_, branch) => !topology.isBridge(branch))
    .map(lowerKv)
    .filter(isLevel);
  const minKv = (meshed.length > 0 ? meshed : levels).reduce((least, kv) => Math.min(least, kv));
  return `  # The grid has no transmission level, so voltage limits apply down to its lowest ${meshed.length > 0 ? 'meshed ' : ''}one.
  monitor: { minKv: ${minKv} }`;
}
