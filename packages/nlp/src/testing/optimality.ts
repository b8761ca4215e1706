import { expect } from 'vitest';
import type { Problem, Solution } from '../problem.js';

/** Checks the first-order conditions from the problem's own callbacks. */
export function expectOptimal(problem: Problem, solution: Solution): void {
  const { x, multipliers, lowerMultipliers, upperMultipliers } = solution;
  expect(solution.status).toBe('optimal');
  const rows = new Float64Array(multipliers.length);
  const gradient = new Float64Array(x.length);
  const jacobian = new Float64Array(problem.jacobianPattern.rows.length);
  problem.constraints(x, rows);
  problem.gradient(problem.start, gradient);
  const tolerance =
    1e-5 *
    Math.max(
      1,
      Math.abs(solution.objective),
      ...gradient.filter(Number.isFinite).map((slope) => Math.abs(slope) / 100),
    );
  problem.gradient(x, gradient);
  problem.jacobian(x, jacobian);
  for (const [k, row] of problem.jacobianPattern.rows.entries())
    gradient[problem.jacobianPattern.columns[k]] += jacobian[k] * multipliers[row];

  const expectWithin = (value: number, lower: number, upper: number, push: number, slack: number) => {
    expect(Math.max(lower - value, value - upper)).toBeLessThanOrEqual(slack);
    const gap = push > 0 ? upper - value : value - lower;
    expect(Math.abs(push) * Math.min(gap, 1)).toBeLessThan(tolerance);
  };
  for (let j = 0; j < x.length; j++) {
    const push = upperMultipliers[j] - lowerMultipliers[j];
    expect(Math.abs(gradient[j] + push)).toBeLessThan(tolerance);
    expectWithin(x[j], problem.lower[j], problem.upper[j], push, 0);
  }
  for (let i = 0; i < rows.length; i++)
    expectWithin(
      rows[i],
      problem.rowLower[i],
      problem.rowUpper[i],
      multipliers[i],
      1e-5 * Math.max(1, Math.abs(rows[i])),
    );
}
