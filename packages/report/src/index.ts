export type { Origin } from './html/page.js';
export { renderPlanReport } from './plan-report.js';
export { renderScarcityReport } from './scarcity-report.js';
export type { Download } from './sections/downloads.js';
export { renderStabilityReport } from './stability-report.js';
export { renderSweepReport } from './sweep-report.js';
export * from './words/index.js';
