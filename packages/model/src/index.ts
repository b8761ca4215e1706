export * from './controls.js';
export type * from './grid.js';
export * from './input-error.js';
export type * from './network.js';
export * from './plan.js';
export type * from './study.js';
