// Test problems are written as formulas. Their derivatives come from evaluating those on second-order jets.

import type { Problem } from '../problem.js';

/** A value with its gradient and its Hessian, row by row. */
interface Jet {
  value: number;
  gradient: number[];
  hessian: number[];
}
type Formula = (x: number[]) => Jet;

/** The value and the first two derivatives of a function of one variable. */
type Rule = (u: number) => [number, number, number];

const FUNCTIONS: Record<string, Rule> = {
  sin: (u) => [Math.sin(u), Math.cos(u), -Math.sin(u)],
  cos: (u) => [Math.cos(u), -Math.sin(u), -Math.cos(u)],
  exp: (u) => [Math.exp(u), Math.exp(u), Math.exp(u)],
  log: (u) => [Math.log(u), 1 / u, -1 / u ** 2],
  sqrt: power(0.5),
};

function power(p: number): Rule {
  return (u) => [u ** p, p * u ** (p - 1), p * (p - 1) * u ** (p - 2)];
}

function leaf(x: number[], value: number, variable = -1): Jet {
  return {
    value,
    gradient: x.map((_, j) => Number(j === variable)),
    hessian: new Array(x.length ** 2).fill(0),
  };
}

function outer(a: Jet, b: Jet, k: number): number {
  return a.gradient[Math.floor(k / a.gradient.length)] * b.gradient[k % a.gradient.length];
}

function sum(a: Jet, factor: number, b: Jet): Jet {
  return {
    value: a.value + factor * b.value,
    gradient: a.gradient.map((entry, j) => entry + factor * b.gradient[j]),
    hessian: a.hessian.map((entry, k) => entry + factor * b.hessian[k]),
  };
}

function product(a: Jet, b: Jet): Jet {
  return {
    value: a.value * b.value,
    gradient: a.gradient.map((entry, j) => entry * b.value + a.value * b.gradient[j]),
    hessian: a.hessian.map(
      (entry, k) => entry * b.value + a.value * b.hessian[k] + outer(a, b, k) + outer(b, a, k),
    ),
  };
}

function chain(rule: Rule, a: Jet): Jet {
  const [value, first, second] = rule(a.value);
  return {
    value,
    gradient: a.gradient.map((entry) => first * entry),
    hessian: a.hessian.map((entry, k) => first * entry + second * outer(a, a, k)),
  };
}

/** Reads + − * /, ^ with a constant exponent, brackets, `FUNCTIONS` and the variables x1, x2, … */
function parse(text: string): Formula {
  const tokens: string[] = text.match(/[\d.]+(e[-+]?\d+)?|\w+|\S/g) ?? [];
  const take = (token: string) => tokens[0] === token && tokens.shift();
  const atom = (): Formula => {
    const token = tokens.shift() ?? '';
    if (token === '(') {
      const inner = terms();
      if (!take(')')) throw new Error(`Unclosed bracket in ${text}`);
      return inner;
    }
    if (token in FUNCTIONS) {
      const argument = atom();
      return (x) => chain(FUNCTIONS[token], argument(x));
    }
    const variable = token[0] === 'x' ? Number(token.slice(1)) - 1 : -1;
    return (x) => leaf(x, variable < 0 ? Number(token) : x[variable], variable);
  };
  const signed = (): Formula => {
    if (take('-')) {
      const negated = signed();
      return (x) => sum(leaf(x, 0), -1, negated(x));
    }
    const base = atom();
    const rule = take('^') && power(signed()([]).value);
    return rule ? (x) => chain(rule, base(x)) : base;
  };
  const series =
    (operand: () => Formula, operators: Record<string, (a: Jet, b: Jet) => Jet>) => (): Formula => {
      let formula = operand();
      while (tokens[0] in operators) {
        const [left, operator, right] = [formula, operators[tokens.shift() ?? ''], operand()];
        formula = (x) => operator(left(x), right(x));
      }
      return formula;
    };
  const factors = series(signed, { '*': product, '/': (a, b) => product(a, chain(power(-1), b)) });
  const terms = series(factors, { '+': (a, b) => sum(a, 1, b), '-': (a, b) => sum(a, -1, b) });
  const formula = terms();
  if (tokens.length > 0) throw new Error(`Cannot read "${tokens[0]}" in ${text}`);
  return formula;
}

export interface Statement {
  minimise: string;
  /** Each is "formula = number", "formula <= number", "formula >= number" or "formula in least most". */
  rows?: string[];
  start: number[];
  /** One number bounds all variables. */
  lower?: number | number[];
  upper?: number | number[];
}

export function problemOf({
  minimise,
  rows = [],
  start,
  lower = -Infinity,
  upper = Infinity,
}: Statement): Problem {
  const n = start.length;
  const parts = rows.map((row) => row.split(/ (=|<=|>=|in) /));
  const limits = parts.map(([, , numbers]) => numbers.split(' ').map(Number));
  const objective = parse(minimise);
  const formulas = parts.map(([text]) => parse(text));
  const mentions = (text: string, j: number) => new RegExp(`x${j + 1}\\b`).test(text);
  const indices = start.map((_, j) => j);
  const jacobian = parts.flatMap(([text], i) => indices.filter((j) => mentions(text, j)).map((j) => [i, j]));
  // An entry that vanishes at an arbitrary point is taken to vanish everywhere.
  const probes = [objective, ...formulas].map((formula) => formula(indices.map((j) => Math.sqrt(j + 2) / 3)));
  const hessian = indices
    .flatMap((i) => indices.slice(0, i + 1).map((j) => [i, j]))
    .filter(([i, j]) => probes.some((jet) => jet.hessian[i * n + j] !== 0));
  const pattern = (entries: number[][]) => ({
    rows: Int32Array.from(entries, ([i]) => i),
    columns: Int32Array.from(entries, ([, j]) => j),
  });
  const spread = (bound: number | number[]) =>
    Float64Array.from(indices, (j) => (Array.isArray(bound) ? bound[j] : bound));
  const rowJets = (x: Float64Array) => formulas.map((formula) => formula([...x]));
  return {
    start: Float64Array.from(start),
    lower: spread(lower),
    upper: spread(upper),
    rowLower: Float64Array.from(parts, ([, relation], i) => (relation === '<=' ? -Infinity : limits[i][0])),
    rowUpper: Float64Array.from(parts, ([, relation], i) =>
      relation === '>=' ? Infinity : (limits[i][1] ?? limits[i][0]),
    ),
    jacobianPattern: pattern(jacobian),
    hessianPattern: pattern(hessian),
    objective: (x) => objective([...x]).value,
    gradient: (x, out) => out.set(objective([...x]).gradient),
    constraints: (x, out) => out.set(rowJets(x).map(({ value }) => value)),
    jacobian(x, out) {
      const jets = rowJets(x);
      out.set(jacobian.map(([i, j]) => jets[i].gradient[j]));
    },
    hessian(x, factor, multipliers, out) {
      const scaled = sum(leaf(indices, 0), factor, objective([...x]));
      const total = rowJets(x).reduce((so, jet, i) => sum(so, multipliers[i], jet), scaled);
      out.set(hessian.map(([i, j]) => total.hessian[i * n + j]));
    },
  };
}
