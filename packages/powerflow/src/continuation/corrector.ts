import { Voltages } from '../equations/voltages.js';
import { ReactiveLimits } from '../outer-loops/reactive-limits.js';
import { SharedMismatch } from '../outer-loops/shared-mismatch.js';
import { SETTINGS } from '../settings.js';
import type { Tuple } from '../tuple/tuple.js';
import { BorderedSystem } from './bordered-system.js';
import type { LoadedTuple, SolvedTuple } from './loaded-tuple.js';

const { corrector: CORRECTOR, span: SPAN } = SETTINGS.continuation;

/** In place of an unknown: the loading is what stays fixed. */
export const AT_FIXED_LOADING = -1;

/** A solution on the curve, to which the corrector can return. */
export class CurvePoint {
  readonly voltages: Voltages;
  readonly tangent: Float64Array;
  readonly sharedPower: Float64Array;
  modes: Int8Array = new Int8Array(0);
  loading = 0;

  constructor({ tuple, tangent }: Corrector) {
    this.voltages = new Voltages(tuple.balance.size);
    this.tangent = new Float64Array(tangent.length);
    this.sharedPower = new Float64Array(tuple.referenceNodes.length);
  }
}

/**
 * Newton's method on F(x, λ) = 0, where the loading λ is an unknown and one entry of x stays fixed in its place.
 * With the tangent t = dx/dλ, a step is Δx = J⁻¹·m + Δλ·t, and Δλ is what leaves that entry as it is.
 */
export class Corrector {
  readonly tuple: Tuple;
  readonly system: BorderedSystem;
  /** d(va, ln vm, σ)/dλ, as of `linearise`. */
  readonly tangent: Float64Array;
  /** The loop that this class does the work of. Slopes need it back. */
  readonly sharing: SharedMismatch | undefined;
  loading = 0;
  private readonly reactiveLimits: ReactiveLimits;
  private readonly work: Float64Array;
  private readonly changed: number[] = [];

  constructor(readonly loaded: LoadedTuple) {
    const { tuple, solver } = loaded.parts;
    const { loops } = tuple.balance;
    this.tuple = tuple;
    this.reactiveLimits = loops.find((loop) => loop instanceof ReactiveLimits) as ReactiveLimits;
    this.sharing = loops.find((loop) => loop instanceof SharedMismatch);
    if (this.sharing) loops.splice(loops.indexOf(this.sharing), 1);
    this.system = new BorderedSystem(tuple, solver.newton.jacobian);
    [this.tangent, this.work] = [0, 1].map(() => new Float64Array(this.system.length));
  }

  get modes(): Int8Array {
    return this.reactiveLimits.snapshot();
  }

  set modes(modes: Int8Array) {
    this.reactiveLimits.restore(modes);
    this.tuple.holdVoltages();
  }

  /** Takes over a solution without added load. A bus that is off its set point stands at a limit. */
  start(solved: SolvedTuple): void {
    const { balance, plants, nodeOfControl } = this.tuple;
    const { voltages, settings } = solved;
    this.loading = 0;
    this.loaded.enter(solved, 0);
    balance.voltages.copy(voltages ?? balance.initialVoltages);
    for (const loop of balance.loops) loop.start('cold');
    this.modes = Int8Array.from(plants, ({ place, isShared }) => {
      const gap = voltages ? settings[place] - voltages.vm[nodeOfControl[place]] : 0;
      return isShared && Math.abs(gap) < SETTINGS.remote.heldWithin ? 0 : Math.sign(gap);
    });
    this.system.estimateSharedPower();
  }

  save(point: CurvePoint): void {
    const { balance, participation } = this.tuple;
    point.voltages.copy(balance.voltages);
    point.tangent.set(this.tangent);
    if (participation) point.sharedPower.set(participation.power);
    [point.modes, point.loading] = [this.modes, this.loading];
  }

  /** Goes to a point, and on along its tangent until the loading is higher by `step`. */
  predict(from: CurvePoint, step: number): void {
    const { balance, participation } = this.tuple;
    balance.voltages.copy(from.voltages);
    participation?.power.set(from.sharedPower);
    this.system.advance(from.tangent, step);
    this.modes = from.modes;
    this.loading = from.loading + step;
  }

