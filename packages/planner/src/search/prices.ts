import { DEVICES, voltageExponent } from '@var/capability';
import { type AssetType, isDynamic } from '@var/model';
import type { ScopfResult } from '@var/scopf';

/** How much the objective of a solved NLP would fall with the first p.u. of an asset at a bus, from its multipliers λ. */
export function worthOf(result: ScopfResult, bus: number, type: AssetType, isCorrective: boolean): number {
  const sign = DEVICES[type].sign;
  let worth = 0;
  for (const { tuples } of result.points) {
    const gains = tuples.map(
      ({ reactivePrices, vm }) => sign * reactivePrices[bus] * vm[bus] ** voltageExponent(type),
    );
    // A dynamic asset acts either way in each state. A bank acts one way, and if preventive in all states alike.
    if (isDynamic(type)) worth += gains.reduce((sum, gain) => sum + Math.abs(gain), 0);
    else if (isCorrective) worth += gains.reduce((sum, gain) => sum + Math.max(0, gain), 0);
    else
      worth += Math.max(
        0,
        gains.reduce((sum, gain) => sum + gain, 0),
      );
  }
  return worth;
}

export function dynamicWorth(result: ScopfResult, bus: number): number {
  return worthOf(result, bus, 'synchronous-condenser', true);
}
