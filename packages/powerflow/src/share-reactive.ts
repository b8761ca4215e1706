/**
 * Divides the reactive power of a bus among its sources as MATPOWER does: each stands at the same
 * fraction of its range, so that all reach their limits together.
 */
export function shareReactive(total: number, ranges: { min: number; max: number }[]): number[] {
  if (ranges.length === 1) return [total];
  const finite = ranges.flatMap(({ min, max }) => [min, max]).filter(Number.isFinite);
  const unlimited = sum([total, ...finite].map(Math.abs));
  const lows = ranges.map(({ min }) => Math.max(min, -unlimited));
  const spans = ranges.map(({ max }, k) => Math.min(max, unlimited) - lows[k]);
  const [rest, span] = [total - sum(lows), sum(spans)];
  return lows.map((low, k) => low + rest * (Math.abs(span) > 1e-12 ? spans[k] / span : 1 / ranges.length));
}

function sum(values: number[]): number {
  return values.reduce((total, value) => total + value, 0);
}
