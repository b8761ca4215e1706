// The numeric part of `UpdatableLu`, in single precision. Arguments are addresses; src/lu/update-kernel.ts places the arrays.

export { clear, cross, project, spread, subtract } from './changes';
export { narrow, substitute, widen } from './substitute';
