// The numeric parts of `CompiledBlockLu` and `UpdatableLu`. Arrays are addresses; src/lu/routines.ts has the types.

export { clear, cross, project, spread, subtract } from './changes';
export { eliminate, scale, solve, solveTransposed } from './exact';
export { narrow, substitute, widen } from './substitute';
