export { Archive } from './archive.js';
export type { TupleChoice } from './cases/choose-tuples.js';
export { type CaseExport, type ExportedCase, type ExportOptions, exportCases } from './cases/export-cases.js';
export { planDownloads } from './downloads.js';
export { planWorkbook } from './workbook/plan-workbook.js';
