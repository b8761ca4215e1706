import { elementIdentity, type PointSettings, settingsInState, type TupleLimit } from '@var/model';
import type { TupleFlow } from './tuple/tuple-flow.js';

/** What power flows of all states say of one operating point. */
export interface Screening {
  secure: boolean;
  secureStates: number;
  /**
   * Each excess above its tolerance, in p.u., those of limits that are not enforced included.
   * A state that diverges has the limit −1 and an infinite excess. A load margin names the `bus` where its curve ends.
   */
  violations: { state: number; limit: number; excess: number; bus?: number }[];
}

/**
 * Solves every state of a point, or `only` some, and checks every limit. `onState` may read the flow's results.
 * The ranges of the settings themselves are the job of `checkSettings`.
 */
export function screenPoint(
  flow: TupleFlow,
  point: number,
  sizes: Float64Array,
  settings: PointSettings,
  onState?: (state: number, converged: boolean) => void,
  only?: number[],
): Screening {
  const { limits, excess } = flow;
  const states = only ?? [...flow.study.states.keys()];
  const violations: Screening['violations'] = [];
  let secureStates = 0;
  if (only) flow.stayAtPoint(point, sizes);
  else flow.setPoint(point, sizes);
  if (states[0] !== 0) flow.solve(0, settings.normal);
  for (const state of states) {
    const converged = flow.solve(state, settingsInState(settings, state));
    let secure = converged;
    if (!converged) violations.push({ state, limit: -1, excess: Infinity });
    else {
      for (const limit of flow.violatedLimits()) {
        violations.push({
          state,
          limit,
          excess: excess[limit],
          ...(limits[limit].kind === 'margin' && { bus: flow.busOf(limit) }),
        });
        if (limits[limit].enforced) secure = false;
      }
    }
    if (secure) secureStates++;
    onState?.(state, converged);
  }
  return { secure: secureStates === states.length, secureStates, violations };
}

/** Names a limit in a tuple as the result files do. The limit −1 is a power flow that diverged. */
export function describeLimit(
  flow: TupleFlow,
  point: number,
  state: number,
  limit: number,
  at?: number,
): TupleLimit {
  const { points, states, network } = flow.study;
  const { scenario, period } = points[point];
  const tuple = { scenario, period, contingency: states[state].name };
  if (limit < 0) return { ...tuple, limit: 'diverged', element: '' };
  const { kind, side, element, bus } = flow.limits[limit];
  return {
    ...tuple,
    limit: kind,
    side,
    element,
    ...elementIdentity(network, element),
    bus: network.buses[at ?? bus].id,
  };
}
