import { analyseLdl } from '@var/sparse';
import { solutionAtStart } from '../checked-solver.js';
import type { Problem, Solution, Status } from '../problem.js';
import type { Settings } from '../settings.js';
import { SETTINGS } from '../settings.js';
import { ScaledForm } from './form/scaled-form.js';
import { InteriorPoint } from './interior-point.js';
import { condensedPattern } from './kkt/condensed-matrix.js';
import { pivotGroups } from './kkt/pivot-groups.js';
import { Monitor } from './monitor.js';
import { exportMultipliers } from './multipliers.js';
import { Restoration } from './restoration.js';
import { start } from './start.js';

/** The built-in solver as a back end. */
export function solveBuiltin(problem: Problem, settings: Settings): Solution {
  const form = new ScaledForm(problem, settings);
  const ldl = analyseLdl(condensedPattern(form.sparsity, pivotGroups(form, problem.pivotGroups)));
  const method = new InteriorPoint(form, ldl);
  const { iterate, search } = method;
  if (!start(method, form, settings)) return solutionAtStart(problem, 'invalid-number');

  const monitor = new Monitor(form, settings);
  let restoration: Restoration | undefined;
  let forcedSteps = 0;
  const status = method.run<Status>({
    leastBarrier: monitor.leastBarrier,
    isStalled: () => search.shortSteps >= SETTINGS.lineSearch.mostShortSteps,
    judge: () => monitor.judge(iterate),
    recover(hasDirection) {
      if (monitor.isAcceptable(iterate)) return 'acceptable';
      if (iterate.primalError > settings.tolerance || !monitor.isFeasible(iterate)) {
        restoration ??= new Restoration(method, form, ldl, monitor);
        return restoration.restore();
      }
      if (hasDirection && forcedSteps++ < SETTINGS.lineSearch.mostForcedSteps && search.force())
        return undefined;
      return search.metInvalidNumber ? 'invalid-number' : 'numerical-failure';
    },
  });

  const solution = solutionAtStart(problem, status);
  const x = form.expand(iterate.point.x);
  for (let j = 0; j < x.length; j++)
    solution.x[j] = Math.min(Math.max(x[j], problem.lower[j]), problem.upper[j]);
  solution.objective = problem.objective(solution.x);
  solution.iterations = Math.max(0, monitor.iterations);
  if (status !== 'infeasible') exportMultipliers(form, iterate, solution);
  return solution;
}
