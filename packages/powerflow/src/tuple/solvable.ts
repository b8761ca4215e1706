import type { Control, Study } from '@var/model';
import type { Easing, Support } from './easing.js';

/** What an experiment of several power flows needs of a `TupleFlow`. */
export interface Solvable {
  readonly study: Study;
  readonly controls: Control[];
  readonly vm: Float64Array;
  solve(state: number, settings: Float64Array, easing?: Easing): boolean;
  supportExcess(support: Support): number;
}
