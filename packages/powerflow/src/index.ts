export { checkSettings, initialSettings, type SettingFault } from './check-settings.js';
export { type Collapse, findCollapse } from './collapse.js';
export type { Limit } from './limits/limit.js';
export { describeLimit, type Screening, screenPoint } from './screen.js';
export { type PowerFlowOptions, type PowerFlowResult, solvePowerFlow } from './solve-power-flow.js';
export type { Easing, Support } from './tuple/easing.js';
export { TupleFlow, type TupleFlowOptions } from './tuple/tuple-flow.js';
