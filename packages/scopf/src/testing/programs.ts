import { fileURLToPath } from 'node:url';
import { listControls, loadStudy, resolveStudy, type Study } from '@var/model';
import { loadSolver } from '@var/nlp';
import {
  buildScopf,
  type CollapseConstraint,
  type ScopfOptions,
  type ScopfResult,
  type ScopfSpec,
} from '../index.js';

export const VALIDATION = fileURLToPath(new URL('../../validation', import.meta.url));

export async function validationStudy(name: string): Promise<Study> {
  return resolveStudy(await loadStudy(`${VALIDATION}/${name}/study.yaml`));
}

interface Changes extends Partial<Pick<ScopfSpec, 'objective' | 'elastic' | 'relaxSites'>> {
  sizes?: number[];
  frozen?: number[];
  collapse?: CollapseConstraint[];
}

/** All tuples of a study from a flat start, for the least cost unless `changes` say otherwise. */
export function wholeSpec(study: Study, { sizes, frozen, collapse, ...changes }: Changes = {}): ScopfSpec {
  const flat = (value: number) => new Float64Array(study.network.buses.length).fill(value);
  const settings = { normal: Float64Array.from(listControls(study), ({ initial }) => initial), moves: [] };
  const tuples = study.states.map((_, state) => ({ state, vm: flat(1), va: flat(0) }));
  const lower = Float64Array.from(sizes ?? study.candidates.map(() => 0));
  const upper = Float64Array.from(sizes ?? study.candidates.map(({ maxSize }) => maxSize));
  return {
    points: study.points.map((_, point) => ({ point, tuples, settings, frozen, guards: collapse })),
    sizes: { lower, upper, start: lower },
    objective: 'cost',
    ...changes,
  };
}

export async function solve(study: Study, spec: ScopfSpec, options?: ScopfOptions): Promise<ScopfResult> {
  const { problem, read } = buildScopf(study, spec, options);
  const solution = await (await loadSolver('builtin')).solve(problem);
  if (solution.status !== 'optimal') throw new Error(`the solve ended as ${solution.status}`);
  return read(solution);
}
