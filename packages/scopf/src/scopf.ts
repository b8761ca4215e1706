import { type ControlKind, dispatchAfter, dispatchAt, listControls, type Study } from '@var/model';
import type { Problem, Solution } from '@var/nlp';
import { BranchTerms } from './algebra/branch-terms.js';
import { type Node, squareScale } from './algebra/nodes.js';
import { Program } from './algebra/program.js';
import { NONE } from './algebra/terms.js';
import { constraintCollapse } from './constraints/collapse.js';
import { TupleLimits } from './limits.js';
import { SettingVariables } from './point-settings.js';
import { type BuiltPoint, type BuiltTuple, readSolution } from './read-solution.js';
import { SETTINGS } from './settings.js';
import { addSizes } from './sizes.js';
import type { PointSpec, ScopfResult, ScopfSpec } from './spec.js';
import { formulateTuple } from './tuple.js';
import type { Constraint, TupleModel } from './tuple-model.js';
import { tupleSets } from './tuple-sets.js';

/** Changes to the paper's problem. They stand apart from the spec, which is plain data. */
export interface ScopfOptions {
  /** Added to each tuple, after the formulation. */
  constraints?: readonly Constraint[];
  /** Takes the place of `formulateTuple`. */
  formulation?: Constraint;
}

/** The planning problem (1)–(31) over a set of tuples, and the way back from its solution. */
export function buildScopf(
  study: Study,
  spec: ScopfSpec,
  { constraints = [], formulation = formulateTuple }: ScopfOptions = {},
): { problem: Problem; read(solution: Solution): ScopfResult } {
  const scales = study.limits.currentMax.map(squareScale);
  const program = new Program(new BranchTerms(study.network.branches, 'current', scales));
  const controls = listControls(study);
  const places = new Map(controls.map(({ kind, index }, place) => [`${kind} ${index}`, place]));
  const sizes = addSizes(program, study, spec);

  function addPoint(pointSpec: PointSpec): BuiltPoint {
    const { point, guards: collapseConstraints = [] } = pointSpec;
    const settings = new SettingVariables(program, controls, sizes, pointSpec);
    const normalDispatch = dispatchAt(study, point);
    const normalNodes: Node[] = [];
    const tuples = pointSpec.tuples.map((start, order): BuiltTuple => {
      const { state } = start;
      const tuple: TupleModel = {
        study,
        spec,
        point: study.points[point],
        state,
        start,
        dispatch: dispatchAfter(study, point, state, normalDispatch),
        sets: tupleSets(study, sizes, state),
        program,
        sizes,
        nodes: order === 0 ? normalNodes : [],
        normalNodes,
        limits: new TupleLimits(program, spec.elastic),
        settings,
        setting(kind: ControlKind, index: number) {
          const control = places.get(`${kind} ${index}`);
          return control === undefined ? NONE : settings.of(control, state);
        },
      };
      formulation(tuple);
      for (const at of collapseConstraints)
        if (at.state === state) constraintCollapse(tuple, at, formulation);
      for (const constraint of constraints) constraint(tuple);
      return { state, nodes: tuple.nodes, limits: tuple.limits };
    });
    objectiveVoltages(program, study, spec, tuples);
    return { spec: pointSpec, settings, tuples };
  }

  const points = spec.points.map(addPoint);
  return {
    problem: program.finish(),
    read: (solution) => readSolution({ study, spec, controls, sizes, points }, solution),
  };
}

/** Σ (V − 1)² of one operating point: (31) over all its tuples, or else a weak pull in normal operation. */
function objectiveVoltages(program: Program, study: Study, spec: ScopfSpec, tuples: BuiltTuple[]): void {
  const isFlatness = spec.objective === 'flatness';
  const weight = isFlatness ? 1 : SETTINGS.objective.voltagePull / study.network.buses.length;
  for (const { nodes } of isFlatness ? tuples : tuples.slice(0, 1)) {
    for (const node of nodes) if (node) program.addCost(node.vm, 0, weight, 1);
  }
}
