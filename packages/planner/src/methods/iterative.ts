import { costOf } from '@var/model';
import type { PointResult, ScopfResult } from '@var/scopf';
import { EXCESS_PRICES, type PointSolution } from '@var/scopf';
import { type Executor, roundSizesUp, SolutionStore, sweep } from '@var/security';
import { countTuples, type RunLog } from '../run-log.js';
import { SETTINGS } from '../settings.js';
import {
  type Bounds,
  type Failed,
  fixedAt,
  hasSteps,
  type Infeasible,
  type Method,
  type Sizing,
  withStart,
} from '../sizing.js';
import { withFewMoves } from './few-moves.js';
import { seedTuples } from './seed-tuples.js';
import { selectChecked, selectTuples, type Tuple, tuplesOf } from './select-tuples.js';

/** The paper's method, section III. */
export class Iterative implements Method {
  /** T_r: the relevant tuples. */
  modelled: PointSolution[] = [];
  /** By point: its settings, and the contingencies that its OPF check has had to include. */
  private readonly solutions: PointSolution[];
  private readonly inSteps: boolean;

  constructor(
    private readonly executor: Executor,
    private readonly log: RunLog,
  ) {
    this.solutions = new SolutionStore(executor).solutions();
    this.inSteps = hasSteps(executor.study.candidates);
  }

  async solve(bounds: Bounds): Promise<Sizing> {
    const { executor, log, solutions } = this;
    const { candidates } = executor.study;
    let sizes = bounds.lower;
    let master: ScopfResult | undefined;
    let objective = await this.flatten(sizes);
    let selected: Tuple[] = [];

    for (let iteration = 0; iteration < SETTINGS.iterative.mostIterations; iteration++) {
      // Tuples that are relevant from an earlier solve have yet to be sized within these bounds.
      if (iteration === 1 || selected.length > 0) {
        const sized = await this.sizeRelevant(bounds, sizes);
        if (sized.status !== 'solved') return sized;
        ({ sizes, master } = sized);
      }
      const cost = costOf(candidates, sizes);
      if (iteration > 0) objective = cost;
      log.report({ cost });

      const violated = await this.assess(sizes);
      const modelledTuples = countTuples(this.modelled);
      const critical =
        iteration === 0
          ? await this.seed(violated, sizes)
          : this.select(await this.checkByOpf(violated, sizes));
      selected = critical.filter((tuple) => !this.isRelevant(tuple));
      this.makeRelevant(selected);
      const objectiveKind = iteration === 0 ? 'flatness' : 'cost';
      log.endIteration({
        modelledTuples,
        violatedTuples: violated.length,
        selectedTuples: selected.length,
        objective,
        objectiveKind,
      });
      if (violated.length > 0) continue;

      const continuousCost = this.inSteps ? (master?.cost ?? cost) : undefined;
      return {
        status: 'solved',
        sizes,
        cost,
        solutions: await withFewMoves(executor, log, [...solutions], sizes),
        master,
        continuousCost,
      };
    }
    return {
      status: 'failed',
      message: `the iterative method still found violated tuples after ${SETTINGS.iterative.mostIterations} iterations`,
    };
  }

  /** III-C, first iteration: (31) without contingencies. At fixed sizes the points are independent. */
  private async flatten(sizes: Float64Array): Promise<number> {
    const program = {
      sizes: fixedAt(sizes),
      objective: 'flatness',
      elastic: SETTINGS.iterative.flatteningPrices,
      inSteps: this.inSteps,
    } as const;
    const requests = this.solutions.map((solution) => ({
      ...program,
      points: [{ ...solution, states: [] }],
    }));
    this.log.report({ done: 0 });
    const outcomes = await this.log.timed('scopf', () =>
      this.executor.run('solve', requests, () => this.log.advance(1)),
    );
    const results = outcomes.flatMap((outcome) => (outcome.status === 'solved' ? [outcome.result] : []));
    for (const { points } of results) this.adopt(points);
    return results.reduce((sum, { flatness }) => sum + flatness, 0);
  }

