import { moduleOf, planMemory } from '../wasm.js';
import { BLOCK, BLOCK_AREA } from './pattern.js';
import type { BlockStructure } from './symbolic.js';

/** The folder `assembly`, compiled. */
declare const KERNEL_BASE64: string;

interface Routines {
  factor(columnCount: number, leastPositive: number, leastNegative: number): number;
  solveForward(columnCount: number): void;
  solveBackward(columnCount: number): void;
}

/** The compiled routines on a memory of their own, and the arrays in it that the caller fills. */
export interface Kernel {
  routines: Routines;
  /** The blocks of the matrix, and then of its factor. */
  values: Float64Array;
  /** The padded right-hand side, and then the solution. */
  vector: Float64Array;
  /** By padded unknown; 0 for padding. */
  signs: Int8Array;
}

const instantiate = moduleOf<Routines>(KERNEL_BASE64);

export function createKernel({ columns, rows }: BlockStructure): Kernel {
  const count = columns.start.length - 1;
  const blockBytes = BLOCK_AREA * Float64Array.BYTES_PER_ELEMENT;
  const { reserve, allocate } = planMemory();
  const layout = {
    values: reserve(blockBytes * columns.items.length),
    pivots: reserve(blockBytes * count),
    vector: reserve((blockBytes / BLOCK) * count),
    scratch: reserve(2 * blockBytes),
    columnStart: reserve(columns.start.byteLength),
    columnItems: reserve(columns.items.byteLength),
    rowStart: reserve(rows.start.byteLength),
    rowItems: reserve(rows.items.byteLength),
    /** By block row: its item in the column at work. */
    targets: reserve(columns.start.byteLength),
    /** By block column: its first item whose own column is still to come. */
    nextItem: reserve(columns.start.byteLength),
    signs: reserve(BLOCK * count),
  };
  const memory = allocate();
  const { buffer } = memory;
  new Int32Array(buffer, layout.columnStart).set(columns.start);
  new Int32Array(buffer, layout.columnItems).set(columns.items);
  new Int32Array(buffer, layout.rowStart).set(rows.start);
  new Int32Array(buffer, layout.rowItems).set(rows.items);
  return {
    routines: instantiate({ env: { memory }, layout }),
    values: new Float64Array(buffer, layout.values, BLOCK_AREA * columns.items.length),
    vector: new Float64Array(buffer, layout.vector, BLOCK * count),
    signs: new Int8Array(buffer, layout.signs, BLOCK * count),
  };
}
