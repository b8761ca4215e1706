import type { Generator } from '@var/grid';

/** Shares `shortfall` among `units` by their headroom, and gives what they cannot take. */
export function shareByHeadroom(
  generators: Generator[],
  units: number[],
  shortfall: number,
  power: Float64Array,
): number {
  const headroom = units.map((unit) => {
    const { pMin, pMax } = generators[unit];
    return Math.max(0, shortfall > 0 ? pMax - power[unit] : power[unit] - pMin);
  });
  // Beside a unit without a limit, any finite headroom is no share at all.
  const isUnlimited = headroom.includes(Infinity);
  const weights = isUnlimited ? headroom.map((room) => Number(room === Infinity)) : headroom;
  const total = weights.reduce((sum, weight) => sum + weight, 0);
  if (total === 0) return shortfall;
  const shared = isUnlimited ? shortfall : Math.sign(shortfall) * Math.min(Math.abs(shortfall), total);
  units.forEach((unit, index) => {
    power[unit] += (shared * weights[index]) / total;
  });
  return shortfall - shared;
}
