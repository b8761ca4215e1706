import { readFileSync } from 'node:fs';
import { describeWith, sharedPath } from '@var/testing';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { fitArima, readHistory, sampleArima } from '../index.js';
import { cholesky, solve } from './cholesky.js';
import { innovations } from './innovations.js';
import { stateSpace } from './state-space.js';

const truth = { order: [2, 0, 1], mean: 5, ar: [1.1, -0.4], ma: [0.5], variance: 0.25 } as const;
const [series] = sampleArima(truth, { count: 1, periods: 6000 });

function expectTruth(model) {
  expect(model.order).toEqual(truth.order);
  const flat = ({ mean, ar, ma, variance }) => [mean, ...ar, ...ma, variance];
  for (const [i, value] of flat(truth).entries()) expect(flat(model)[i]).toBeCloseTo(value, 1);
}

it('finds the order and the coefficients of a known process', () => expectTruth(fitArima(series)));

it('is not biased by gaps', () => {
  expectTruth(
    fitArima(
      series.map((value, t) => (t % 24 < 10 ? Number.NaN : value)),
      truth.order,
    ),
  );
});

it('searches the order on the end of a long series, and fits all of it', () => {
  const [long] = sampleArima(truth, { count: 1, periods: 20_000 });
  const model = fitArima(long);
  expect(model).toEqual(fitArima(long, model.order));
});

it('undoes two integrations', () => {
  const model = { order: [1, 2, 0], mean: 0, ar: [0.6], ma: [], variance: 1 } as const;
  const [path] = sampleArima(model, { count: 1, periods: 3000 });
  expect(fitArima(path, model.order).ar[0]).toBeCloseTo(0.6, 1);
  const [line] = sampleArima({ ...model, variance: 0 }, { count: 1, periods: 3, start: () => [10, 2] });
  expect([...line]).toEqual([12, 14, 16]);
});

it('starts paths in the stationary distribution', () => {
  const paths = sampleArima(truth, { count: 20_000, periods: 40 });
  const variance = (t: number) => paths.reduce((sum, path) => sum + (path[t] - 5) ** 2, 0) / paths.length;
  for (const t of [0, 1]) expect(variance(t) / variance(39)).toBeCloseTo(1, 1);
});

it('gives the likelihood of the full Gaussian density, with gaps anywhere', () => {
  const small = (limit: number) => fc.double({ min: -limit, max: limit, noNaN: true });
  const values = fc.array(fc.option(small(3), { nil: Number.NaN, freq: 8 }), {
    minLength: 30,
    maxLength: 60,
  });
  const terms = fc.array(small(0.3), { maxLength: 3 });
  fc.assert(
    fc.property(terms, terms, values, (ar, ma, data) => {
      const psi: number[] = [];
      for (let k = 0; k < 900; k++)
        psi.push(ar.reduce((sum, a, i) => sum + a * (psi[k - 1 - i] ?? 0), [1, ...ma][k] ?? 0));
      const gamma = data.map((_, lag) =>
        psi.reduce((sum, weight, k) => sum + weight * (psi[k + lag] ?? 0), 0),
      );
      const times = [...data.keys()].filter((t) => !Number.isNaN(data[t]));
      const n = times.length;
      const matrix = Float64Array.from(times.flatMap((s) => times.map((t) => gamma[Math.abs(s - t)])));
      const x = times.map((t) => data[t] - 0.5);
      const lower = cholesky(matrix, n);

      const errors = new Float64Array(n);
      const logDeterminant = innovations(Float64Array.from(data), 0.5, stateSpace(ar, ma), errors);
      expect(logDeterminant).toBeCloseTo(
        x.reduce((sum, _, i) => sum + 2 * Math.log(lower[i * (n + 1)]), 0),
        6,
      );
      expect(Math.hypot(...errors) ** 2).toBeCloseTo(
        solve(matrix, x).reduce((sum, y, i) => sum + y * x[i], 0),
        6,
      );
    }),
    { seed: 1, numRuns: 60 },
  );
});

it('names what cannot be fitted or sampled', () => {
  expect(() => fitArima([1, 2, 3])).toThrow('there are 3');
  expect(() => fitArima(Array(99).fill(1))).toThrow('does not vary');
  expect(() => fitArima(series.with(3, Infinity))).toThrow('infinite');
  expect(() => sampleArima({ ...truth, ar: [1.01] }, { count: 1, periods: 1 })).toThrow('not stationary');
});

describeWith(['shared'], 'against statsmodels', () => {
  it.each(['2-0-1', '1-1-1', '3-0-0'])(
    '%s: coefficients within 0.03, variance within 2 %%',
    async (order) => {
      const { factors } = await readHistory(sharedPath('history/wind.csv'));
      const model = fitArima(factors, order.split('-').map(Number));
      const rows = readFileSync(sharedPath('expected/arima.csv'), 'utf8')
        .split('\n')
        .map((line) => line.split(','));
      const expected = rows.filter(([name]) => name === order);
      expect(expected.length).toBeGreaterThan(2);
      for (const [, parameter, text] of expected) {
        const [, name, lag] = /^(\D+)(\d*)$/.exec(parameter);
        const error = Math.abs((lag ? model[name][lag - 1] : model[name]) - Number(text));
        expect(error, parameter).toBeLessThan(name === 'variance' ? 0.02 * Number(text) : 0.03);
      }
    },
  );
});
