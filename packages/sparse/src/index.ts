export { analyseLdl, type SymmetricFactor } from './ldl/block-ldl.js';
export type { SymmetricPattern } from './ldl/pattern.js';
export { BlockLu } from './lu/block-lu.js';
export { CompiledBlockLu } from './lu/compiled-block-lu.js';
export { LuPattern } from './lu/lu-pattern.js';
export { UpdatableLu } from './lu/updatable-lu.js';
export { minimumDegreeOrder } from './ordering/minimum-degree.js';
