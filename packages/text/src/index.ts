export { decode, decodeText, withoutPasteMarks } from './encodings/decode.js';
export {
  type FileData,
  scratchSuffix,
  syncFolder,
  unwritable,
  writeDurably,
  writeFileAtomically,
} from './files/durable.js';
export { checkSize, readBytes, unreadable } from './files/read-bytes.js';
export * from './input-error.js';
export { TEXT_SETTINGS } from './settings.js';
export { formatCsv, formatCsvRows } from './tables/format-csv.js';
export { columnName } from './tables/header.js';
export { type NumberOptions, readTable, type Table, type TableColumns } from './tables/table.js';
export { type NumberColumn, type TableFile, withTableFile } from './tables/table-file.js';
export { timeReadings } from './tables/times.js';
export { counted, grouped, lineAt, listed, nearest, quote, RowFaults, suggest } from './wording.js';
