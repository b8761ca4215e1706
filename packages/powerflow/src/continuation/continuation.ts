import { SETTINGS } from '../settings.js';
import { AT_FIXED_LOADING, type Corrector, CurvePoint } from './corrector.js';
import type { SolvedTuple } from './loaded-tuple.js';

const CONTINUATION = SETTINGS.continuation;
const { steps: STEPS, location: LOCATION } = CONTINUATION;

/**
 * Why a curve ends. At a `fold` it turns back smoothly. At a `limit`, the regulated bus `pool` can neither hold
 * its voltage nor release it. `unsolved` has no solution within the limits of Q even at much less load.
 */
export type CurveEnd = { kind: 'horizon' | 'fold' | 'unsolved' } | { kind: 'limit'; pool: number };

export interface ContinuationOptions {
  /** The loading at which to stop if there is no nose before. */
  horizon: number;
  /** Is called with the corrector at each solution. With it, steps are short. */
  onPoint?: () => void;
  /** Stops at every change of mode, not only at those near the nose. */
  locatesLimits?: boolean;
}

/** Of the present step: where it is tried, and by regulated bus and last for the fold, how far off each event is. */
interface Bracket {
  step: number;
  distances: Float64Array;
}

/**
 * Continuation power flow. Each step predicts along the tangent and corrects with the modes as they are. If buses
 * have passed their limits by then, it first tries to switch them all. Where that fails or lands beyond the nose,
 * it finds the first event exactly. The determinant's sign tells the two sides of a nose apart.
 */
export class Continuation {
  private readonly from: CurvePoint;
  private readonly next: Int8Array;
  /** The place of the fold among the distances. */
  private readonly fold: number;
  private readonly startDistances: Float64Array;
  private readonly far: Bracket;
  private readonly distances: Float64Array;
  private stableSign = 1;

  constructor(private readonly corrector: Corrector) {
    this.from = new CurvePoint(corrector);
    this.fold = corrector.tuple.plants.length;
    this.next = new Int8Array(this.fold);
    this.distances = new Float64Array(this.fold + 1);
    this.startDistances = this.distances.slice();
    this.far = { step: 0, distances: this.distances.slice() };
  }

  /** Leaves the corrector at the end, linearised; at a limit, with that bus released. */
  follow(solved: SolvedTuple, { horizon, onPoint, locatesLimits }: ContinuationOptions): CurveEnd {
    const { corrector, from } = this;
    if (!this.start(solved, false) && !this.start({ ...solved, voltages: undefined }, true))
      return { kind: 'unsolved' };
    const longest = onPoint ? STEPS.drawn : 1;
    let [length, hasFailed] = [longest, false];
    this.accept(onPoint);
    for (let count = 0; count < STEPS.most && length > STEPS.least; count++) {
      if (from.loading >= horizon) return { kind: 'horizon' };
      const { spans, leading } = corrector.spansOf(from.tangent);
      const full = 1 / Math.max(spans, 1 / CONTINUATION.span.loading);
      const isLast = from.loading + length * full >= horizon;
      const step = isLast ? horizon - from.loading : length * full;
      const fixed = isLast || spans === 0 ? AT_FIXED_LOADING : leading;
      let outcome = this.step(step, fixed, !locatesLimits);
      // Where other units take over the added load, the curve has a corner at which the leading unknown may turn back.
      if (outcome === 'failed' && fixed !== AT_FIXED_LOADING && length < STEPS.overCorner)
        outcome = this.step(step, AT_FIXED_LOADING, !locatesLimits);
      if (outcome === 'failed') {
        [length, hasFailed] = [step / full / 2, true];
        continue;
      }
      if (outcome === 'whole' && isLast) corrector.loading = horizon;
      const end = outcome === 'whole' ? undefined : this.pass(outcome);
      this.accept(onPoint);
      if (end) return corrector.loading < horizon ? end : { kind: 'horizon' };
      if (!hasFailed) length = Math.min(longest, 2 * length);
      hasFailed = false;
    }
    // No step, however short, leads on.
    corrector.predict(from, 0);
    corrector.linearise();
    return { kind: from.loading < horizon ? 'fold' : 'horizon' };
  }

  /**
   * Where the tuple exceeds limits of Q, it may have a solution within them only at less load. Where units work
   * against each other, releasing them all at once leaves none to hold a voltage, so their ranges must narrow slowly.
   */
  private start(solved: SolvedTuple, byNarrowing: boolean): boolean {
    const { corrector, from } = this;
    corrector.start(solved);
    corrector.linearise();
    corrector.save(from);
    this.stableSign = corrector.system.sign;
    return CONTINUATION.starts.some((loading) => {
      corrector.predict(from, 0);
      corrector.loading = loading;
      const { start: rounds } = CONTINUATION.rounds;
      if (!(byNarrowing ? corrector.narrow(rounds) : corrector.correctWithLimits(AT_FIXED_LOADING, rounds)))
        return false;
      corrector.linearise();
      return this.isStable;
    });
  }

