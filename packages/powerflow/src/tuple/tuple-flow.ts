import { type Control, isDynamic, type Study } from '@var/model';
import { CapabilityLimits } from '../limits/capability-limits.js';
import { CurrentLimits } from '../limits/current-limits.js';
import type { Limit, LimitGroup } from '../limits/limit.js';
import { RegulationLimits } from '../limits/regulation-limits.js';
import { SlackLimits } from '../limits/slack-limits.js';
import { VoltageLimits } from '../limits/voltage-limits.js';
import { Adjoint } from './adjoint.js';
import { SUSCEPTANCE_SIGN, Tuple } from './tuple.js';
import { TupleSolver } from './tuple-solver.js';

/** An excess within this share of its tolerance is too close to call without the full accuracy of Newton. */
const CLOSE_CALL = 0.5;

/**
 * The power flow of any tuple of a study, with the excess of every limit and its gradient. All is in p.u.
 * and radians. A result depends on its arguments, on `setPoint` and on the last solve of normal operation
 * since; on nothing else, to the bit. The arrays are overwritten by the next solve.
 */
export class TupleFlow {
  /** The layout of a vector of settings. */
  readonly controls: Control[];
  readonly limits: Limit[];
  /** By bus; 0 at a bus that the outage cuts off. */
  readonly vm: Float64Array;
  readonly va: Float64Array;
  /** By limit: positive when violated, −Infinity where it does not apply in this state. */
  readonly excess: Float64Array;
  private readonly tuple: Tuple;
  private readonly solver: TupleSolver;
  private readonly adjoint: Adjoint;
  private readonly regulation: RegulationLimits;
  private readonly groups: { group: LimitGroup; first: number; excess: Float64Array }[] = [];
  /** The first `exceededCount` are the limits with a positive excess. */
  private readonly exceeded: Int32Array;
  private exceededCount = 0;
  private status: 'unsolved' | 'solved' | 'factored' = 'unsolved';

  constructor(readonly study: Study) {
    const tuple = new Tuple(study);
    this.tuple = tuple;
    this.controls = tuple.controls;
    this.solver = new TupleSolver(tuple);
    this.adjoint = new Adjoint(tuple);
    this.regulation = new RegulationLimits(tuple);
    const groups = [
      new VoltageLimits(tuple),
      new CurrentLimits(tuple),
      this.regulation,
      new CapabilityLimits(tuple),
      new SlackLimits(tuple),
    ];
    this.limits = groups.flatMap((group) => group.limits);
    this.exceeded = new Int32Array(this.limits.length);
    this.excess = new Float64Array(this.limits.length);
    let first = 0;
    for (const group of groups) {
      this.groups.push({ group, first, excess: this.excess.subarray(first, first + group.limits.length) });
      first += group.limits.length;
    }
    this.vm = new Float64Array(tuple.balance.size);
    this.va = new Float64Array(tuple.balance.size);
  }

  /** Moves to an operating point, with a size for each candidate, and forgets all earlier solutions. */
  setPoint(point: number, sizes: Float64Array): void {
    if (!this.study.points[point]) throw new RangeError(`The study has no operating point ${point}.`);
    requireLength('sizes', sizes, this.study.candidates.length);
    this.tuple.setPoint(point, sizes);
    this.solver.forgetNormal();
    this.status = 'unsolved';
  }

  /** Solves one state; 0, normal operation, should come first. After false, the results mean nothing. */
  solve(state: number, settings: Float64Array): boolean {
    if (this.tuple.point < 0) throw new Error('Call setPoint before solve.');
    if (!this.study.states[state]) throw new RangeError(`The study has no state ${state}.`);
    requireLength('settings', settings, this.controls.length);
    this.status = 'unsolved';
    this.tuple.enter(state, settings);
    if (!this.solver.solve()) return false;
    this.readResults();
    if (this.isCloseCall()) {
      if (!this.solver.newton.solve()) return false;
      this.readResults();
    }
    this.status = 'solved';
    return true;
  }

  /** The limits whose excess is above their tolerance, enforced or not. */
  violatedLimits(): number[] {
    this.requireSolution();
    const violated: number[] = [];
    for (let k = 0; k < this.exceededCount; k++) {
      const limit = this.exceeded[k];
      if (this.excess[limit] > this.limits[limit].tolerance) violated.push(limit);
    }
    return violated;
  }

  /** Writes the derivative of one excess by each setting; zeros for a limit that does not apply. */
  gradient(limit: number, out: Float64Array): void {
    const { jacobian } = this.solver.newton;
    this.requireSolution();
    requireLength('gradient', out, this.controls.length);
    if (this.status !== 'factored') jacobian.factor();
    this.status = 'factored';
    for (const { group, first, excess } of this.groups) {
      if (excess[limit - first] > -Infinity) group.differentiate(limit - first, this.adjoint);
    }
    this.adjoint.finish(jacobian.lu, out);
  }

  /** The regulating units and dynamic assets of a bus each stand at the same fraction of their range. */
  generatorOutput(generator: number): { p: number; q: number } {
    const { tuple, study } = this;
    this.requireSolution();
    if (!tuple.running[generator]) return { p: 0, q: 0 };
    const q = study.units[generator].regulating
      ? this.regulation.output(study.network.generators[generator].bus, 'generator', generator)
      : tuple.settings[tuple.placeOf('generator-q', generator)];
    return { p: tuple.activePower(generator), q };
  }

  /** The reactive power that a candidate injects. */
  assetOutput(candidate: number): number {
    const { type, bus } = this.study.candidates[candidate];
    this.requireSolution();
    if (isDynamic(type)) return this.regulation.output(bus, 'asset', candidate);
    const setting = this.tuple.settings[this.tuple.placeOf(type, candidate)];
    return (SUSCEPTANCE_SIGN[type] ?? 0) * setting * this.vm[bus] ** 2;
  }

  /** What more the regulating units could produce and absorb. A side without a limit, or past it, adds nothing. */
  reactiveReserve(): { up: number; down: number } {
    this.requireSolution();
    return this.regulation.reserve();
  }

  private readResults(): void {
    const { vm, va } = this;
    const { voltages, admittances } = this.tuple.balance;
    const { nodeOfBus } = admittances;
    for (let bus = 0; bus < nodeOfBus.length; bus++) {
      vm[bus] = voltages.vm[nodeOfBus[bus]];
      va[bus] = voltages.va[nodeOfBus[bus]];
    }
    for (const bus of this.study.states[this.tuple.state].lostBuses) vm[bus] = va[bus] = 0;
    for (const { group, excess } of this.groups) group.evaluate(excess);
    const { excess, exceeded } = this;
    let count = 0;
    for (let limit = 0; limit < excess.length; limit++) if (excess[limit] > 0) exceeded[count++] = limit;
    this.exceededCount = count;
  }

  /** Whether the tuple is secure or not hangs on an excess that is about its tolerance. */
  private isCloseCall(): boolean {
    let worst = 0;
    for (let k = 0; k < this.exceededCount; k++) {
      const { enforced, tolerance } = this.limits[this.exceeded[k]];
      if (enforced) worst = Math.max(worst, this.excess[this.exceeded[k]] / tolerance);
    }
    return Math.abs(worst - 1) < CLOSE_CALL;
  }

  private requireSolution(): void {
    if (this.status === 'unsolved') throw new Error('There are no results without a solve that converged.');
  }
}

function requireLength(name: string, values: Float64Array, length: number): void {
  if (values.length !== length)
    throw new RangeError(`Expected ${length} values as ${name}, got ${values.length}.`);
}