  /** III-C: the continuous relaxation over the relevant tuples, rounding up, and the frozen feasibility solve. */
  private async sizeRelevant(
    bounds: Bounds,
    start: Float64Array,
  ): Promise<{ status: 'solved'; sizes: Float64Array; master: ScopfResult } | Infeasible | Failed> {
    const { executor, log, inSteps } = this;
    const relevant = () =>
      this.modelled.map((solution) => ({ ...solution, settings: this.solutions[solution.point].settings }));
    const relaxation = {
      points: relevant(),
      sizes: withStart(bounds, start),
      objective: 'cost',
      inSteps: false,
    } as const;
    const [relaxed] = await log.timed('scopf', () => executor.run('solve', [relaxation]));
    if (relaxed.status === 'failed') return relaxed;
    if (relaxed.status === 'infeasible')
      return { status: 'infeasible', points: relevant(), result: relaxed.result };
    this.adopt(relaxed.result.points);

    const sizes = roundSizesUp(executor.study.candidates, relaxed.result.sizes);
    // With nothing rounded, the relaxation's own solution is the proof of feasibility.
    if (inSteps) {
      const request = { points: relevant(), sizes: fixedAt(sizes), objective: 'flatness', inSteps } as const;
      const [frozen] = await log.timed('scopf', () => executor.run('solve', [request]));
      if (frozen.status === 'solved') this.adopt(frozen.result.points);
    }
    this.modelled = relevant();
    return { status: 'solved', sizes, master: relaxed.result };
  }

  /** III-D, the SSSA: T_v, the tuples whose power flow breaks a limit or diverges. */
  private async assess(sizes: Float64Array): Promise<Tuple[]> {
    const options = { keepTuples: Infinity, onProgress: (done: number) => this.log.report({ done }) };
    const analysis = await this.log.timed('screening', () =>
      sweep(this.executor, this.solutions, sizes, options),
    );
    return analysis.worstTuples;
  }

  /** The tailored AC OPF: whether settings alone can secure the violated tuples of each point. */
  private async checkByOpf(violated: Tuple[], sizes: Float64Array): Promise<PointResult[]> {
    const { solutions, log } = this;
    for (const tuple of violated) solutions[tuple.point] = including(solutions[tuple.point], tuple.state);
    const program = {
      sizes: fixedAt(sizes),
      objective: 'violation',
      elastic: EXCESS_PRICES,
      inSteps: this.inSteps,
    } as const;
    const requests = pointsOf(violated).map((point) => ({
      ...program,
      points: [solutions[point]],
    }));
    log.report({ done: solutions.length - requests.length });
    const outcomes = await log.timed('opf', () => this.executor.run('solve', requests, () => log.advance(1)));
    const results = outcomes.flatMap((outcome) => (outcome.status === 'solved' ? outcome.result.points : []));
    this.adopt(results);
    return results;
  }

  /** III-B: the SSSA alone picks the first tuples. */
  private seed(violated: Tuple[], sizes: Float64Array): Promise<Tuple[]> {
    const insecure = pointsOf(violated).map((point) => this.solutions[point]);
    return this.log.timed('screening', async () => seedTuples(this.executor.study, insecure, sizes));
  }

  /** III-E: T_s, among the tuples that the OPF check left violated. */
  private select(checked: PointResult[]): Tuple[] {
    const selected = selectChecked(checked, (tuple) => this.isRelevant(tuple));
    if (selected.length > 0) return selected;
    // The relevant tuples are violated only because of others that were checked with them.
    return pointsOf(selectTuples(tuplesOf(checked))).flatMap((point) =>
      this.solutions[point].states.map((state) => ({ point, state })),
    );
  }

  private isRelevant({ point, state }: Tuple): boolean {
    return this.modelled.some((own) => own.point === point && (state === 0 || own.states.includes(state)));
  }

  /** T_r ← T_r ∪ T_s. */
  private makeRelevant(selected: Tuple[]): void {
    const relevant = new Map(this.modelled.map((solution) => [solution.point, solution]));
    for (const { point, state } of selected) {
      relevant.set(point, including(relevant.get(point) ?? { ...this.solutions[point], states: [] }, state));
      this.solutions[point] = including(this.solutions[point], state);
    }
    this.modelled = [...relevant.values()];
  }

  private adopt(results: PointResult[]): void {
    for (const { point, settings } of results) this.solutions[point] = { ...this.solutions[point], settings };
  }
}

function pointsOf(tuples: Tuple[]): number[] {
  return [...new Set(tuples.map(({ point }) => point))];
}

function including(solution: PointSolution, state: number): PointSolution {
  return state === 0 || solution.states.includes(state)
    ? solution
    : { ...solution, states: [...solution.states, state] };
}
