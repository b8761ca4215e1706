import { BLOCK, BLOCK_AREA } from './pattern.js';
import type { BlockStructure } from './symbolic.js';

/** The folder `assembly`, compiled. */
declare const KERNEL_BASE64: string;

/** Node's types leave this to those of the browser. */
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Memory: new (pages: { initial: number; maximum: number }) => { buffer: ArrayBuffer };
  Instance: new (module: object, imports: object) => { exports: Routines };
};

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

const PAGE_BYTES = 2 ** 16;
const MOST_PAGES = 2 ** 16 - 1;
const CACHE_LINE_BYTES = 64;

let compiled: object | undefined;

export function createKernel({ columns, rows }: BlockStructure): Kernel {
  const count = columns.start.length - 1;
  const blockBytes = BLOCK_AREA * Float64Array.BYTES_PER_ELEMENT;
  let end = 0;
  const reserve = (bytes: number) => {
    const start = end;
    end += Math.ceil(bytes / CACHE_LINE_BYTES) * CACHE_LINE_BYTES;
    return start;
  };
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
  const memory = allocate(end);
  const { buffer } = memory;
  new Int32Array(buffer, layout.columnStart).set(columns.start);
  new Int32Array(buffer, layout.columnItems).set(columns.items);
  new Int32Array(buffer, layout.rowStart).set(rows.start);
  new Int32Array(buffer, layout.rowItems).set(rows.items);
  compiled ??= new WebAssembly.Module(Buffer.from(KERNEL_BASE64, 'base64'));
  return {
    routines: new WebAssembly.Instance(compiled, { env: { memory }, layout }).exports,
    values: new Float64Array(buffer, layout.values, BLOCK_AREA * columns.items.length),
    vector: new Float64Array(buffer, layout.vector, BLOCK * count),
    signs: new Int8Array(buffer, layout.signs, BLOCK * count),
  };
}

function allocate(bytes: number): { buffer: ArrayBuffer } {
  const pages = Math.ceil(bytes / PAGE_BYTES);
  if (pages > MOST_PAGES) throw new RangeError('The factor would exceed 4 GB');
  try {
    return new WebAssembly.Memory({ initial: pages, maximum: pages });
  } catch (cause) {
    // Node reserves gigabytes of address space around even the smallest memory, in place of bounds checks.
    throw new RangeError(
      `No memory for a factor of ${Math.ceil(bytes / 1e6)} MB. ` +
        'Under `ulimit -v`, set NODE_OPTIONS=--disable-wasm-trap-handler.',
      { cause },
    );
  }
}
