import type { Status } from '../problem.js';
import { SETTINGS, type Settings } from '../settings.js';

/** Ipopt's options by type, since each type has a setter of its own. */
export function ipoptOptions(settings: Settings) {
  const { tolerance, feasibilityTolerance, boundPush } = settings;
  const boundFraction = Math.min(boundPush, 0.49);
  const choosesBarrier =
    settings.initialBarrier !== SETTINGS.defaults.initialBarrier || settings.finalBarrier > 0;
  return {
    text: {
      sb: 'yes',
      option_file_name: '',
      // MUMPS may crash on a matrix that holds NaN.
      check_derivatives_for_naninf: 'yes',
      honor_original_bounds: 'yes',
      // The adaptive rule saves iterations, but ignores a barrier that the caller has chosen.
      mu_strategy: choosesBarrier ? 'monotone' : 'adaptive',
      warm_start_init_point: settings.warmStart ? 'yes' : 'no',
    },
    integer: {
      print_level: 0,
      max_iter: Math.min(Math.floor(settings.maxIterations), 2 ** 31 - 1),
      acceptable_iter: SETTINGS.termination.acceptable.iterations,
      // Ipopt has scaled the problem, and MUMPS spends a third of its time scaling it again.
      mumps_scaling: 0,
      mumps_permuting_scaling: 0,
    },
    real: {
      tol: tolerance,
      constr_viol_tol: feasibilityTolerance,
      acceptable_tol: SETTINGS.termination.acceptable.toleranceFactor * tolerance,
      acceptable_constr_viol_tol: feasibilityTolerance,
      mu_init: settings.initialBarrier,
      mu_target: settings.finalBarrier,
      bound_push: boundPush,
      bound_frac: boundFraction,
      slack_bound_push: boundPush,
      slack_bound_frac: boundFraction,
      warm_start_bound_push: boundPush,
      warm_start_bound_frac: boundFraction,
      warm_start_slack_bound_push: boundPush,
      warm_start_slack_bound_frac: boundFraction,
      warm_start_mult_bound_push: boundPush,
    },
  };
}

const STATUS_OF_CODE = new Map<number, Status>([
  [0, 'optimal'],
  [1, 'acceptable'],
  [2, 'infeasible'],
  [4, 'diverging'],
  [5, 'stopped'],
  // A feasible point of a problem with as many equalities as variables.
  [6, 'acceptable'],
  [-1, 'iteration-limit'],
  [-13, 'invalid-number'],
]);

/** Translates Ipopt's ApplicationReturnStatus. */
export function statusOfCode(code: number): Status {
  return STATUS_OF_CODE.get(code) ?? 'numerical-failure';
}
