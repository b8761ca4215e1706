import { dispatchAfter, dispatchAt, listControls, type Study } from '@var/model';
import type { Problem, Solution } from '@var/nlp';
import { BranchTerms } from './algebra/branch-terms.js';
import { squareScale } from './algebra/nodes.js';
import { Program } from './algebra/program.js';
import { addCollapseGuard } from './collapse-guard.js';
import { SettingVariables } from './point-settings.js';
import { type BuiltPoint, readSolution } from './read-solution.js';
import { addSizes } from './sizes.js';
import type { PointSpec, ScopfResult, ScopfSpec } from './spec.js';
import { addTuple, type Shared } from './tuple.js';

/**
 * The weight of the mean (V − 1)² of an operating point, against 1 for a p.u. of the cheapest asset.
 * Voltages 5 % off then weigh as much as 0.0025 Mvar on a base of 100 MVA.
 */
const PULL = 1e-2;

/** The planning problem (1)–(31) over a set of tuples, and the way back from its solution. */
export function buildScopf(
  study: Study,
  spec: ScopfSpec,
): { problem: Problem; read(solution: Solution): ScopfResult } {
  const scales = study.limits.currentMax.map(squareScale);
  const program = new Program(new BranchTerms(study.network.branches, 'current', scales));
  const controls = listControls(study);
  const places = new Map(controls.map(({ kind, index }, place) => [`${kind} ${index}`, place]));
  const shared: Shared = {
    program,
    study,
    spec,
    controls,
    sizes: addSizes(program, study, spec),
    controlOf: (kind, index) => places.get(`${kind} ${index}`),
  };
  const points = spec.points.map((point) => addPoint(shared, point));
  const { sizes } = shared;
  return {
    problem: program.finish(),
    read: (solution) => readSolution({ study, spec, controls, sizes, points }, solution),
  };
}

function addPoint(shared: Shared, spec: PointSpec): BuiltPoint {
  const { program, study, controls, sizes } = shared;
  const settings = new SettingVariables(program, controls, sizes, spec);
  const normalDispatch = dispatchAt(study, spec.point);
  const tuples = spec.tuples.map((start) => {
    const dispatch = dispatchAfter(study, spec.point, start.state, normalDispatch);
    const input = { point: study.points[spec.point], start, dispatch, settings };
    const tuple = addTuple(shared, input);
    for (const guard of spec.guards ?? [])
      if (guard.state === start.state) addCollapseGuard(shared, input, tuple, guard);
    return tuple;
  });

  const isFlatness = shared.spec.objective === 'flatness';
  const weight = isFlatness ? 1 : PULL / study.network.buses.length;
  for (const { nodes } of isFlatness ? tuples : tuples.slice(0, 1)) {
    for (const node of nodes) if (node) program.addCost(node.vm, 0, weight, 1);
  }
  return { spec, settings, tuples };
}
