import type { Status } from '../problem.js';
import { SETTINGS, type Settings } from '../settings.js';
import type { ScaledForm } from './form/scaled-form.js';
import type { Iterate } from './iterate.js';
import { maxNorm } from './vectors.js';

/** Counts and reports the iterations of both phases, and says when the solve is over. */
export class Monitor {
  iterations = -1;
  private acceptableStreak = 0;

  constructor(
    private readonly form: ScaledForm,
    private readonly settings: Settings,
  ) {}

  /** The last μ: low enough that its central path is within the tolerances. */
  get leastBarrier(): number {
    const { tolerance, finalBarrier } = this.settings;
    return (
      finalBarrier ||
      Math.min(tolerance, SETTINGS.termination.unscaled.complementarity * this.form.objectiveScale) / 11
    );
  }

  judge(iterate: Iterate): Status | undefined {
    const interruption = this.count(iterate, iterate);
    if (interruption === 'stopped') return interruption;
    if (this.isWithin(iterate, 1)) return 'optimal';
    this.acceptableStreak = this.isAcceptable(iterate) ? this.acceptableStreak + 1 : 0;
    if (this.acceptableStreak >= SETTINGS.termination.acceptable.iterations) return 'acceptable';
    const { x, objective } = iterate.point;
    return maxNorm(x) > SETTINGS.termination.diverged ||
      (objective < -SETTINGS.termination.diverged && this.isFeasible(iterate))
      ? 'diverging'
      : interruption;
  }

  /** Counts an iteration of `phase`, which has brought the problem's own iterate to `main`. */
  count(main: Iterate, phase: Iterate): 'stopped' | 'iteration-limit' | undefined {
    const { form, settings } = this;
    this.iterations++;
    const goesOn = settings.onIteration?.({
      iteration: this.iterations,
      objective: main.point.objective / form.objectiveScale,
      primalError: form.unscaledViolation(main.point.rows),
      dualError: phase.dualError,
      barrier: phase.barrier,
    });
    if (goesOn === false) return 'stopped';
    return this.iterations + 1 > settings.maxIterations ? 'iteration-limit' : undefined;
  }

  isAcceptable(iterate: Iterate): boolean {
    return this.isWithin(iterate, SETTINGS.termination.acceptable.toleranceFactor);
  }

  isFeasible(iterate: Iterate): boolean {
    return this.form.unscaledViolation(iterate.point.rows) <= this.settings.feasibilityTolerance;
  }

  private isWithin(iterate: Iterate, factor: number): boolean {
    const { tolerance, finalBarrier } = this.settings;
    const unit = factor * this.form.objectiveScale;
    return (
      iterate.error(finalBarrier) <= factor * tolerance &&
      iterate.dualError <= unit * SETTINGS.termination.unscaled.dualError &&
      iterate.complementarityError(finalBarrier) <= unit * SETTINGS.termination.unscaled.complementarity &&
      this.isFeasible(iterate)
    );
  }
}