  /** Returns whether it finds the curve, with the modes as they are. Factors serve on while they converge fast. */
  correct(fixed: number, tolerance: number = CORRECTOR.tolerance): boolean {
    const { system, work, tangent } = this;
    const goal = Math.max(tolerance, this.loaded.parts.solver.newton.tolerance);
    for (let factorisations = 0, last = 0; ; ) {
      const mismatch = this.mismatch();
      if (mismatch < goal) return true;
      if (!(mismatch < SETTINGS.newton.hopelessMismatch)) return false;
      if (mismatch > CORRECTOR.slowRate * last) {
        if (factorisations++ === CORRECTOR.factorisations || (factorisations > 2 && mismatch > last))
          return false;
        if (fixed === AT_FIXED_LOADING) system.factor();
        else this.linearise();
      }
      last = mismatch;
      system.solve(work);
      const more = fixed === AT_FIXED_LOADING ? 0 : -work[fixed] / tangent[fixed];
      if (more !== 0) for (let k = 0; k < work.length; k++) work[k] += more * tangent[k];
      const spans = this.spansOf(work).spans;
      if (!(spans < CORRECTOR.hopelessSpans)) return false;
      const length = Math.min(1, 1 / spans);
      system.advance(work, length);
      this.loading += length * more;
    }
  }

  /** Like `correct`, while buses reach their limits and leave them. */
  correctWithLimits(fixed: number, rounds: number): boolean {
    const { exactDeadband, cyclingFrom } = SETTINGS.outerLoops;
    const isStable = (round: number) => {
      this.changed.length = 0;
      const verdicts = this.tuple.balance.loops.map((loop) =>
        loop.check?.(exactDeadband, round >= cyclingFrom, this.changed),
      );
      return !verdicts.includes('unstable');
    };
    for (let round = 0; round < rounds; round++) {
      if (!this.correct(fixed, CORRECTOR.roundTolerance)) return false;
      if (!isStable(round)) continue;
      if (!this.correct(fixed)) return false;
      if (isStable(round)) return true;
    }
    return false;
  }

  /** Like `correctWithLimits` at a fixed loading, from ranges of Q that are wide at first. */
  narrow(rounds: number): boolean {
    const { widest, factor, steps } = SETTINGS.release.narrowing;
    let isSolved = true;
    for (let step = 0; step <= steps && isSolved; step++) {
      this.reactiveLimits.widen(step < steps ? widest * factor ** step : 0);
      isSolved = this.correctWithLimits(AT_FIXED_LOADING, rounds);
    }
    this.reactiveLimits.widen(0);
    return isSolved;
  }

  /** Factors the Jacobian here, and finds the tangent. */
  linearise(): void {
    const { system, tangent, work } = this;
    // The schedule is piecewise linear in the loading, but a limit of Q may follow the dispatch in any way.
    this.loaded.addedLoad.apply(this.loading + CORRECTOR.difference);
    system.mismatch(tangent);
    this.mismatch();
    for (let k = 0; k < tangent.length; k++) tangent[k] = (tangent[k] - work[k]) / CORRECTOR.difference;
    system.factor();
    system.solve(tangent);
  }

  /** The length of a step in spans, and the unknown that moves furthest by that measure. */
  spansOf(step: Float64Array): { spans: number; leading: number } {
    let [spans, leading] = [0, 0];
    for (let k = 0; k < 2 * this.tuple.balance.size; k++) {
      const own = Math.abs(step[k]) / (k & 1 ? SPAN.magnitude : SPAN.angle);
      if (!(own <= spans)) {
        spans = own;
        leading = k;
      }
    }
    return { spans, leading };
  }

  /**
   * By regulated bus: how far it is from changing its mode, in p.u. of voltage or its like; negative beyond.
   * `next` gets the mode that it would take.
   */
  writeDistances(out: Float64Array, next: Int8Array): void {
    const { regulation } = this.loaded.parts;
    const { balance, settings } = this.tuple;
    const { modes } = this;
    out.fill(Infinity);
    this.reactiveLimits.shared?.writeDistances(out, next, SETTINGS.continuation.voltagePerReactive);
    for (const pool of regulation.releasing) {
      const node = regulation.nodes[pool];
      if (regulation.isVariable[pool]) regulation.update(pool);
      const [min, max] = [regulation.min[pool], regulation.max[pool]];
      if (max - min < SETTINGS.release.noRange) continue;
      if (modes[pool] !== 0) {
        out[pool] = modes[pool] * (settings[pool] - balance.voltages.vm[node]);
        next[pool] = 0;
        continue;
      }
      const q = balance.shortfall(2 * node + 1);
      out[pool] = SETTINGS.continuation.voltagePerReactive * Math.min(max - q, q - min);
      next[pool] = max - q < q - min ? 1 : -1;
    }
  }

  private mismatch(): number {
    this.loaded.addedLoad.apply(this.loading);
    return this.system.mismatch(this.work);
  }
}
