// The matrix that is factored, over the core variables and the kept rows K. With the condensed rows I:
//
//   ┌ H + J_Iᵀ·C_I⁻¹·J_I   J_Kᵀ ┐
//   └ J_K                  −C_K ┘
//
// `condensedPattern` and `assemble` list its entries in the same order.

import type { SymmetricFactor, SymmetricPattern } from '@var/sparse';
import type { Derivatives, Sparsity } from '../form/standard-form.js';

export function condensedPattern(sparsity: Sparsity, groups: Int32Array): SymmetricPattern {
  const { coreCount, rowCount, keptCount, rowStart, hessianRows, hessianColumns } = sparsity;
  const size = coreCount + keptCount;
  let count = size + hessianRows.length + rowStart[keptCount];
  for (let i = keptCount; i < rowCount; i++) {
    const length = rowStart[i + 1] - rowStart[i];
    count += (length * (length + 1)) / 2;
  }
  const rows = new Int32Array(count);
  const columns = new Int32Array(count);
  for (let i = 0; i < size; i++) rows[i] = columns[i] = i;
  rows.set(hessianRows, size);
  columns.set(hessianColumns, size);
  for (let i = 0, entry = size + hessianRows.length; i < rowCount; i++)
    for (let k = rowStart[i]; k < rowStart[i + 1]; k++)
      for (let other = i < keptCount ? k : rowStart[i]; other <= k; other++) {
        rows[entry] = i < keptCount ? coreCount + i : sparsity.columns[k];
        columns[entry++] = sparsity.columns[other];
      }
  return { rows, columns, groups, signs: new Int8Array(size).fill(1).fill(-1, coreCount) };
}

/** `diagonal` is that of H, and `compliance` is C. */
export function assemble(
  { values, slots }: SymmetricFactor,
  { coreCount, rowCount, keptCount, rowStart }: Sparsity,
  { jacobian, hessian }: Derivatives,
  diagonal: Float64Array,
  compliance: Float64Array,
): void {
  values.fill(0);
  let entry = scatter(values, slots, 0, diagonal, coreCount, 1);
  entry = scatter(values, slots, entry, compliance, keptCount, -1);
  entry = scatter(values, slots, entry, hessian, hessian.length, 1);
  entry = scatter(values, slots, entry, jacobian, rowStart[keptCount], 1);
  for (let i = keptCount; i < rowCount; i++) {
    const stiffness = 1 / compliance[i];
    for (let first = rowStart[i], end = rowStart[i + 1], k = first; k < end; k++) {
      const weight = stiffness * jacobian[k];
      for (let other = first; other <= k; other++) values[slots[entry++]] += weight * jacobian[other];
    }
  }
}

function scatter(
  values: Float64Array,
  slots: Int32Array,
  entry: number,
  source: Float64Array,
  count: number,
  sign: number,
): number {
  for (let k = 0; k < count; k++) values[slots[entry + k]] += sign * source[k];
  return entry + count;
}
