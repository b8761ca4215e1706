import { debuglog } from 'node:util';
import { NEGLIGIBLE_SIZE, type PointSettings } from '@var/model';
import { isBank, withinRange } from '../settings.js';
import { type ContingencyAnalysis, violationOf, type WatchedPoint } from './contingency-analysis.js';
import type { SetAside } from './exceptions.js';
import type { Layout } from './layout.js';
import { loadHighs } from './linear-program.js';
import { type AgedRow, PointModel, type Trial } from './point-model.js';
import { worthsOf } from './pricing.js';
import type { Excess } from './scan.js';
import { LINEAR } from './settings.js';
import type { Place } from './step-problem.js';
import { type Step, StepProgram } from './step-program.js';

export interface DescentRequest {
  points: WatchedPoint[];
  sizes: Float64Array;
  lower: Float64Array;
  upper: Float64Array;
  exceptions: SetAside[];
  excessPrice: number;
  /** `security` ends at the first secure settings; `cost` goes on to the cheapest. */
  goal: 'security' | 'cost';
  /** Gives up as soon as a step cannot halve the excess. */
  isHasty?: boolean;
  radius: number;
  inSteps: boolean;
  mayMove: boolean;
}

export interface DescentPoint extends WatchedPoint {
  /** The watched states that fail, the worst first. */
  insecure: number[];
  /** The limits that are exceeded or tight, the worst first. */
  tight: Excess[];
  /** From the last LP that sought savings, in the layout's costs: the limits with a price, and the worth of each size here. */
  binding: (Excess & { price: number })[];
  sizeWorths: { candidate: number; worth: number }[];
}

export interface Descent {
  points: DescentPoint[];
  sizes: Float64Array;
  /** Whether all watched states hold. */
  secure: boolean;
}

/** Hands the slopes of one descent of a single point on to the next, of a similar one. */
export interface SlopeMemory {
  rows: AgedRow[];
}

const debug = debuglog('var');

/**
 * Sequential linear programming in a trust region, over the watched states of some operating points. Power flows
 * are its only model of the grid: they give the slopes of each LP, and judge each step.
 */
export async function descend(
  analysis: ContingencyAnalysis,
  layout: Layout,
  request: DescentRequest,
  memory?: SlopeMemory,
): Promise<Descent> {
  const models = await Promise.all(
    request.points.map((at) =>
      PointModel.start(analysis, layout, request.exceptions, at, request.sizes, memory?.rows),
    ),
  );
  const search = new Search(layout, request, models);
  if (search.violation < Infinity) {
    if (request.goal === 'cost') await search.run('cost', request.radius);
    await search.run('security', request.goal === 'cost' ? LINEAR.radius.later : request.radius);
  }
  search.forgetProgram();
  if (memory) memory.rows = models[0].rows;
  return search.best();
}

class Search {
  private sizes: Float64Array;
  private prices: Pick<DescentPoint, 'binding' | 'sizeWorths'>[];
  /** The last LP, for as long as only rows are added to it. */
  private program: StepProgram | undefined;
  private cheapest: Descent | undefined;
  private moved: Place[] = [];
  private readonly leastCost: number;
  private readonly isFixed: boolean;

  constructor(
    private readonly layout: Layout,
    private readonly request: DescentRequest,
    private readonly models: PointModel[],
  ) {
    this.sizes = request.sizes;
    this.prices = models.map(() => ({ binding: [], sizeWorths: [] }));
    this.leastCost = layout.costOf(request.lower);
    this.isFixed = request.lower.every((size, k) => size === request.upper[k]);
  }

  get violation(): number {
    return this.models.reduce((sum, model) => sum + model.violation, 0);
  }

  private get isSecure(): boolean {
    return this.models.every((model) => model.insecure.length === 0);
  }

  private costOf(sizes: Float64Array): number {
    return this.layout.costOf(sizes) - this.leastCost;
  }

