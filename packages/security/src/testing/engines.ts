import type { PointSettings, Study } from '@var/model';
import { loadSolver } from '@var/nlp';
import { checkSettings, initialSettings, screenPoint, TupleFlow } from '@var/powerflow';
import type { Checkpoint } from '@var/workers';
import type { Engine } from '../engine.js';
import { Executor, type RunTasks } from '../executor/executor.js';
import type { OptimiseRequest } from '../optimise/add-contingencies.js';
import { PointSpace } from '../similarity.js';
import { createHandler } from '../tasks.js';

export function engineOf(study: Study): Engine {
  return {
    study,
    flow: new TupleFlow(study),
    space: new PointSpace(study),
    solver: () => loadSolver('builtin'),
  };
}

/** Runs the tasks from their source on this thread. `withExecutors` would load the built ones. */
export function executorOf(study: Study, checkpoint?: Checkpoint): Executor {
  const handle = createHandler({ studies: [study], solver: 'builtin' });
  const runTasks: RunTasks = async (tasks, onResult) => {
    const results: unknown[] = [];
    for (const task of tasks) {
      results.push(await handle(structuredClone(task)));
      onResult(results.at(-1));
    }
    return results;
  };
  return new Executor([study], { study: 0 }, runTasks, checkpoint);
}

export const vector = (...values: number[]) => Float64Array.from(values);

export const preventive = (...values: number[]): PointSettings => ({ normal: vector(...values), moves: [] });

export const fromFile = (study: Study): PointSettings => ({ normal: initialSettings(study), moves: [] });

export const capsOf = ({ candidates }: Study) => Float64Array.from(candidates, ({ maxSize }) => maxSize);

/** The cheapest sizes for all points, with no contingency modelled at first. */
export function leastCostRequest(study: Study): OptimiseRequest & { inSteps: boolean } {
  const lower = new Float64Array(study.candidates.length);
  return {
    points: study.points.map((_, point) => ({ point, settings: fromFile(study), states: [] })),
    sizes: { lower, upper: capsOf(study), start: lower },
    objective: 'cost',
    inSteps: study.candidates.some(({ step }) => step),
  };
}

/** What `@var/powerflow` alone finds wrong with some settings: limits that they break, and settings that cannot be made. */
export function faultsOf(
  study: Study,
  sizes: Float64Array,
  points: { point: number; settings: PointSettings }[],
): string[] {
  const flow = new TupleFlow(study);
  return points.flatMap(({ point, settings }) => [
    ...(screenPoint(flow, point, sizes, settings).secure ? [] : [`point ${point} is insecure`]),
    ...checkSettings(study, sizes, settings).map(({ message }) => message),
  ]);
}

/** The index of one side of a bus's voltage limit. */
export function voltageLimit({ flow }: Engine, bus: number, side: 'min' | 'max' = 'min'): number {
  return flow.limits.findIndex(
    (limit) => limit.kind === 'voltage' && limit.element === `${bus}` && limit.side === side,
  );
}
