import type { Admittance, GridBranch } from '../grid.js';

/** The shunts of a branch's π, charging included, as its buses see them: that of the from side through the ratio. */
export function endShunts({ b, fromShunt, toShunt, ratio }: GridBranch): {
  from: Admittance;
  to: Admittance;
} {
  const seen = (shunt: Admittance | undefined, turns: number) => ({
    g: (shunt?.g ?? 0) / turns ** 2,
    b: ((shunt?.b ?? 0) + b / 2) / turns ** 2,
  });
  return { from: seen(fromShunt, ratio || 1), to: seen(toShunt, 1) };
}

export function isZero({ g, b }: Admittance): boolean {
  return g === 0 && b === 0;
}
