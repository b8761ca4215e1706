import type { Fault } from '@var/model';

export const hourMs = 3_600_000;

/** The output of a plant as a fraction of its capacity, hour by hour. */
export interface History {
  /** The first hour on the history's own clock, written as if that were UTC: `Date.UTC(2024, 0, 1)`. */
  startMs: number;
  /** In [0, 1]; NaN for an hour that is missing. */
  factors: Float64Array;
  /** For messages. */
  file?: string;
  /** What was mended in reading. */
  warnings?: Fault[];
}

/** Hour 0 to 23 of the value at `index`. */
export const hourOfDay = ({ startMs }: History, index: number) =>
  new Date(startMs + index * hourMs).getUTCHours();

/** Month 0 to 11 of the value at `index`, which may lie past the end. */
export const monthOf = ({ startMs }: History, index: number) =>
  new Date(startMs + index * hourMs).getUTCMonth();

export const formatTime = (timeMs: number) => new Date(timeMs).toISOString().slice(0, 16);

export const counted = (count: number, noun: string) => `${count} ${noun}${count === 1 ? '' : 's'}`;
