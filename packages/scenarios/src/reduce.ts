import { SETTINGS } from './settings.js';
import { checkWholeNumbers } from './whole-numbers.js';

/**
 * Chooses `count` of the samples, in order of rising energy: one from each of `count` equally likely bands
 * of energy, so that the choice needs no weights. The outer bands give the samples of least and most
 * energy. Of the others, first those that reach furthest outside the range covered so far in some period,
 * then the middle one of each band left. A count of 1 gives the median.
 */
export function reduceScenarios(samples: readonly Float64Array[], count: number): Float64Array[] {
  checkWholeNumbers({ count: [count, 1, samples.length] });
  const sorted = samples
    .map((path) => ({ path, energy: path.reduce((sum, factor) => sum + factor, 0) }))
    .sort((a, b) => a.energy - b.energy)
    .map(({ path }) => path);
  const edge = (band: number) => Math.round((band * sorted.length) / count);
  const bands = Array.from({ length: count }, (_, band) => sorted.slice(edge(band), edge(band + 1)));
  const chosen = bands.map((band) => band[band.length >> 1]);
  if (count === 1) return chosen;

  const [low, high] = [sorted[0].slice(), sorted[0].slice()];
  let open = bands.flatMap((paths, band) => paths.map((path) => ({ path, band })));
  const choose = (band: number, path: Float64Array) => {
    chosen[band] = path;
    for (let t = 0; t < path.length; t++) {
      low[t] = Math.min(low[t], path[t]);
      high[t] = Math.max(high[t], path[t]);
    }
    open = open.filter((candidate) => candidate.band !== band);
  };
  const widening = (path: Float64Array) => {
    let most = 0;
    for (let t = 0; t < path.length; t++) most = Math.max(most, low[t] - path[t], path[t] - high[t]);
    return most;
  };

  choose(0, sorted[0]);
  choose(count - 1, sorted[sorted.length - 1]);
  while (open.length > 0) {
    const gains = open.map(({ path }) => widening(path));
    const best = gains.reduce((leader, gain, i) => (gain > gains[leader] ? i : leader), 0);
    if (gains[best] < SETTINGS.reduction.leastWidening) break;
    const { band, path } = open[best];
    // The range only grows, so a sample that lies inside it now always will.
    open = open.filter((_, i) => gains[i] >= SETTINGS.reduction.leastWidening);
    choose(band, path);
  }
  return chosen;
}
