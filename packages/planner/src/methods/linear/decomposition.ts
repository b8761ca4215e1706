import { costOf, isDynamic, type Study, withinRange } from '@var/model';
import type { ActiveLimit, PointSolution } from '@var/scopf';
import {
  type Build,
  type Descent,
  type DescentPoint,
  type Executor,
  type Failure,
  Layout,
  onWholeSteps,
  SolutionStore,
  scaleOf,
  solutionCarrier,
  startingSettings,
  supportOf,
  tightStates,
  type WatchedPoint,
  watching,
} from '@var/security';
import type { RunLog } from '../../run-log.js';
import { type Bounds, type Failed, hasSteps, type Prices, type Solved } from '../../sizing.js';
import { JOINING_AT_ONCE } from '../solve-alone.js';
import { type Incurable, LinearMaster } from './master.js';
import { isWorthScreening, Screening } from './screening.js';

/** What a search on another version of the study can start from. */
export interface LinearExperience {
  store: SolutionStore;
  modelled: PointSolution[];
  sizes?: Float64Array;
  exceptions?: Failure[];
}

/** A bank that uses this share of a step or more starts on the step above, since too little may leave no solution. */
const STEP_UP_FROM = 0.1;

/**
 * The decomposition of `Decomposed`, with the linear master: a few operating points set the sizes, and each of the
 * others seeks its own settings at those sizes, or else joins the master.
 */
export class LinearDecomposition {
  readonly store: SolutionStore;
  readonly exceptions: Failure[] = [];
  sizes: Float64Array;
  private points: WatchedPoint[] = [];
  /** Points that left the master since they set no size. Each leaves only once, which is why the method ends. */
  private readonly hasLeft = new Set<number>();
  private readonly layout: Layout;
  private readonly master: LinearMaster;
  private readonly screening: Screening | undefined;

  constructor(
    readonly executor: Executor,
    private readonly log: RunLog,
    earlier?: LinearExperience,
  ) {
    const { study } = executor;
    this.store = new SolutionStore(executor, earlier?.store);
    this.layout = new Layout(study);
    this.master = new LinearMaster(executor, this.layout, log, this.exceptions);
    this.screening = isWorthScreening(study) ? new Screening(this.store, log) : undefined;
    this.sizes = new Float64Array(study.candidates.length);
    if (!earlier) return;
    const before = earlier.store.executor.study;
    this.points = earlier.modelled
      .map(solutionCarrier(before, study))
      .map(({ point, settings, states }) => watching(point, settings, states));
    if (earlier.sizes) this.sizes = carrySizes(before, study, earlier.sizes);
    // What cannot be cured at one stage may be curable at the next.
    if (before.stage === study.stage)
      this.exceptions.push(...carryFailures(before, study, earlier.exceptions ?? []));
  }

  get modelled(): PointSolution[] {
    return this.points.map(({ point, settings, watches }) => ({
      point,
      settings,
      states: watches.slice(1).map(({ state }) => state),
    }));
  }

  async solve(bounds: Bounds): Promise<Solved | Incurable | Failed> {
    const { candidates } = this.executor.study;
    this.sizes = this.sizes.map((size, k) => Math.min(Math.max(size, bounds.lower[k]), bounds.upper[k]));
    const continuous = await this.converge(bounds, false);
    if (continuous.status !== 'solved' || !hasSteps(candidates)) return continuous;

    const rounding = (steps: number) => Math.ceil(steps - STEP_UP_FROM);
    this.points = this.points.map((at) => ({
      ...at,
      settings: onWholeSteps(this.layout, bounds.upper, at.settings, rounding),
    }));
    this.sizes = this.sizes.map((size, k) => {
      const place = this.layout.controlOf[k];
      const vectors = this.points.flatMap(({ settings }) => [
        settings.normal,
        ...settings.moves.map(({ values }) => values),
      ]);
      return candidates[k].step && !isDynamic(candidates[k].type)
        ? Math.max(bounds.lower[k], ...vectors.map((values) => values[place]))
        : size;
    });
    const whole = await this.converge(bounds, true);
    return whole.status === 'solved'
      ? { ...whole, prices: continuous.prices, continuousCost: Math.min(continuous.cost, whole.cost) }
      : whole;
  }

