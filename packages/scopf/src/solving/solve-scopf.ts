import { debuglog } from 'node:util';
import { type PointSettings, type Study, settingsInState, withinRange } from '@var/model';
import type { SolveOptions, Solver, Status } from '@var/nlp';
import type { TupleFlow } from '@var/powerflow';
import { buildScopf, type ScopfOptions } from '../scopf.js';
import { EXCESS_PRICES, REAL_EXCESS, SETTINGS } from '../settings.js';
import type { PointSpec, ScopfResult, ScopfSpec } from '../spec.js';
import { missingCollapseConstraints } from './collapse-constraints.js';

/** What a program is solved with. The power flow gives its start, and confirms its solution. */
export interface ScopfEngine extends ScopfOptions {
  study: Study;
  flow: TupleFlow;
  solver(): Promise<Solver>;
}

/** An operating point with settings for it, and the contingencies that are known to matter there. */
export interface PointSolution {
  point: number;
  settings: PointSettings;
  states: number[];
}

/** One NLP over the listed contingencies of some operating points. */
export interface ProgramRequest extends Omit<ScopfSpec, 'points'> {
  /** `tuples` are voltages from an earlier NLP, for those states whose power flow gives no start. */
  points: (PointSolution & Partial<Pick<PointSpec, 'frozen' | 'guards' | 'tuples'>>)[];
}

/** `infeasible` rests on a converged solve with priced excesses, which is then the result. */
export type ProgramOutcome =
  { status: 'solved' | 'infeasible'; result: ScopfResult } | { status: 'failed'; message: string };

const debug = debuglog('var');

/** Solves a request. One with hard limits is solved again, with collapse constraints, while its tuples are not those that power flows find. */
export async function solveScopf(engine: ScopfEngine, request: ProgramRequest): Promise<ProgramOutcome> {
  for (let round = 0, { points } = request; ; round++) {
    const outcome = await solveOnce(engine, { ...request, points });
    if (
      outcome.status !== 'solved' ||
      request.elastic ||
      request.relaxSites ||
      round === SETTINGS.solving.collapse.mostRounds
    )
      return outcome;
    const added = outcome.result.points.map((point) =>
      missingCollapseConstraints(engine, request.sizes.upper, point),
    );
    if (added.every((constraints) => constraints.length === 0)) return outcome;
    points = points.map((solution, k) => ({
      ...solution,
      guards: [...(solution.guards ?? []), ...added[k]],
    }));
  }
}

/** Tells a problem without a solution from a solver that gave up. */
async function solveOnce(engine: ScopfEngine, request: ProgramRequest): Promise<ProgramOutcome> {
  const spec = { ...request, points: request.points.map((solution) => startOf(engine, request, solution)) };
  const first = await solveSpec(engine, spec);
  if (first.result) return { status: 'solved', result: first.result };

  const elastic = {
    objective: request.elastic ? request.objective : 'violation',
    elastic: request.elastic ?? EXCESS_PRICES,
  } as const;
  const eased =
    (request.elastic ? undefined : (await solveSpec(engine, { ...spec, ...elastic })).result) ??
    (await solveSpec(engine, { ...flatStart(spec), ...elastic }, SETTINGS.solving.solverFromFlatStart))
      .result;
  if (!eased) return gaveUp(first.status);
  if (request.elastic) return { status: 'solved', result: eased };
  if (largestExcess(eased) > REAL_EXCESS) return { status: 'infeasible', result: eased };

  const feasible = { ...spec, points: eased.points, sizes: { ...spec.sizes, start: eased.sizes } };
  const prices = Object.fromEntries(
    Object.entries(EXCESS_PRICES).map(([kind, price]) => [kind, price * SETTINGS.solving.prohibitive]),
  );
  const result =
    (await solveSpec(engine, feasible)).result ??
    (await solveSpec(engine, { ...feasible, elastic: prices })).result;
  return result ? { status: 'solved', result } : gaveUp(first.status);
}

/** The most by which any limit is exceeded, in p.u. */
export function largestExcess({ points }: ScopfResult): number {
  const limits = points.flatMap(({ tuples }) => tuples.flatMap((tuple) => tuple.limits));
  return limits.reduce((largest, { excess }) => Math.max(largest, excess), 0);
}

function gaveUp(status: Status): ProgramOutcome {
  return { status: 'failed', message: `the solver gave up (${status})` };
}

async function solveSpec(
  engine: ScopfEngine,
  spec: ScopfSpec,
  options: SolveOptions = {},
): Promise<{ status: Status; result?: ScopfResult }> {
  const startMs = performance.now();
  const { problem, read } = buildScopf(engine.study, spec, engine);
  const solution = await (await engine.solver()).solve(problem, { ...SETTINGS.solving.solver, ...options });
  const { status, iterations, objective } = solution;
  const tuples = spec.points
    .map(({ point, tuples }) => `${point}:${tuples.map(({ state }) => state)}`)
    .join(' ');
  const milliseconds = Math.round(performance.now() - startMs);
  debug(
    'NLP %s%s %s: %s, %d iterations, %d ms, %d',
    spec.objective,
    spec.elastic ? ' elastic' : '',
    tuples.slice(0, 200),
    status,
    iterations,
    milliseconds,
    objective,
  );
  return { status, result: status === 'optimal' || status === 'acceptable' ? read(solution) : undefined };
}

/** Each tuple starts from its power flow or else from an earlier NLP, or from normal operation. */
function startOf(
  { study, flow }: ScopfEngine,
  { sizes, relaxSites }: ProgramRequest,
  solution: ProgramRequest['points'][number],
): PointSpec {
  const settings = withinRange(flow.controls, sizes.upper, solution.settings);
  const { buses } = study.network;
  let fallback: Record<'vm' | 'va', Float64Array> = {
    vm: Float64Array.from(buses, () => 1),
    va: Float64Array.from(buses, ({ va }) => va),
  };
  flow.setPoint(solution.point, relaxSites ? sizes.lower : sizes.upper);
  const tuples = [0, ...solution.states].map((state) => {
    const converged = flow.solve(state, settingsInState(settings, state));
    const earlier = solution.tuples?.find((tuple) => tuple.state === state);
    const isPowerFlow =
      converged && !earlier?.vm.some((vm, bus) => Math.abs(vm - flow.vm[bus]) > SETTINGS.solving.farApart);
    const { vm, va } = isPowerFlow ? { vm: flow.vm.slice(), va: flow.va.slice() } : (earlier ?? fallback);
    if (state === 0) fallback = { vm, va };
    return { state, vm, va, isPowerFlow };
  });
  return { point: solution.point, settings, tuples, frozen: solution.frozen, guards: solution.guards };
}

function flatStart(spec: ScopfSpec): ScopfSpec {
  const flat = ({ state, vm, va }: PointSpec['tuples'][number]) => ({
    state,
    vm: vm.map(() => 1),
    va: va.map(() => 0),
  });
  return { ...spec, points: spec.points.map((point) => ({ ...point, tuples: point.tuples.map(flat) })) };
}
