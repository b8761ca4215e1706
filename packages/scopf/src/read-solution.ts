import { type Control, costOf, isBank, isDynamic, type Study } from '@var/model';
import type { Solution } from '@var/nlp';
import type { SettingVariables } from './point-settings.js';
import { SETTINGS } from './settings.js';
import { costUnit, type Size } from './sizes.js';
import type { PointResult, PointSpec, ScopfResult, ScopfSpec, TupleResult } from './spec.js';
import type { TupleModel } from './tuple-model.js';

export type BuiltTuple = Pick<TupleModel, 'state' | 'nodes' | 'limits'>;

export interface BuiltPoint {
  spec: PointSpec;
  settings: SettingVariables;
  tuples: BuiltTuple[];
}

interface Built {
  study: Study;
  spec: ScopfSpec;
  controls: Control[];
  sizes: Size[];
  points: BuiltPoint[];
}

export function readSolution(built: Built, solution: Solution): ScopfResult {
  const { study, spec } = built;
  const sizes = Float64Array.from(built.sizes, ({ candidate, variable, index, upper }) => {
    const [size, lower] = [solution.x[variable], spec.sizes.lower[index]];
    return size < lower + SETTINGS.reading.boundDistance[isDynamic(candidate.type) ? 'dynamic' : 'bank']
      ? lower
      : Math.min(size, upper);
  });
  const points = built.points.map((point) => readPoint(built, point, solution, sizes));
  let flatness = 0;
  for (const { tuples } of built.points) {
    for (const { nodes } of tuples)
      flatness += nodes.reduce((sum, { vm }) => sum + (solution.x[vm] - 1) ** 2, 0);
  }
  return { sizes, cost: costOf(study.candidates, sizes), flatness, points };
}

function readPoint(
  { study, spec, controls }: Built,
  point: BuiltPoint,
  solution: Solution,
  sizes: Float64Array,
): PointResult {
  const priceUnit = spec.objective === 'cost' ? costUnit(study) : 1;
  const tuples = point.tuples.map((tuple, k) => readTuple(tuple, point.spec.tuples[k], solution, priceUnit));
  const settings = point.settings.read(solution.x);
  for (const values of [settings.normal, ...settings.moves.map((move) => move.values)]) {
    controls.forEach(({ kind, index }, control) => {
      // A site that does not hold its voltage yet would best hold it where it lies.
      if (kind === 'voltage') values[control] = tuples[0].vm[index];
      // The size may have been put on its bound.
      if (isBank({ kind })) values[control] = Math.min(values[control], sizes[index]);
    });
  }
  const sizePrices = new Float64Array(sizes.length);
  for (const { candidate, row } of point.settings.sizeRows)
    sizePrices[candidate] -= solution.multipliers[row] * priceUnit;
  return { ...point.spec, settings, tuples, sizePrices };
}

function readTuple(
  tuple: BuiltTuple,
  start: PointSpec['tuples'][number],
  solution: Solution,
  priceUnit: number,
): TupleResult {
  const [vm, va, reactivePrices] = [start.vm.slice(), start.va.slice(), new Float64Array(start.vm.length)];
  tuple.nodes.forEach((node, bus) => {
    vm[bus] = solution.x[node.vm];
    va[bus] = solution.x[node.va];
    reactivePrices[bus] = solution.multipliers[node.qRow] * priceUnit;
  });
  return { state: tuple.state, vm, va, reactivePrices, limits: tuple.limits.read(solution, priceUnit) };
}