  async run(goal: DescentRequest['goal'], firstRadius: number): Promise<void> {
    const { models, request } = this;
    this.forgetProgram();
    let radius = firstRadius;
    let [rejections, collapses, lastReached] = [0, 0, Infinity];
    let merits: number[] = [];
    // Old slopes serve for as long as their steps do what they promise.
    let isRough = goal === 'security';
    for (let steps = 0; steps < LINEAR.mostSteps && this.violation < Infinity; steps++) {
      const [cost, violation] = [this.costOf(this.sizes), this.violation];
      if (this.isSecure && (goal === 'security' || cost < NEGLIGIBLE_SIZE)) return;
      if (this.isSecure && !(this.cheapest && this.costOf(this.cheapest.sizes) <= cost))
        this.cheapest = this.result();
      if (rejections === 0) await Promise.all(models.map((model) => model.linearise(isRough)));
      const step = await this.solveStep(goal, radius, cost, violation);
      if (!step) return;
      if (request.isHasty && step.violation > violation / 2 && steps > 1) {
        if (await this.renewSupports(true)) continue;
        return;
      }

      // The LP must never trade security for cost. Its steps are judged by what an excess really costs, though, or
      // the second-order errors of a good step would reject it.
      const dearest = models.reduce(
        (most, { rows }) => rows.reduce((more, { price }) => Math.max(more, price), most),
        0,
      );
      const isJudgedStrictly = goal === 'security' || request.inSteps || dearest === 0;
      const price = isJudgedStrictly ? request.excessPrice : Math.min(request.excessPrice, 2 * dearest);
      const costWeight = goal === 'security' && step.violation < violation / 2 ? 0 : 1;
      const merit = costWeight * cost + price * violation;
      const promised = merit - costWeight * this.costOf(step.sizes) - price * step.violation;
      const isSlow =
        merits.length > LINEAR.stall.steps &&
        merits[merits.length - 1 - LINEAR.stall.steps] - merits[merits.length - 1] <
          LINEAR.stall.share * request.excessPrice * violation + LINEAR.stalledSaving * cost;
      const leastPromise =
        LINEAR.leastSaving * costWeight * cost + (LINEAR.stall.share / 10) * price * violation;
      if (!(promised > leastPromise) || isSlow || radius < LINEAR.radius.least) {
        if (isRough) {
          this.forgetProgram();
          [isRough, rejections] = [false, 0];
          continue;
        }
        if (!(await this.escape(price, merit))) return;
        [radius, rejections, merits] = [Math.max(radius, LINEAR.radius.later), 0, []];
        continue;
      }

      const trials = await this.try(step.settings, step.sizes);
      const reached = trials.reduce((sum, { scan }) => sum + violationOf(scan), 0);
      const achieved = (merit - costWeight * this.costOf(trials[0].sizes) - price * reached) / promised;
      debug(
        'LP %s: cost %d, excess %d → %d (expected %d), radius %d, price %d, %d rows, achieved %d',
        goal,
        ...[
          cost,
          violation,
          reached,
          step.violation,
          radius,
          price,
          models.reduce((sum, { rows }) => sum + rows.length, 0),
          achieved,
        ].map((value) => Number(value.toPrecision(4))),
      );
      if (achieved > 0.05) {
        this.accept(trials);
        if (achieved > 0.7 && rejections < 1)
          radius = Math.min(LINEAR.radius.largest, Math.max(radius, 2 * step.length));
        else if (achieved < 0.3) radius *= 0.7;
        isRough = goal === 'security' && achieved > 0.6;
        [rejections, lastReached] = [0, Infinity];
        merits.push(this.costOf(this.sizes) + (step.violation > 0 ? request.excessPrice : price) * reached);
        if (await this.renewSupports(false)) merits = [];
      } else {
        const unseen = await Promise.all(models.map((model, k) => model.learnFrom(trials[k])));
        if (reached === Infinity) {
          this.forgetProgram();
          if (++collapses >= LINEAR.collapse.trials && this.isSecure) return;
        }
        // Limits that had no row say nothing against the length of the step.
        if (unseen.reduce((sum, own) => sum + own) > (reached - step.violation) / 2) {
          rejections ||= 0.5;
          continue;
        }
        if (rejections++ < 2 && (reached < 0.7 * lastReached || rejections === 1)) {
          lastReached = reached;
          continue;
        }
        for (const model of models) model.lowerCuts();
        radius = Math.min(radius, step.length) / 2;
        this.forgetProgram();
      }
    }
  }

  forgetProgram(): void {
    this.program?.dispose();
    this.program = undefined;
  }

  /** The search may end on settings that are dearer than some that it has passed, or even insecure. */
  best(): Descent {
    const [last, { cheapest }] = [this.result(), this];
    if (!cheapest || (last.secure && this.costOf(last.sizes) <= this.costOf(cheapest.sizes))) return last;
    return { ...cheapest, points: cheapest.points.map((at, k) => ({ ...at, ...this.prices[k] })) };
  }

  private result(): Descent {
    const points = this.models.map((model, k) => ({
      ...model.watched,
      insecure: model.insecure,
      tight: model.accepted.scan.near.filter(({ excess }) => excess > LINEAR.tightExcess),
      ...this.prices[k],
    }));
    return { points, sizes: this.sizes, secure: this.isSecure };
  }

