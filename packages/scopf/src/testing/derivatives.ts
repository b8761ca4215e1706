import type { Problem } from '@var/nlp';

const STEP = 1e-6;

function filled(length: number, fill: (out: Float64Array) => void): Float64Array {
  // Callbacks must overwrite what they are given.
  const out = new Float64Array(length).fill(7);
  fill(out);
  return out;
}

/** The largest gap between a problem's derivatives and central differences, near its start, relative to 1 + their size. */
export function derivativeError(problem: Problem, seed: number): number {
  const { start, jacobianPattern, hessianPattern } = problem;
  const noise = (like: Float64Array, phase: number) =>
    like.map((_, k) => Math.sin((k + 1) ** 2 * (seed + phase)));
  const [offset, direction, multipliers] = [
    noise(start, 0.1),
    noise(start, 0.2),
    noise(problem.rowLower, 0.3),
  ];
  const at = (t: number) => start.map((value, k) => value + 0.03 * offset[k] + t * direction[k]);
  const gradientAt = (x: Float64Array) => filled(start.length, (out) => problem.gradient(x, out));
  const jacobianAt = (x: Float64Array) =>
    filled(jacobianPattern.rows.length, (out) => problem.jacobian(x, out));
  const lagrangianGradient = (x: Float64Array) => {
    const gradient = gradientAt(x).map((value) => 0.7 * value);
    const { rows, columns } = jacobianPattern;
    for (const [k, value] of jacobianAt(x).entries()) gradient[columns[k]] += multipliers[rows[k]] * value;
    return gradient;
  };
  const gaps = (slopes: ArrayLike<number>, f: (x: Float64Array) => ArrayLike<number>) => {
    const [ahead, behind] = [f(at(STEP)), f(at(-STEP))];
    return Array.from(
      slopes,
      (slope, k) => Math.abs(slope - (ahead[k] - behind[k]) / (2 * STEP)) / (1 + Math.abs(slope)),
    );
  };

  const slope = gradientAt(at(0)).reduce((sum, value, k) => sum + value * direction[k], 0);
  const rowSlopes = new Float64Array(multipliers.length);
  for (const [k, value] of jacobianAt(at(0)).entries())
    rowSlopes[jacobianPattern.rows[k]] += value * direction[jacobianPattern.columns[k]];
  const { rows, columns } = hessianPattern;
  const hessian = filled(rows.length, (out) => problem.hessian(at(0), 0.7, multipliers, out));
  const curvature = new Float64Array(start.length);
  for (const [k, value] of hessian.entries()) {
    curvature[rows[k]] += value * direction[columns[k]];
    if (rows[k] !== columns[k]) curvature[columns[k]] += value * direction[rows[k]];
  }
  return Math.max(
    ...gaps([slope], (x) => [problem.objective(x)]),
    ...gaps(rowSlopes, (x) => filled(multipliers.length, (out) => problem.constraints(x, out))),
    ...gaps(curvature, lagrangianGradient),
  );
}