  private async converge(bounds: Bounds, inSteps: boolean): Promise<Solved | Incurable | Failed> {
    const { store, master, layout, executor, screening } = this;
    if (this.points.length === 0)
      await this.join(
        store
          .nextWave(store.pending({ sizes: this.sizes, inSteps }))
          .slice(0, 1)
          .map((point) => ({ point })),
        inSteps,
      );
    for (;;) {
      const start = this.points.map((at) => ({
        ...at,
        settings: withinRange(layout.controls, this.sizes, at.settings),
      }));
      master.screen = screening?.screen;
      const solved = await master.solve(start, this.sizes, bounds, inSteps);
      if (solved.status !== 'solved') return solved;
      const { sizes } = solved;
      const build = { sizes, inSteps, linear: { exceptions: [...this.exceptions] } };
      for (const at of solved.points) store.noteSolved({ ...at, states: tightStates(at) }, build);
      [this.points, this.sizes] = [solved.points, sizes];

      await screening?.measure(solved.points, sizes);
      // Continuous sizes of banks in steps are no plan, so they need no proof.
      const isLast = inSteps || !hasSteps(executor.study.candidates);
      let failures = await this.secureOthers(build);
      while (
        failures.length === 0 &&
        isLast &&
        (await screening?.reopenFailing(sizes, build.linear.exceptions))
      )
        failures = await this.secureOthers(build);
      if (failures.length === 0) {
        const cost = costOf(executor.study.candidates, sizes);
        return {
          status: 'solved',
          sizes,
          cost,
          solutions: store.solutions(),
          prices: this.pricesOf(solved),
          exceptions: [...this.exceptions],
          proof: screening?.proof,
        };
      }
      this.points = solved.points.filter((at) => !this.leaves(at, solved));
      await this.join(failures.slice(0, JOINING_AT_ONCE), inSteps);
    }
  }

  private leaves({ point, sizeWorths }: DescentPoint, { points }: Descent): boolean {
    if (points.length === 1 && sizeWorths.length > 0) return false;
    if (this.hasLeft.has(point) || sizeWorths.some(({ worth }) => worth > 0)) return false;
    this.hasLeft.add(point);
    return true;
  }

  private async join(
    solutions: (Partial<PointSolution> & { point: number })[],
    inSteps: boolean,
  ): Promise<void> {
    const { master, layout, sizes } = this;
    for (const { point, settings, states: tight = [] } of solutions) {
      const start = await startingSettings(master.flows, layout, point, sizes, settings);
      // One of the master's own comes back if a contingency fails that the screen had cleared.
      const watched = this.modelled.find((at) => at.point === point)?.states ?? [];
      const states = [...new Set([...watched, ...tight])];
      this.points = this.points.filter((at) => at.point !== point);
      this.points.push(
        watching(point, inSteps ? onWholeSteps(layout, sizes, start, Math.round) : start, states),
      );
    }
  }

  /** Secures the other points in waves, until some cannot be. Returns those, the worst first. */
  private async secureOthers(build: Build): Promise<PointSolution[]> {
    const { store, log, screening } = this;
    for (let pending = store.pending(build); pending.length > 0; pending = store.pending(build)) {
      log.report({ done: this.executor.study.points.length - pending.length });
      const wave = store.nextWave(pending);
      const screened = { ...build, linear: { ...build.linear, screen: screening?.screen } };
      const failures = await log.timed('screening', () =>
        store.secure(wave, screened, (count) => log.advance(count)),
      );
      for (const failure of failures) store.noteSolved(failure);
      if (failures.length > 0) return failures;
      await screening?.measureExtremes(build);
    }
    return [];
  }

  private pricesOf({ points, sizes }: Descent): Prices {
    const { costUnit, study } = this.layout;
    return {
      sizes,
      points: points.map(({ point, binding, sizeWorths, watches }) => {
        const sizePrices = new Float64Array(sizes.length);
        for (const { candidate, worth } of sizeWorths) sizePrices[candidate] = worth * costUnit;
        const tuples = watches.map((watch) => {
          const { state } = watch;
          const limits = new Map<number, ActiveLimit>();
          for (const { limit, price } of binding.filter((row) => row.state === state)) {
            const { bus = 0, side = 'min' } = supportOf(watch, limit) ?? {};
            const label =
              limit < 0
                ? ({
                    kind: 'diverged',
                    side,
                    bus,
                    element: String(study.network.buses[bus].id),
                    tolerance: 1e-3,
                  } as const)
                : this.master.limits[limit];
            // The LP prices scaled excesses. A limit's cuts share its price.
            const total = (limits.get(limit)?.price ?? 0) + price * costUnit * scaleOf(label);
            limits.set(limit, {
              kind: label.kind,
              side: label.side,
              element: label.element,
              bus: label.bus,
              price: total,
              excess: 0,
            });
          }
          return { state, limits: [...limits.values()] };
        });
        return { point, sizePrices, tuples };
      }),
    };
  }
}

function carrySizes(from: Study, to: Study, sizes: Float64Array): Float64Array {
  const bySite = new Map(from.candidates.map(({ bus, type }, k) => [`${bus} ${type}`, sizes[k]]));
  return Float64Array.from(to.candidates, ({ bus, type }) => bySite.get(`${bus} ${type}`) ?? 0);
}

function carryFailures(from: Study, to: Study, failures: Failure[]): Failure[] {
  const statesByName = new Map(to.states.map(({ name }, state) => [name, state]));
  return failures.flatMap((failure) => {
    const state = statesByName.get(from.states[failure.state].name);
    return state === undefined ? [] : [{ ...failure, state }];
  });
}
