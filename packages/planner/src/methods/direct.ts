import { costOf } from '@var/model';
import type { PointSolution, ScopfResult } from '@var/scopf';
import { type Executor, roundSizesUp, SolutionStore } from '@var/security';
import { countTuples, type RunLog } from '../run-log.js';
import { type Bounds, fixedAt, hasSteps, type Method, type Sizing, withStart } from '../sizing.js';
import { withFewMoves } from './few-moves.js';

/** Every tuple in one NLP: the paper's baseline. Banks in steps are rounded up, and the NLP solved again with them frozen. */
export class Direct implements Method {
  readonly modelled: PointSolution[];

  constructor(
    private readonly executor: Executor,
    private readonly log: RunLog,
  ) {
    const states = [...executor.study.states.keys()].slice(1);
    this.modelled = new SolutionStore(executor).solutions().map((solution) => ({ ...solution, states }));
  }

  async solve(bounds: Bounds): Promise<Sizing> {
    const { executor, log, modelled } = this;
    const { candidates } = executor.study;
    const inSteps = hasSteps(candidates);
    const solutionsOf = (result: ScopfResult) =>
      modelled.map((solution, k) => ({ ...solution, settings: result.points[k].settings }));

    const request = {
      points: modelled,
      sizes: withStart(bounds, bounds.lower),
      objective: 'cost',
      inSteps: false,
    } as const;
    const [relaxed] = await log.timed('scopf', () => executor.run('solve', [request]));
    if (relaxed.status === 'failed') return relaxed;
    if (relaxed.status === 'infeasible')
      return { status: 'infeasible', points: solutionsOf(relaxed.result), result: relaxed.result };

    const sizes = roundSizesUp(candidates, relaxed.result.sizes);
    const frozen = {
      points: solutionsOf(relaxed.result),
      sizes: fixedAt(sizes),
      objective: 'flatness',
      inSteps,
    } as const;
    const [final] = inSteps ? await log.timed('scopf', () => executor.run('solve', [frozen])) : [relaxed];
    if (final.status !== 'solved')
      return {
        status: 'failed',
        message: 'no secure settings were found with the banks rounded up to whole steps',
      };

    const cost = costOf(candidates, sizes);
    const solutions = await withFewMoves(executor, log, solutionsOf(final.result), sizes);
    log.endIteration({
      modelledTuples: countTuples(modelled),
      violatedTuples: 0,
      selectedTuples: 0,
      objective: cost,
      objectiveKind: 'cost',
    });
    return {
      status: 'solved',
      sizes,
      cost,
      solutions,
      master: relaxed.result,
      continuousCost: inSteps ? relaxed.result.cost : undefined,
    };
  }
}
