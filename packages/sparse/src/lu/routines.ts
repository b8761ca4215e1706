import { moduleOf } from '../wasm.js';

/** The folder `assembly/lu`, compiled. */
declare const LU_KERNEL_BASE64: string;

type Solve = (
  size: number,
  rowStart: number,
  diagonal: number,
  column: number,
  values: number,
  x: number,
) => void;

export interface Routines {
  eliminate(
    row: number,
    rowStart: number,
    diagonal: number,
    column: number,
    values: number,
    work: number,
  ): void;
  scale(pivot: number, end: number): void;
  solve: Solve;
  solveTransposed: Solve;
  narrow(doubles: number, singles: number, pairs: number): void;
  widen(singles: number, doubles: number, pairs: number): void;
  substitute(rows: number, rowsEnd: number, sources: number, blocks: number): void;
  spread(group: number, path: number, end: number, linkStart: number, linkRows: number, links: number): void;
  cross(left: number, right: number, path: number, end: number, out: number): void;
  project(group: number, path: number, end: number, x: number, out: number): void;
  subtract(group: number, path: number, end: number, x: number, weights: number): void;
  clear(group: number, path: number, end: number): void;
}

export const instantiate = moduleOf<Routines>(LU_KERNEL_BASE64);
