export { renderPlanReport } from './plan-report.js';
export { renderScarcityReport } from './scarcity-report.js';
export * from './words/index.js';
