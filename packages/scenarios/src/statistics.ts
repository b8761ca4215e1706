export interface Statistics {
  mean: number;
  /** The standard deviation. */
  spread: number;
  /** Between one hour and the next; null if there is no such pair or nothing varies. */
  autocorrelation: number | null;
}

/** Over all periods of all paths, gaps left out. */
export function statisticsOf(paths: readonly Float64Array[]): Statistics {
  let [count, sum, squares] = [0, 0, 0];
  let [pairs, sumX, sumY, sumXX, sumYY, sumXY] = [0, 0, 0, 0, 0, 0];
  for (const path of paths) {
    for (let t = 0; t < path.length; t++) {
      const y = path[t];
      if (Number.isNaN(y)) continue;
      count++;
      sum += y;
      squares += y * y;
      if (t === 0 || Number.isNaN(path[t - 1])) continue;
      const x = path[t - 1];
      pairs++;
      sumX += x;
      sumY += y;
      sumXX += x * x;
      sumYY += y * y;
      sumXY += x * y;
    }
  }
  const mean = sum / count;
  const correlation =
    (pairs * sumXY - sumX * sumY) / Math.sqrt((pairs * sumXX - sumX ** 2) * (pairs * sumYY - sumY ** 2));
  return {
    mean,
    spread: Math.sqrt(Math.max(0, squares / count - mean ** 2)),
    autocorrelation: Number.isFinite(correlation) ? correlation : null,
  };
}
