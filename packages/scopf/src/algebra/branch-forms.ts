import type { Admittance, Branch } from '@var/model';

/**
 * With u = V_from / ratio, w = V_to and δ = θ_from − θ_to − shift, every quantity of a branch has the form
 *
 *   α·u² + β·w² + u·w·(γ·cos δ + σ·sin δ).
 *
 * A branch has six: P and Q into the from end, P and Q into the to end, (ratio·|I_from|)² and |I_to|².
 */
export const FORM_COUNT = 6;
export const FIRST_CURRENT_FORM = 4;

/** α, β, γ and σ of each form of each branch. */
export function branchForms(branches: Branch[]): Float64Array {
  const forms = new Float64Array(4 * FORM_COUNT * branches.length);
  branches.forEach(({ series, fromShunt, toShunt }, index) => {
    const { g, b } = series;
    const from = { g: g + fromShunt.g, b: b + fromShunt.b };
    const to = { g: g + toShunt.g, b: b + toShunt.b };
    const rows = [
      [from.g, 0, -g, -b],
      [-from.b, 0, b, -g],
      [0, to.g, -g, b],
      [0, -to.b, b, g],
      squaredDifference(from, series),
      squaredDifference(series, to),
    ];
    forms.set(rows.flat(), 4 * FORM_COUNT * index);
  });
  return forms;
}

/** The form of |y·u·e^(jδ) − z·w|². */
function squaredDifference(y: Admittance, z: Admittance): number[] {
  return [
    y.g ** 2 + y.b ** 2,
    z.g ** 2 + z.b ** 2,
    -2 * (y.g * z.g + y.b * z.b),
    2 * (y.b * z.g - y.g * z.b),
  ];
}
