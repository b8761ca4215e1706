import type { Settings } from '../settings.js';
import { SETTINGS } from '../settings.js';
import type { ScaledForm } from './form/scaled-form.js';
import type { InteriorPoint } from './interior-point.js';
import { importMultipliers } from './multipliers.js';
import { maxNorm } from './vectors.js';

/** Sets the first x, y, z and μ. Returns whether the problem can be evaluated there. */
export function start({ iterate, step }: InteriorPoint, form: ScaledForm, settings: Settings): boolean {
  const { initialBarrier, warmStart, boundPush } = settings;
  iterate.barrier = initialBarrier;
  iterate.point.x.set(form.start);
  if (!iterate.point.evaluate(initialBarrier)) return false;
  if (warmStart) {
    importMultipliers(form, iterate, warmStart, boundPush);
    return true;
  }

  // Multipliers and a μ that are small beside the objective's slopes would jam the first steps at the bounds.
  form.differentiate(form.start);
  const { gradient } = form.derivatives;
  const { variables, signs, damping } = iterate.bounds;
  for (let k = 0; k < iterate.z.length; k++) {
    const isAlone = damping[k] > 0;
    iterate.z[k] = isAlone ? Math.max(1, signs[k] * gradient[variables[k]]) : 1;
  }
  const raised = Math.min(SETTINGS.barrier.mostRaised, initialBarrier * maxNorm(gradient));
  if (raised > initialBarrier) iterate.barrier = raised;
  step.estimateMultipliers();
  return true;
}
