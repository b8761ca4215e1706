import { mean, probit, standardDeviation } from 'simple-statistics';
import { type History, hourOfDay, monthOf } from './history/history.js';
import { SETTINGS } from './settings.js';

/** Evens out the variance of a share, which is least near 0 and 1. */
const arcsine = (factor: number) => Math.asin(Math.sqrt(factor));

/** The factors of like hours in rising order, each with the standard normal quantile of its rank. */
class Distribution {
  private readonly factors: number[];
  private readonly scores: number[];
  private readonly centre: number;
  private readonly spread: number;

  constructor(factors: number[]) {
    this.factors = factors.toSorted((a, b) => a - b);
    this.scores = factors.map((_, rank) => probit((rank + 0.5) / factors.length));
    this.centre = mean(factors.map(arcsine));
    this.spread = standardDeviation(factors.map(arcsine));
  }

  /** NaN for a value that never varies, like the sun at night: it says nothing about the weather. */
  standardise(factor: number): number {
    return this.spread < 1e-9 ? Number.NaN : (arcsine(factor) - this.centre) / this.spread;
  }

  factor(score: number): number {
    const { factors, scores } = this;
    let [low, high] = [0, scores.length - 1];
    if (score <= scores[low]) return factors[low];
    if (score >= scores[high]) return factors[high];
    while (high - low > 1) {
      const middle = (low + high) >>> 1;
      if (scores[middle] <= score) low = middle;
      else high = middle;
    }
    return (
      factors[low] + ((factors[high] - factors[low]) * (score - scores[low])) / (scores[high] - scores[low])
    );
  }
}

/**
 * Standardises each factor among those of the same hour of the day, and with `byMonth` of the same month.
 * The way back goes by quantiles, which gives each hour the distribution that it has in the history, with
 * its zeros and its bounds. The way there does not: ranks magnify the slight changes near 0 and 1, and a
 * model fitted to them draws wind that is too rough.
 */
export function removeDailyShape(history: History, byMonth: boolean) {
  const months = byMonth ? 12 : 1;
  const cellOf = (index: number) => hourOfDay(history, index) * months + (monthOf(history, index) % months);
  const cells = Array.from({ length: 24 * months }, (): number[] => []);
  for (const [index, factor] of history.factors.entries())
    if (!Number.isNaN(factor)) cells[cellOf(index)].push(factor);

  const distributions = cells.map((own, cell) => {
    const month = cell % months;
    const distance = (other: number) => Math.min(Math.abs(other - month), months - Math.abs(other - month));
    let factors = own;
    for (let reach = 1; factors.length < SETTINGS.history.minValuesOfMonth && reach <= months / 2; reach++)
      factors = cells
        .slice(cell - month, cell - month + months)
        .flatMap((values, other) => (distance(other) <= reach ? values : []));
    return new Distribution(factors);
  });
  return {
    series: history.factors.map((factor, index) => distributions[cellOf(index)].standardise(factor)),
    /** The factor of a standard normal score at the hour `index` of the history. */
    factor: (score: number, index: number) => distributions[cellOf(index)].factor(score),
  };
}
