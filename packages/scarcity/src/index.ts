export { type Examination, examine } from './examine.js';
export { examineStudy } from './examine-study.js';
export {
  findScarcity,
  leastReserve,
  ONLY_STAGE,
  type Reserve,
  type Scarcity,
  type ScarcityOptions,
  type ScarcityResult,
  type StageScarcity,
} from './find-scarcity.js';
export { type HotSpot, rankHotSpots } from './hot-spots.js';
