import type { Solution, SolveOptions } from '../problem.js';
import type { ScaledForm } from './form/scaled-form.js';
import type { Iterate } from './iterate.js';

/** Takes the problem's multipliers into the form. None of a bound starts below both `least` and the central path. */
export function importMultipliers(
  form: ScaledForm,
  iterate: Iterate,
  given: NonNullable<SolveOptions['warmStart']>,
  least: number,
): void {
  const { variables, rows } = form.numbering;
  const { bounds, y, z } = iterate;
  for (let i = 0; i < y.length; i++)
    y[i] = (given.multipliers[rows[i]] * form.objectiveScale) / form.rowScales[i];
  iterate.centreMultipliers(least);
  for (let k = 0; k < z.length; k++) {
    const j = bounds.variables[k];
    const ofSide = bounds.signs[k] > 0 ? given.lowerMultipliers : given.upperMultipliers;
    // A slack's bound carries the multiplier of its row.
    const value =
      j < variables.length
        ? ofSide[variables[j]] * form.objectiveScale
        : -bounds.signs[k] * y[form.localRows[j - form.sparsity.coreCount]];
    z[k] = Math.max(z[k], value);
  }
}

export function exportMultipliers(form: ScaledForm, { bounds, y, z }: Iterate, out: Solution): void {
  const { variables, rows } = form.numbering;
  for (let i = 0; i < y.length; i++)
    out.multipliers[rows[i]] = (y[i] * form.rowScales[i]) / form.objectiveScale;
  for (let k = 0; k < z.length && bounds.variables[k] < variables.length; k++) {
    const ofSide = bounds.signs[k] > 0 ? out.lowerMultipliers : out.upperMultipliers;
    ofSide[variables[bounds.variables[k]]] = z[k] / form.objectiveScale;
  }
}
