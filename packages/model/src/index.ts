export * from './assets.js';
export { buildNetwork } from './build-network.js';
export {
  type Control,
  type ControlKind,
  listControls,
  type PointSettings,
  settingsInState,
} from './controls.js';
export { costOf } from './cost.js';
export { writeFileAtomically } from './files/durable.js';
export type * from './grid.js';
export { parseContingencyFile } from './grid-files/contingency-file.js';
export { parseGrid } from './grid-files/parse-grid.js';
export * from './input-error.js';
export { LIMITS } from './limits.js';
export type * from './network.js';
export * from './plan.js';
export { parsePlan } from './plan-files/parse-plan.js';
export { readPlanFiles } from './plan-files/read-plan.js';
export { type PlanFiles, writePlanFiles } from './plan-files/write-plan.js';
export { readGrid } from './read-grid.js';
export { runningAt, slackGeneratorsIn } from './stages/commitment.js';
export { dispatchAfter, dispatchAt } from './stages/dispatch.js';
export { islandLoadsAt, loadFactorsAt } from './stages/load.js';
export { resolveStudy, stageNames } from './stages/resolve.js';
export type { StudySource } from './stages/source.js';
export { starterStudy } from './starter/starter-study.js';
export type * from './study.js';
export { defineStudy, loadStudy } from './study-files/load-study.js';
export type { StudyDocument } from './study-files/schema.js';
export { decodeText } from './text/decode.js';
export { formatCsv } from './text/format-csv.js';
export { readTable, type Table } from './text/table.js';
export * from './voltage-control.js';
