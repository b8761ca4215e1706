import type { Admittances } from '../equations/admittances.js';
import { Broyden } from '../equations/broyden.js';
import { solveFromFlat } from '../equations/flat-start.js';
import { Newton } from '../equations/newton.js';
import { Voltages } from '../equations/voltages.js';
import { losesPower, type Tuple } from './tuple.js';

/**
 * In a weak area with large banks, the Jacobian is near singular until the active power has found its new
 * path, and a full step misses a stable solution by several p.u. So the angles go first, and then short steps.
 */
const DAMPED = { angleSteps: 2, angleReach: 0.5, reach: 0.1, steps: 30 };

/**
 * Finds the voltages of a tuple. Normal operation is plain Newton from the grid file's voltages.
 * A contingency starts from normal operation and its factors, and only Newton from that start
 * may declare it diverged.
 */
export class TupleSolver {
  readonly newton: Newton;
  private readonly broyden: Broyden;
  /** The last solution of normal operation at this point, if it converged, and its settings. */
  private hasNormal = false;
  private readonly normalVoltages: Voltages;
  private readonly normalSettings: Float64Array;
  /** By state, once needed: the rows of the factors that its outage changes. */
  private readonly rowsByState: (Int32Array | undefined)[];

  constructor(private readonly tuple: Tuple) {
    this.newton = new Newton(tuple.balance);
    this.broyden = new Broyden(tuple.balance, this.newton.jacobian);
    this.normalVoltages = new Voltages(tuple.balance.size);
    this.normalSettings = new Float64Array(tuple.controls.length);
    this.rowsByState = tuple.study.states.map(() => undefined);
  }

  forgetNormal(): void {
    this.hasNormal = false;
  }

  solve(): boolean {
    if (this.tuple.state === 0) return this.solveNormal();
    if (!this.hasNormal) return this.solveCold();
    this.startFrom(this.normalVoltages);
    if (this.broyden.solve(this.changedRows())) return true;
    this.startFrom(this.normalVoltages);
    if (this.newton.solve()) return true;
    if (!this.tuple.study.dampedFlows) return false;
    this.startFrom(this.normalVoltages);
    for (let step = 0; step < DAMPED.angleSteps; step++) this.newton.stepIn('angles', DAMPED.angleReach);
    return this.newton.solveDamped(DAMPED.reach, DAMPED.steps);
  }

  private solveNormal(): boolean {
    const { newton } = this;
    const { balance, settings } = this.tuple;
    if (this.hasNormal && this.hasNormalSettings()) {
      balance.voltages.copy(this.normalVoltages);
      return newton.solve();
    }
    const before = newton.iterations;
    this.hasNormal = this.solveCold();
    if (!this.hasNormal) return false;
    // The factors of the last step are near enough to the solution, if there was a step.
    if (newton.iterations === before) newton.jacobian.factor();
    newton.jacobian.keep();
    this.normalVoltages.copy(balance.voltages);
    this.normalSettings.set(settings);
    return true;
  }

  private solveCold(): boolean {
    const { initialVoltages } = this.tuple.balance;
    this.startFrom(initialVoltages);
    if (this.newton.solve()) return true;
    this.startFrom(initialVoltages);
    return solveFromFlat(this.newton);
  }

  private startFrom(voltages: Voltages): void {
    this.tuple.balance.voltages.copy(voltages);
    this.tuple.holdVoltages();
  }

  private hasNormalSettings(): boolean {
    const { settings } = this.tuple;
    for (let k = 0; k < settings.length; k++) if (settings[k] !== this.normalSettings[k]) return false;
    return true;
  }

  /** The rows that differ from normal operation, unless the change is more than the loss of branches. */
  private changedRows(): Int32Array | undefined {
    const { study, state, balance } = this.tuple;
    if (losesPower(study.states[state]) || !this.hasNormalSettings()) return undefined;
    this.rowsByState[state] ??= rowsOfBranches(balance.admittances, study.states[state].outBranches);
    return this.rowsByState[state];
  }
}

function rowsOfBranches({ pattern, nodeOfEnd }: Admittances, branches: number[]): Int32Array {
  return pattern.rowsAffectedBy(
    branches.flatMap((branch) => [nodeOfEnd[2 * branch], nodeOfEnd[2 * branch + 1]]),
  );
}
