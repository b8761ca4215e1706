export { decode, decodeText, withoutPasteMarks } from './encodings/decode.js';
export {
  type FileData,
  refuseFolders,
  scratchSuffix,
  syncFolder,
  unwritable,
  writeDurably,
  writeFileAtomically,
} from './files/durable.js';
export { listFolder } from './files/list-folder.js';
export { checkSize, readBytes, unreadable } from './files/read-bytes.js';
export * from './input-error.js';
export { TEXT_SETTINGS } from './settings.js';
export { formatCsv, formatCsvRows } from './tables/format-csv.js';
export { columnName } from './tables/header.js';
export type { NumberOptions } from './tables/number-column.js';
export { readTable, type Table, type TableColumns } from './tables/table.js';
export { type NumberColumn, type TableFile, withTableFile } from './tables/table-file.js';
export { isSpreadsheetDate, timeReadings } from './tables/times.js';
export { type ColumnUnit, type StatedUnit, unitOfHeading } from './tables/units.js';
export { splitSheet } from './tables/workbook.js';
export { counted, grouped, lineAt, listed, nearest, quote, RowFaults, suggest } from './wording.js';
