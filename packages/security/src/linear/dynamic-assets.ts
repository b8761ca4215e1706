import { isDynamic } from '@var/model';
import type { Layout } from './layout.js';
import { LINEAR } from './settings.js';

export function hasDynamicAssets({ study }: Layout, sizes: Float64Array): boolean {
  return study.candidates.some(({ type }, k) => isDynamic(type) && sizes[k] > 0);
}

/** Whether a setting is the set point of a bus without units, at which nothing is built. */
export function isEmptySite({ regulated }: Layout, place: number, sizes: Float64Array): boolean {
  const site = regulated[place];
  return site?.generators.length === 0 && site.assets.every((asset) => sizes[asset] === 0);
}

/** Whether a step builds a dynamic asset at an empty site. Its set point and size have other slopes from then on. */
export function opensDynamicSite({ study }: Layout, before: Float64Array, after: Float64Array): boolean {
  return study.candidates.some(({ type }, k) => isDynamic(type) && before[k] === 0 && after[k] > 0);
}

/**
 * The sizes with each dynamic asset that is built made larger, if any has room. One that just fails to reach its set
 * point stands on a kink: by its slopes more of it overshoots, though it would hold the voltage.
 */
export function withLargerDynamicAssets(
  { study }: Layout,
  sizes: Float64Array,
  upper: Float64Array,
): Float64Array | undefined {
  const larger = sizes.map((size, k) =>
    isDynamic(study.candidates[k].type) ? Math.min(upper[k], LINEAR.growth.times * size) : size,
  );
  return larger.some((size, k) => size > sizes[k]) ? larger : undefined;
}