  private get isStable(): boolean {
    return this.corrector.system.sign === this.stableSign;
  }

  private accept(onPoint?: () => void): void {
    this.corrector.save(this.from);
    this.corrector.writeDistances(this.startDistances, this.next);
    onPoint?.();
  }

  /** Takes the whole step, or goes as far as the first event and returns its place among the distances. */
  private step(step: number, fixed: number, mayLeap: boolean): 'whole' | 'failed' | number {
    const { corrector, distances, far } = this;
    if (!this.tryStep(step, fixed)) return 'failed';
    const passed = distances.reduce((count, distance) => count + Number(distance < -LOCATION.tolerance), 0);
    if (passed === 0) return 'whole';
    far.step = step;
    far.distances.set(distances);
    if (mayLeap && this.isStable) {
      if (corrector.correctWithLimits(fixed, CONTINUATION.rounds.step)) {
        corrector.linearise();
        if (this.isStable && corrector.loading > this.from.loading) return 'whole';
      }
      if (passed > LOCATION.mostEvents && step > LOCATION.shortStep) return 'failed';
    }
    return this.locate(fixed);
  }

  /** Predicts, corrects with the modes of the last point, and writes the distances. */
  private tryStep(step: number, fixed: number): boolean {
    const { corrector, from, distances } = this;
    corrector.predict(from, step);
    if (!corrector.correct(fixed)) return false;
    corrector.linearise();
    corrector.writeDistances(distances, this.next);
    if (fixed === AT_FIXED_LOADING) return this.isStable;
    // dλ by the fixed unknown, as a share of that at the last point: it passes through 0 at a fold.
    const slope = from.tangent[fixed] / corrector.tangent[fixed];
    distances[this.fold] = LOCATION.foldScale * (this.isStable ? Math.abs(slope) : slope);
    return this.isStable ? corrector.loading > from.loading : slope < 0;
  }

  /** Regula falsi, in the Illinois form, on whichever distance reaches 0 first. */
  private locate(fixed: number): 'failed' | number {
    const { distances, far } = this;
    const near = { step: 0, distances: this.startDistances.slice() };
    near.distances[this.fold] = LOCATION.foldScale;
    let moved: Bracket | undefined;
    for (let iteration = 0; iteration < LOCATION.iterations; iteration++) {
      let [event, share] = [-1, Infinity];
      for (let k = 0; k < distances.length; k++) {
        if (!(far.distances[k] < 0)) continue;
        // A bus that has just changed its mode starts from 0, whichever way it goes.
        const before = near.distances[k];
        const own = before > LOCATION.tolerance ? before / (before - far.distances[k]) : LOCATION.fromZero;
        if (own < share) [event, share] = [k, own];
      }
      const step = near.step + share * (far.step - near.step);
      if (event < 0 || !this.tryStep(step, fixed)) return 'failed';
      const isBeyond = distances.some((distance) => distance < -LOCATION.tolerance);
      if (!isBeyond && distances[event] <= LOCATION.tolerance) return event;
      const [own, other] = isBeyond ? [far, near] : [near, far];
      own.step = step;
      own.distances.set(distances);
      if (moved === own && other.distances[event] ** 2 > (2 * LOCATION.tolerance) ** 2)
        other.distances[event] /= 2;
      moved = own;
    }
    return 'failed';
  }

  /** At an event: changes the mode of its bus, and says if the curve ends there. */
  private pass(event: number): CurveEnd | undefined {
    const { corrector } = this;
    if (event === this.fold) return { kind: 'fold' };
    const [before, after] = [corrector.modes, corrector.modes];
    after[event] = this.next[event];
    corrector.modes = after;
    corrector.linearise();
    if (this.isStable) return undefined;
    if (after[event] === 0) {
      corrector.modes = before;
      corrector.linearise();
    }
    // Where another plant holds the bus on, its distance from the set point says nothing about the end.
    const { plants } = corrector.tuple;
    const { modes } = corrector;
    const isHeld = plants.some(
      ({ place }, pool) => pool !== event && place === plants[event].place && modes[pool] === 0,
    );
    return isHeld ? { kind: 'fold' } : { kind: 'limit', pool: event };
  }
}
