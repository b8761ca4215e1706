import type { Study } from '@var/model';
import { PLAIN, Workspace } from '../kernel/workspace.js';
import { Regulation } from './regulation.js';
import { Tuple } from './tuple.js';
import { TupleSolver } from './tuple-solver.js';

export interface TupleFlowOptions {
  /** Lets a dynamic asset at a bus without units release its voltage in any study: a relaxation of the choice of sites. */
  releaseSites?: boolean;
  /** Uses no WebAssembly. That is slower, and agrees within the accuracy of the power flow, but not to the bit. */
  plain?: boolean;
}

/** One copy of a study's equations, with what solves them. */
export type TupleParts = ReturnType<typeof partsOf>;

export function partsOf(
  study: Study,
  { releaseSites = false, plain = false }: TupleFlowOptions,
  freezeShunts = false,
) {
  const partsIn = (space: Workspace) => {
    const tuple = new Tuple(study, space);
    const regulation = new Regulation(tuple, releaseSites);
    return { tuple, regulation, solver: new TupleSolver(tuple, regulation, freezeShunts) };
  };
  try {
    return partsIn(plain ? PLAIN : Workspace.compiledFor(study));
  } catch (error) {
    // Under `ulimit -v` there may be no room for the address space that a WebAssembly memory reserves.
    if (error instanceof RangeError) return partsIn(PLAIN);
    throw error;
  }
}
