import { availableParallelism } from 'node:os';

export function workerCount(workers = availableParallelism()): number {
  if (Number.isInteger(workers) && workers >= 1) return workers;
  throw new RangeError(`workers must be a whole number of at least 1, not ${workers}.`);
}
