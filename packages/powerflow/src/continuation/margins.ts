import type { Study } from '@var/model';
import { SETTINGS } from '../settings.js';
import type { Tuple } from '../tuple/tuple.js';
import type { TupleSolver } from '../tuple/tuple-solver.js';
import { LoadCurve, type Nose, type PvCurve } from './load-curve.js';
import { areEqual, LoadedTuple, type SolvedTuple } from './loaded-tuple.js';

/** What is known of normal operation at one horizon. */
interface Normal extends SolvedTuple {
  horizon: number;
  nose: Nose | undefined;
  /** Whether the loaded copy has solved it at the horizon. Unknown until a contingency asks. */
  isLoaded?: boolean;
}

/**
 * The load margin of whichever tuple a power flow has just solved. A contingency first gets one power flow at the
 * horizon, from normal operation at that load, which costs as little as its own. Only if that fails does it get a curve.
 */
export class Margins {
  private readonly study: Study;
  private readonly curve: LoadCurve;
  private loaded: LoadedTuple | undefined;
  private normal: Normal | undefined;
  /** Whether the curve stands at the nose of the present tuple. */
  private isAtNose = false;

  constructor(
    private readonly tuple: Tuple,
    private readonly solver: TupleSolver,
    private readonly plain: boolean,
  ) {
    this.study = tuple.study;
    this.curve = new LoadCurve(tuple.study, plain);
  }

  /** By a curve alone, which costs least for a tuple by itself. */
  followToNose(horizon: number, isSolved: boolean): Nose | undefined {
    const nose = this.curve.findNose(this.start(isSolved), { horizon });
    this.isAtNose = nose !== undefined;
    return nose;
  }

  /** Of a solved tuple. Nothing if the load can rise by `horizon`. */
  findNose(horizon: number): Nose | undefined {
    this.isAtNose = false;
    const normal = this.normalAt(horizon);
    if (normal && this.tuple.state === 0 && areEqual(normal.settings, this.tuple.settings))
      return normal.nose;
    if (normal && this.tuple.state > 0 && this.solvesAtHorizon(normal)) return undefined;
    this.isAtNose = true;
    return this.curve.findNose(this.start(true), { horizon });
  }

  trace(horizon: number, isSolved: boolean, locatesLimits: boolean): PvCurve {
    this.isAtNose = false;
    return this.curve.trace(this.start(isSolved), { horizon, locatesLimits });
  }

  /** After `findNose` has found one before this horizon. */
  marginSlopes(horizon: number, out: Float64Array): void {
    if (!this.isAtNose) this.curve.findNose(this.start(true), { horizon });
    this.isAtNose = true;
    this.curve.marginSlopes(out, (this.solver.normal ?? this.tuple.balance.voltages).vm);
  }

  private start(isSolved: boolean): SolvedTuple {
    const { point, sizes, state, settings, balance, switchedShunts } = this.tuple;
    const { normal, normalShunts } = this.solver;
    const voltages = isSolved ? balance.voltages : normal;
    const shunts = isSolved ? switchedShunts.addedByNode(balance) : normalShunts;
    return { point, sizes, state, settings, voltages, shunts };
  }

  private normalAt(horizon: number): Normal | undefined {
    const { point, sizes } = this.tuple;
    const { normal: voltages, normalSettings: settings, normalShunts: shunts } = this.solver;
    const known = this.normal;
    if (!voltages) return undefined;
    const isKnown = known?.point === point && known.horizon === horizon;
    if (isKnown && areEqual(known.sizes, sizes) && areEqual(known.settings, settings)) return known;
    const solved = { point, sizes: sizes.slice(), state: 0, settings: settings.slice(), voltages, shunts };
    this.normal = { ...solved, horizon, nose: this.curve.findNose(solved, { horizon }) };
    if (!this.normal.nose && this.study.states.length > 1) {
      this.loaded ??= new LoadedTuple(this.study, this.plain);
      this.loaded.parts.tuple.balance.initialVoltages.copy(this.curve.voltages);
    }
    return this.normal;
  }

  private solvesAtHorizon(normal: Normal): boolean {
    const { loaded } = this;
    if (normal.nose || !loaded) return false;
    const { tuple, solver } = loaded.parts;
    if (normal.isLoaded === undefined) {
      solver.forgetNormal();
      loaded.enter(normal, normal.horizon);
      normal.isLoaded = solver.solve(0);
    }
    if (!normal.isLoaded) return false;
    loaded.enter(this.start(true), normal.horizon);
    if (!solver.solve(0, true)) return false;
    // A solution far from the tuple's own may lie on another curve.
    const [before, after] = [this.tuple.balance.voltages.vm, tuple.balance.voltages.vm];
    for (let node = 0; node < before.length; node++)
      if (before[node] - after[node] > SETTINGS.margin.largestFall && tuple.balance.free[2 * node + 1])
        return false;
    return true;
  }
}
