import type { Study } from '@var/model';
import type { Solver } from '@var/nlp';
import type { TupleFlow } from '@var/powerflow';
import type { PointSpace } from './similarity.js';

/** What a worker computes with. */
export interface Engine {
  study: Study;
  flow: TupleFlow;
  space: PointSpace;
  solver(): Promise<Solver>;
}
