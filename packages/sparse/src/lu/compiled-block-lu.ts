import { planMemory } from '../wasm.js';
import { BlockLu, invertPivot } from './block-lu.js';
import type { LuPattern } from './lu-pattern.js';
import { instantiate } from './routines.js';

/** A `BlockLu` in WebAssembly with SIMD. It gives the same numbers sooner, and needs a memory of its own. */
export class CompiledBlockLu extends BlockLu {
  private readonly kernel: ReturnType<typeof createKernel>;

  constructor(pattern: LuPattern) {
    const kernel = createKernel(pattern);
    super(pattern, kernel.values);
    this.kernel = kernel;
  }

  override factorRow(row: number): void {
    const { at, routines } = this.kernel;
    const { rowStart, diagonal } = this.pattern;
    routines.eliminate(row, at.rowStart, at.diagonal, at.column, at.values, at.work);
    invertPivot(this.values, 4 * diagonal[row]);
    routines.scale(at.values + 32 * diagonal[row], at.values + 32 * rowStart[row + 1]);
  }

  override solve(x: Float64Array): void {
    const { at, routines, vector } = this.kernel;
    vector.set(x);
    routines.solve(this.pattern.size, at.rowStart, at.diagonal, at.column, at.values, at.vector);
    x.set(vector);
  }

  override solveTransposed(x: Float64Array): void {
    const { at, routines, vector } = this.kernel;
    vector.set(x);
    routines.solveTransposed(this.pattern.size, at.rowStart, at.diagonal, at.column, at.values, at.vector);
    x.set(vector);
  }
}

function createKernel({ size, rowStart, diagonal, column }: LuPattern) {
  const { reserve, allocate } = planMemory();
  const at = {
    values: reserve(32 * column.length),
    work: reserve(32 * size),
    vector: reserve(16 * size),
    rowStart: reserve(rowStart.byteLength),
    diagonal: reserve(diagonal.byteLength),
    column: reserve(column.byteLength),
  };
  const memory = allocate();
  const { buffer } = memory;
  new Int32Array(buffer, at.rowStart).set(rowStart);
  new Int32Array(buffer, at.diagonal).set(diagonal);
  new Int32Array(buffer, at.column).set(column);
  return {
    at,
    routines: instantiate({ env: { memory } }),
    values: new Float64Array(buffer, at.values, 4 * column.length),
    vector: new Float64Array(buffer, at.vector, 2 * size),
  };
}