  private async solveStep(
    goal: DescentRequest['goal'],
    radius: number,
    cost: number,
    violation: number,
  ): Promise<Step | undefined> {
    const { layout, models, request, sizes } = this;
    const { lower, upper, excessPrice, inSteps, mayMove } = request;
    const points = models.map(({ point, accepted, rows }) => ({
      point,
      settings: accepted.settings,
      normalVm: accepted.scan.normalVm as Float64Array,
      rows,
    }));
    // What removing the excess may cost: about a p.u. of the cheapest candidate for a tenth of a p.u. of voltage.
    const stake = this.isFixed
      ? excessPrice * Math.max(violation, LINEAR.margin)
      : cost + Math.max((excessPrice / 30) * violation, 1e-3);
    const movePrice = stake * (goal === 'cost' ? LINEAR.movePrice.saving : LINEAR.movePrice.restoring);
    const margin = this.isFixed ? LINEAR.margin : 0;
    this.program ??= new StepProgram(await loadHighs(), layout, {
      likely: this.moved,
      points,
      sizes,
      lower,
      upper: this.isFixed ? lower : upper,
      radius,
      excessPrice,
      movePrice: this.isFixed ? movePrice / 10 : movePrice,
      margin,
      inSteps,
      mayMove,
    });
    const step = this.program.solve();
    if (!step) return undefined;
    this.moved = step.moved;
    if (goal === 'cost' || (request.goal === 'security' && !this.isFixed)) this.notePrices();
    const settings = step.settings.map((own) => withinRange(layout.controls, upper, own));
    return { ...step, settings, sizes: this.withBanksAsUsed(step.sizes, settings) };
  }

  private notePrices(): void {
    const { layout, sizes } = this;
    this.prices = this.models.map(({ rows }) => {
      const worths = worthsOf(rows, layout);
      return {
        binding: rows
          .filter(({ price }) => price > 0)
          .map(({ state, limit, excess, price }) => ({ state, limit, excess, price })),
        sizeWorths: [...sizes.keys()]
          .filter((candidate) => sizes[candidate] > 0)
          .map((candidate) => {
            const place = layout.controlOf[candidate];
            const byState = this.request.mayMove
              ? rows.reduce((sum, row) => sum + Math.max(0, -row.price * row.slopes[place]), 0)
              : worths[place];
            return {
              candidate,
              worth: isBank(layout.controls[place]) ? byState : worths[layout.sizePlace(candidate)],
            };
          }),
      };
    });
  }

  /** A bank is as large as its highest setting. One that would be next to nothing is switched off. */
  private withBanksAsUsed(given: Float64Array, settings: PointSettings[]): Float64Array {
    const sizes = given.slice();
    const vectors = settings.flatMap(({ normal, moves }) => [normal, ...moves.map(({ values }) => values)]);
    this.layout.controls.forEach((control, place) => {
      if (!isBank(control)) return;
      let size = this.request.lower[control.index];
      for (const values of vectors) {
        if (values[place] < 2 * NEGLIGIBLE_SIZE) values[place] = 0;
        size = Math.max(size, values[place]);
      }
      sizes[control.index] = size;
    });
    return sizes;
  }

  private try(settings: PointSettings[], sizes: Float64Array): Promise<Trial[]> {
    return Promise.all(this.models.map((model, k) => model.try(settings[k], sizes)));
  }

  private accept(trials: Trial[]): void {
    this.forgetProgram();
    for (const [k, model] of this.models.entries()) model.accept(trials[k]);
    this.sizes = trials[0].sizes;
  }

  private async renewSupports(isStalled: boolean): Promise<boolean> {
    this.forgetProgram();
    return (await Promise.all(this.models.map((model) => model.renewSupports(isStalled)))).includes(true);
  }

  /** Where the LP sees no way on, looks for one that its slopes cannot show. */
  private async escape(price: number, merit: number): Promise<boolean> {
    const { models, sizes } = this;
    if (await this.renewSupports(true)) return true;
    if (!this.layout.study.releasesVoltage) return false;
    // Worth it if 10 Mvar would gain a thousandth.
    const settings = models.map((model) => model.recapturingSettings(0.01 * merit));
    if (settings.every((own) => !own)) return false;
    const trials = await this.try(
      settings.map((own, k) => own ?? models[k].accepted.settings),
      sizes,
    );
    const reached = trials.reduce((sum, { scan }) => sum + violationOf(scan), 0);
    debug('Set points of released buses: excess %d → %d', this.violation, reached);
    if (price * (reached - this.violation) > merit) return false;
    this.accept(trials);
    for (const model of models) model.dropCuts();
    return true;
  }
}
