import type { Study } from '@var/model';
import type { Voltages } from '../equations/voltages.js';
import { partsOf, type TupleParts } from '../tuple/parts.js';
import { AddedLoad } from './added-load.js';

/** A tuple whose load is to be raised. */
export interface SolvedTuple {
  point: number;
  sizes: Float64Array;
  state: number;
  settings: Float64Array;
  /** Its solution or, if it has none, that of normal operation. Without any, the start is the grid file's. */
  voltages?: Voltages;
  /** By node: what switched shunts have added to their initial values. They stay there as the load rises. */
  shunts?: Float64Array;
}

/** A second copy of a study's equations, in which the load can rise and every unit releases its voltage at a limit. */
export class LoadedTuple {
  readonly parts: TupleParts;
  readonly addedLoad: AddedLoad;

  constructor(study: Study, plain: boolean) {
    this.parts = partsOf({ ...study, releasesVoltage: true }, { plain }, true);
    this.addedLoad = new AddedLoad(this.parts.tuple);
  }

  enter({ point, sizes, state, settings, shunts }: SolvedTuple, loading: number): void {
    const { tuple } = this.parts;
    if (point !== tuple.point || !areEqual(sizes, tuple.sizes)) tuple.setPoint(point, sizes);
    tuple.enter(state, settings, []);
    if (shunts) tuple.balance.drawn?.addedSusceptance.set(shunts);
    this.addedLoad.apply(loading);
  }
}

export function areEqual(a: Float64Array, b: Float64Array): boolean {
  for (let k = 0; k < a.length; k++) if (a[k] !== b[k]) return false;
  return true;
}
