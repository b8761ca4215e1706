import { planMemory } from '../wasm.js';
import type { LuPattern } from './lu-pattern.js';
import { instantiate } from './routines.js';

/** The changes of a group, and its numbers for each block row. */
export const LANES = 4;
export const GROUP_ROW = 4 * LANES;

export type UpdateKernel = ReturnType<typeof createUpdateKernel>;

/** The compiled routines on a memory of their own, with the address of each array. */
export function createUpdateKernel({ size, column }: LuPattern, groups: number) {
  const links = (column.length + size) / 2;
  const { reserve, allocate } = planMemory();
  const at = {
    doubles: reserve(16 * size),
    vector: reserve(8 * size),
    /** Of the forward and then the backward substitution. */
    rows: reserve(16 * size),
    sources: reserve(4 * column.length),
    blocks: reserve(16 * (column.length + size)),
    linkStart: reserve(4 * (size + 1)),
    linkRows: reserve(4 * links),
    links: reserve(32 * links),
    /** A number for each change, and the product of two groups. */
    weights: reserve(4 * LANES * groups),
    product: reserve(4 * LANES * LANES),
    paths: reserve(4 * size * groups),
    groups: reserve(4 * GROUP_ROW * size * groups),
  };
  const memory = allocate();
  const { buffer } = memory;
  return {
    at,
    routines: instantiate({ env: { memory } }),
    doubles: new Float64Array(buffer, at.doubles, 2 * size),
    /** The whole memory: an address is four times an index. */
    singles: new Float32Array(buffer),
    integers: new Int32Array(buffer),
  };
}
