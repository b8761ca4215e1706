import type { CorrectionPoint, GridBranch } from '../grid.js';
import type { GridDraft } from '../reading/grid-draft.js';
import type { Layouts } from './layouts.js';
import type { RawLines, RawRecord } from './records.js';

/** What the reader of a record works with. */
export interface RawCase {
  draft: GridDraft;
  revision: number;
  layouts: Layouts;
  lines: RawLines;
  tables: Map<number, CorrectionPoint[]>;
  tableUses: TableUse[];
  /** Of revision 23: by key, for their adjustment data. */
  transformers?: Map<string, GridBranch>;
  /** Of revision 36: the droop controls in service, and the ratings of switching devices, by name. */
  droops?: Set<string>;
  ratingSets?: Map<string, RawRecord['fields']>;
  /** Star points are numbered upwards from this power of ten, once the bus data are read. */
  lastStarBus?: number;
}

/** A winding that names a table, which the file gives only later. */
interface TableUse {
  branch: GridBranch;
  table: number;
  /** The winding's own ratio, which a table goes by, for each unit of the branch's. */
  turnsPerRatio: number;
  isPhaseShifter: boolean;
  line: number;
}

/** Reads the record that starts with this line. */
export type RecordReader = (record: RawRecord, raw: RawCase) => void;

/** The circuit or unit of an element. One that is taken already gets `_2`, `_3` and so on. */
export function uniqueLabel(
  record: RawRecord,
  field: 'CKT' | 'ID',
  buses: number[],
  draft: GridDraft,
): string {
  const label = record.text(field) ?? '1';
  const count = draft.count(`${buses.toSorted((a, b) => a - b)} ${label}`);
  if (count === 1) return label;
  draft.findings.count(
    'elements that repeat the name of another are renamed',
    `${buses.join('-')}-${label}_${count}`,
    record.line,
  );
  return `${label}_${count}`;
}

/** A line without impedance, charging or limits, for a reader to fill in. */
export function bareBranch(from: number, to: number, circuit: string): GridBranch {
  return {
    id: `${from}-${to}-${circuit}`,
    from,
    to,
    inService: true,
    r: 0,
    x: 0,
    b: 0,
    ratio: 0,
    shiftDeg: 0,
    rateMva: 0,
    angleMinDeg: -Infinity,
    angleMaxDeg: Infinity,
  };
}

export function ratingsOf(record: RawRecord): Pick<GridBranch, 'rateMva' | 'rateBMva' | 'rateCMva'> {
  const [rateMva, rateBMva, rateCMva] = ['RATE1', 'RATE2', 'RATE3'].map((field) => record.number(field, 0));
  return { rateMva, rateBMva, rateCMva };
}

/** Q over P at a power factor, with the factor's sign. */
export function reactiveShare(record: RawRecord, field: string): number {
  const factor = record.number(field, 1);
  if (factor === 0 || Math.abs(factor) > 1) record.refuse(`${field} is ${factor}, which is no power factor`);
  return Math.sqrt(1 - factor * factor) / factor;
}
