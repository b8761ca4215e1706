import type { Study } from '@var/model';
import type { Voltages } from '../equations/voltages.js';
import { SETTINGS } from '../settings.js';
import { Adjoint } from '../tuple/adjoint.js';
import { Continuation, type ContinuationOptions, type CurveEnd } from './continuation.js';
import { Corrector } from './corrector.js';
import { LoadedTuple, type SolvedTuple } from './loaded-tuple.js';

/** The end of a P-V curve. */
export interface Nose {
  /** The share by which every load can rise. It is negative where the units' limits of Q do not carry the load as it is. */
  margin: number;
  /** A smooth `fold`, or a `limit` of Q that ends the curve. If `unsolved`, not even `margin` has a solution. */
  kind: 'fold' | 'limit' | 'unsolved';
  /** The bus whose voltage moves fastest at a fold, or whose units reach their limit. */
  bus: number;
}

/** The solutions of a tuple as its load rises. */
export interface PvCurve {
  /** Absent if the curve reaches the horizon. */
  nose?: Nose;
  points: { loading: number; vm: Float64Array }[];
  /** The buses whose units or assets stand at a limit of Q at the end, in the order in which they reached it. */
  limited: { bus: number; side: 'min' | 'max'; loading: number }[];
}

/** Follows tuples to their noses, in equations of its own. */
export class LoadCurve {
  private readonly corrector: Corrector;
  private readonly continuation: Continuation;
  private readonly adjoint: Adjoint;
  private end: CurveEnd = { kind: 'unsolved' };

  constructor(study: Study, plain: boolean) {
    this.corrector = new Corrector(new LoadedTuple(study, plain));
    this.continuation = new Continuation(this.corrector);
    this.adjoint = new Adjoint(this.corrector.tuple);
  }

  /** Those at the end of the last curve. */
  get voltages(): Voltages {
    return this.corrector.tuple.balance.voltages;
  }

  /** Nothing if the load can rise as far as the horizon. */
  findNose(solved: SolvedTuple, options: ContinuationOptions): Nose | undefined {
    const { corrector } = this;
    const { plants, study, balance } = corrector.tuple;
    const end = this.continuation.follow(solved, options);
    this.end = end;
    if (end.kind === 'horizon') return undefined;
    if (end.kind === 'limit') return { margin: corrector.loading, kind: 'limit', bus: plants[end.pool].bus };
    const { nodeOfBus } = balance.admittances;
    const isSolved = end.kind === 'fold';
    if (!isSolved) {
      corrector.start(solved);
      corrector.linearise();
    }
    // Where every bus holds its voltage, only angles move.
    const speed = (bus: number) =>
      Math.abs(corrector.tangent[2 * nodeOfBus[bus] + 1]) +
      1e-9 * Math.abs(corrector.tangent[2 * nodeOfBus[bus]]);
    let bus = 0;
    for (let other = 1; other < study.network.buses.length; other++)
      if (speed(other) > speed(bus)) bus = other;
    return {
      margin: isSolved ? corrector.loading : Math.min(...SETTINGS.continuation.starts),
      kind: end.kind,
      bus,
    };
  }

  trace(solved: SolvedTuple, options: Omit<ContinuationOptions, 'onPoint'>): PvCurve {
    const { corrector } = this;
    const { plants, balance, lost } = corrector.tuple;
    const points: PvCurve['points'] = [];
    const limited = new Map<number, PvCurve['limited'][number]>();
    const onPoint = () => {
      const { loading, modes } = corrector;
      const vm = Float64Array.from(balance.admittances.nodeOfBus, (node, bus) =>
        lost[bus] ? 0 : balance.voltages.vm[node],
      );
      points.push({ loading, vm });
      modes.forEach((mode, pool) => {
        if (mode === 0) limited.delete(pool);
        else if (!limited.has(pool))
          limited.set(pool, { bus: plants[pool].bus, side: mode > 0 ? 'max' : 'min', loading });
      });
    };
    const nose = this.findNose(solved, { ...options, onPoint });
    return { nose, points, limited: [...limited.values()] };
  }

  /**
   * The derivatives of the last nose's margin, laid out as `TupleFlow.slopes`. Some function g stays 0 there: at a
   * limit, its bus's distance from the set point; at a fold, any unknown that moves. So dλ/du = −(dg/du)/(dg/dλ).
   * At a fold the multipliers of g, divided so, are the left null vector of the singular Jacobian.
   */
  marginSlopes(out: Float64Array, normalVm: Float64Array): void {
    const { corrector, adjoint, end } = this;
    const { tuple, tangent, sharing } = corrector;
    const { loops, voltages } = tuple.balance;
    const { jacobian } = corrector.loaded.parts.solver.newton;
    out.fill(0);
    if (end.kind !== 'fold' && end.kind !== 'limit') return;
    const place = end.kind === 'limit' ? tuple.plants[end.pool].place : -1;
    const unknown =
      end.kind === 'limit' ? 2 * tuple.nodeOfControl[place] + 1 : corrector.spansOf(tangent).leading;
    const node = unknown >> 1;
    const weight = -1 / tangent[unknown];
    if (!Number.isFinite(weight)) return;
    if (unknown & 1) adjoint.addMagnitude(node, weight / voltages.vm[node]);
    else adjoint.addAngle(node, weight);
    if (end.kind === 'limit') {
      adjoint.addSetting(place, -weight / voltages.vm[node]);
      // The side of its set point on which a bus lies tells the adjoint at which limit its assets stand.
      voltages.setMagnitude(node, tuple.settings[place] - 1e-12 * corrector.modes[end.pool]);
    }
    if (sharing) {
      sharing.linearise(jacobian);
      loops.push(sharing);
    }
    adjoint.finish(jacobian.lu, out, normalVm);
    if (sharing) loops.pop();
  }
}
