export {
  type Admittance,
  type Branch,
  type Bus,
  buildNetwork,
  type Coordinates,
  correctedSeries,
  type FixedInjection,
  type Generator,
  type GeneratorCost,
  GRID_CONTROLS,
  type Grid,
  type GridBranch,
  type GridBus,
  type GridControl,
  type GridGenerator,
  gridFilesIn,
  type Network,
  parseContingencyFile,
  parseGrid,
  readGrid,
  type SwitchedShunt,
  selectControls,
  warnOfControls,
} from '@var/grid';
export {
  decodeText,
  type Fault,
  formatCsv,
  formatFault,
  InputError,
  listFolder,
  readTable,
  refuseFolders,
  splitSheet,
  type Table,
  unwritable,
  writeFileAtomically,
} from '@var/text';
export * from './assets.js';
export {
  type Control,
  type ControlKind,
  listControls,
  type PointSettings,
  settingsInState,
} from './controls.js';
export { costOf } from './cost.js';
export { dayOf, deviceName, hasMoved, isDevice, pointsByScenario, stepOf } from './devices.js';
export { elementIdentity, referenceTo } from './element-names.js';
export { LIMITS } from './limits.js';
export * from './plan.js';
export { parsePlan } from './plan-files/parse-plan.js';
export { readPlanFiles } from './plan-files/read-plan.js';
export { WORKBOOK_FILE } from './plan-files/result-folder.js';
export { type NamedControl, nameControls } from './plan-files/setting-names.js';
export { type PlanFiles, writePlanFiles } from './plan-files/write-plan.js';
export { ratingOf } from './ratings.js';
export { clamp, mapSettings, topOf, withinRange } from './setting-ranges.js';
export { runningAt, slackGeneratorsIn } from './stages/commitment.js';
export { dispatchAfter, dispatchAt } from './stages/dispatch.js';
export { islandLoadsAt, type Loads, loadFactorsAt, loadScale, loadsAt } from './stages/load.js';
export { type PowerAfter, powerAfter } from './stages/power-after.js';
export { resolveStudy, stageNames } from './stages/resolve.js';
export type { StudySource } from './stages/source.js';
export { starterStudy } from './starter/starter-study.js';
export * from './state-changes.js';
export type * from './study.js';
export { defineStudy, loadStudy } from './study-files/load-study.js';
export type { StudyDocument } from './study-files/schema.js';
export * from './voltage-control.js';
