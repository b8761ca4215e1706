// The numeric part of the block L·D·Lᵀ, in AssemblyScript for the sake of SIMD. ../kernels.ts compiles it.

export { factor } from './factor';
export { solveBackward, solveForward } from './solve';
