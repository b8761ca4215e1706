import type { Fault } from '@var/text';

export interface WriteOptions {
  /** The file's name, for messages. A MATPOWER case's function is called after it. */
  fileName?: string;
  /** Lines of free text for the head of the file. RAW has room for two. */
  title?: string[];
  /** The grid holds a solution, so nothing in the file may move it: DC lines are blocked, and their ends are loads. */
  isSolved?: boolean;
}

/** What a file calls the elements of the grid that it was written from. */
export interface WrittenNames {
  /** For a star point of a three-winding transformer, the number that the reader gives it. */
  buses: Map<number, number>;
  /** A winding has three buses, its own first. */
  branches: Map<string, { buses: number[]; circuit: string }>;
  generators: Map<string, { bus: number; unit: string }>;
}

export interface WrittenGrid {
  text: string;
  names: WrittenNames;
  /** What the format cannot hold. */
  warnings: Fault[];
}
