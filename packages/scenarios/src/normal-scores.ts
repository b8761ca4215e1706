import { mean, probit } from 'simple-statistics';
import { type History, hourOfDay, monthOf } from './history/history.js';

/** A month with fewer values at an hour borrows those of its neighbours. */
const minValuesOfMonth = 14;

/** The factors of like hours in rising order, each with the standard normal quantile of its rank. */
class Distribution {
  private readonly factors: number[];
  private readonly scores: number[];
  private readonly scoreOfFactor = new Map<number, number>();

  constructor(factors: number[]) {
    this.factors = factors.toSorted((a, b) => a - b);
    this.scores = factors.map((_, rank) => probit((rank + 0.5) / factors.length));
    for (let from = 0, to = 1; from < factors.length; from = to++) {
      while (this.factors[to] === this.factors[from]) to++;
      // A value that never varies, like the sun at night, says nothing about the weather.
      if (to - from < factors.length)
        this.scoreOfFactor.set(this.factors[from], mean(this.scores.slice(from, to)));
    }
  }

  score(factor: number): number {
    return this.scoreOfFactor.get(factor) ?? Number.NaN;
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
 * Replaces each factor by its normal score among the factors of the same hour of the day, and with
 * `byMonth` of the same month. That removes the daily shape and leaves a Gaussian series. The way back
 * gives each hour the distribution that it has in the history, with its zeros and its bounds.
 */
export function normalScores(history: History, byMonth: boolean) {
  const months = byMonth ? 12 : 1;
  const cellOf = (index: number) => hourOfDay(history, index) * months + (monthOf(history, index) % months);
  const cells = Array.from({ length: 24 * months }, (): number[] => []);
  for (const [index, factor] of history.factors.entries())
    if (!Number.isNaN(factor)) cells[cellOf(index)].push(factor);

  const distributions = cells.map((own, cell) => {
    const month = cell % months;
    const distance = (other: number) => Math.min(Math.abs(other - month), months - Math.abs(other - month));
    let factors = own;
    for (let reach = 1; factors.length < minValuesOfMonth && reach <= months / 2; reach++)
      factors = cells
        .slice(cell - month, cell - month + months)
        .flatMap((values, other) => (distance(other) <= reach ? values : []));
    return new Distribution(factors);
  });
  return {
    scores: history.factors.map((factor, index) => distributions[cellOf(index)].score(factor)),
    /** The factor of a score at the hour `index` of the history. */
    factor: (score: number, index: number) => distributions[cellOf(index)].factor(score),
  };
}
