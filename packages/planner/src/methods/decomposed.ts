import { costOf } from '@var/model';
import type { PointSolution, ScopfResult } from '@var/scopf';
import { type Build, type Executor, SolutionStore, solutionCarrier } from '@var/security';
import { countTuples, type RunLog } from '../run-log.js';
import { searchSteps } from '../search/steps.js';
import {
  type Bounds,
  type Failed,
  hasSteps,
  type Infeasible,
  isFixed,
  type Method,
  type Sizing,
  withStart,
} from '../sizing.js';
import { bareSolution, type Demand, JOINING_AT_ONCE, solveAlone } from './solve-alone.js';

interface Master {
  status: 'solved';
  sizes: Float64Array;
  result?: ScopfResult;
}

/**
 * Operating points are coupled only by the sizes. A master NLP holds the few points that set them.
 * Every other point is secured alone, by power flows or else by its own NLP, and joins the master if
 * it needs more. The master relaxes the full problem, so sizes that secure all points are an optimum of it.
 */
export class Decomposed implements Method {
  /** The master's points. They only grow in number, which is why the method ends. */
  modelled: PointSolution[] = [];
  readonly store: SolutionStore;
  private lastSizes: Float64Array;

  /** Starts from what `earlier` learnt of another version of the study. */
  constructor(
    readonly executor: Executor,
    private readonly log: RunLog,
    earlier?: { store: SolutionStore; modelled: PointSolution[] },
  ) {
    this.store = new SolutionStore(executor, earlier?.store);
    this.lastSizes = new Float64Array(executor.study.candidates.length);
    if (earlier)
      this.modelled = earlier.modelled.map(solutionCarrier(earlier.store.executor.study, executor.study));
  }

  async solve(bounds: Bounds): Promise<Sizing> {
    const continuous = await this.converge(bounds, false);
    if (continuous.status !== 'solved' || !hasSteps(this.executor.study.candidates)) return continuous;
    return searchSteps(this, this.log, bounds, continuous);
  }

  /** The cheapest sizes within the bounds. `inSteps` keeps the banks' settings, not their sizes, on whole steps. */
  async converge(bounds: Bounds, inSteps: boolean): Promise<Sizing> {
    let master = await this.solveMaster(bounds, inSteps);
    while (master.status === 'solved') {
      const { sizes, result } = master;
      const cost = costOf(this.executor.study.candidates, sizes);
      this.log.report({ cost });

      const modelledTuples = countTuples(this.modelled);
      const { violatedTuples, joiners, newMaster, end } = await this.secureOthers(bounds, { sizes, inSteps });
      const selectedTuples = countTuples(joiners);
      this.log.endIteration({
        modelledTuples,
        violatedTuples,
        selectedTuples,
        objective: cost,
        objectiveKind: 'cost',
      });
      const joined = new Set(joiners.map(({ point }) => point));
      this.modelled = [...this.modelled.filter(({ point }) => !joined.has(point)), ...joiners];
      if (end) return end;
      if (joiners.length === 0)
        return { status: 'solved', sizes, cost, solutions: this.store.solutions(), master: result };
      master = newMaster ? this.adopt(newMaster) : await this.solveMaster(bounds, inSteps);
    }
    return master;
  }

  private async solveMaster(bounds: Bounds, inSteps: boolean): Promise<Master | Infeasible | Failed> {
    if (this.modelled.length === 0 || isFixed(bounds)) return { status: 'solved', sizes: bounds.lower };
    const sizes = withStart(bounds, this.lastSizes);
    const request = { points: this.modelled, sizes, objective: 'cost', inSteps } as const;
    const [outcome] = await this.log.timed('scopf', () => this.executor.run('optimise', [request]));
    if (outcome.status === 'failed')
      return { status: 'failed', message: `in sizing the assets, ${outcome.message}` };

    const { result } = outcome;
    this.modelled = outcome.points.map(bareSolution);
    if (outcome.status === 'infeasible') return { status: 'infeasible', points: this.modelled, result };
    for (const solution of this.modelled) this.store.noteSolved(solution, { sizes: result.sizes, inSteps });
    return this.adopt(result);
  }

  private adopt(result: ScopfResult): Master {
    this.lastSizes = result.sizes;
    return { status: 'solved', sizes: result.sizes, result };
  }

  /** Secures points at the master's sizes until all are secure or some need more. */
  private async secureOthers(bounds: Bounds, build: Build): Promise<Demand & { violatedTuples: number }> {
    const { store, log } = this;
    let [violatedTuples, atOnce] = [0, JOINING_AT_ONCE];
    let retries: number[] = [];
    for (let pending = store.pending(build); pending.length > 0; pending = store.pending(build)) {
      log.report({ done: this.executor.study.points.length - pending.length });
      const wave = retries.length > 0 ? retries : store.nextWave(pending);
      const failures = await log.timed('screening', () =>
        store.secure(wave, build, (count) => log.advance(count)),
      );
      if (retries.length === 0)
        violatedTuples += failures.reduce((sum, { states }) => sum + (states.length || 1), 0);
      // The settings that an NLP finds for one failure often serve the next, so most get another try first.
      retries = failures.slice(atOnce).map(({ point }) => point);
      const solutions = failures.slice(0, atOnce).map(bareSolution);
      if (solutions.length === 0) continue;
      // With an empty master, a point's own NLP would be the master's.
      if (this.modelled.length === 0 && !isFixed(bounds))
        return { violatedTuples, joiners: solutions.slice(0, 1) };

      const demand = await log.timed('opf', () => solveAlone(store, solutions, bounds, build));
      if (demand.end || demand.joiners.length > 0) return { ...demand, violatedTuples };
      atOnce *= 2;
    }
    return { violatedTuples, joiners: [] };
  }
}
