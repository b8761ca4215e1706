import { withinRange } from '@var/model';
import type { PointSolution, ScopfResult } from '@var/scopf';
import { idleStates, type ProgramRequest, solveScopf } from '@var/scopf';
import type { Attempt } from '../adjust/adjust.js';
import { read } from '../adjust/reading.js';
import { securePoint } from '../adjust/secure-point.js';
import type { Engine } from '../engine.js';
import { SETTINGS } from '../settings.js';

/** A program that must hold in every state of its points, not only those listed. */
export interface OptimiseRequest extends Omit<ProgramRequest, 'relaxSites'> {
  /** With elastic limits: no contingency joins a point that has this many. */
  maxStates?: number;
  /** For a lower bound: it ends as solved, though not secure, once the cost has passed this. */
  cutoff?: number;
}

/** `points` list the contingencies that are worth modelling again. When solved without elastic limits or a cutoff, their settings are secure. */
export type OptimiseOutcome =
  | SolvedOutcome
  | { status: 'infeasible'; result: ScopfResult; points: PointSolution[] }
  | { status: 'failed'; message: string; points: PointSolution[] };

export interface SolvedOutcome {
  status: 'solved';
  result: ScopfResult;
  points: ProgramRequest['points'];
}

/**
 * Solves, looks at all other states by power flows, and takes in those that settings alone cannot secure.
 * Idle contingencies leave, but each only once, so that it ends.
 */
export async function addContingencies(engine: Engine, request: OptimiseRequest): Promise<OptimiseOutcome> {
  const hasLeft = request.points.map(() => new Set<number>());
  for (let { points, sizes } = request; ; ) {
    const outcome = await solveScopf(engine, { ...request, points, sizes });
    if (outcome.status !== 'solved') return { ...outcome, points };

    const { result } = outcome;
    if (result.cost > (request.cutoff ?? Infinity)) return { ...outcome, points };
    const solved = withSettings(points, result.points).map((solution, k) => ({
      ...solution,
      guards: result.points[k].guards,
    }));
    const checks = solved.map((solution) => check(engine, request, result.sizes, solution));
    const added = checks.map(({ secure, states }, k) =>
      secure ? [] : states.filter((state) => !points[k].states.includes(state)),
    );
    const kept = solved.map((solution, k) => {
      const idle = request.elastic
        ? []
        : idleStates(engine.study, result.points[k]).filter((state) => !hasLeft[k].has(state));
      for (const state of idle) hasLeft[k].add(state);
      return { ...solution, states: solution.states.filter((state) => !idle.includes(state)) };
    });
    if (checks.every(({ secure }) => secure)) return { ...outcome, points: withSettings(kept, checks) };
    const isFull = points.some(({ states }) => states.length >= (request.maxStates ?? Infinity));
    if (isFull || added.every((states) => states.length === 0)) {
      if (request.elastic) return { ...outcome, points: withSettings(points, checks) };
      return { status: 'failed', message: unconfirmed(engine, checks), points };
    }
    points = kept.map((solution, k) => ({
      ...solution,
      states: [...solution.states, ...added[k].slice(0, SETTINGS.optimise.statesAtOnce)],
    }));
    sizes = { ...sizes, start: result.sizes };
  }
}

/** Whether a solved point is secure or can be made so; if not, the contingencies to blame. */
function check(
  engine: Engine,
  request: OptimiseRequest,
  sizes: Float64Array,
  solution: PointSolution,
): Omit<Attempt, 'strain'> {
  const attempt = securePoint(engine, solution, { sizes, inSteps: false });
  if (attempt.secure) return attempt;
  const { flow, study } = engine;
  const settings = withinRange(flow.controls, sizes, solution.settings);
  const { violatedStates, isTolerated } = read(flow, solution.point, sizes, settings, study.states.keys());
  const states = request.elastic
    ? violatedStates
    : [...new Set([...attempt.states, ...violatedStates.slice(0, SETTINGS.optimise.worstToBlame)])];
  const isNew = (state: number) => !solution.states.includes(state);
  // At the very edge of feasibility the NLP can do no better than the tolerance.
  const secure = isTolerated && !violatedStates.some(isNew);
  return { ...solution, settings, secure, states: states.some(isNew) ? states : violatedStates };
}

function unconfirmed({ study }: Engine, checks: Omit<Attempt, 'strain'>[]): string {
  const state = checks.find(({ secure }) => !secure)?.states[0];
  const when = state === undefined ? 'in normal operation' : `after the loss of ${study.states[state].name}`;
  const damping = study.dampedFlows ? '' : 'set powerFlow.damped: true, or ';
  return `the power flow ${when} does not confirm the solver’s solution. The grid is then weak or near collapse: ${damping}offer an SVC, STATCOM or condenser there`;
}

function withSettings<T extends PointSolution>(
  solutions: T[],
  sources: Pick<PointSolution, 'settings'>[],
): T[] {
  return solutions.map((solution, k) => ({ ...solution, settings: sources[k].settings }));
}
