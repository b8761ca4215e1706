import type { Grid, GridBus } from '../../grid.js';
import type { Findings } from '../../reading/findings.js';
import type { WrittenNames } from '../../writing/written-grid.js';
import type { CorrectionTables } from './correction-tables.js';
import type { Formats } from './record-formats.js';
import type { SourceRecords } from './source-records.js';
import type { Star } from './stars.js';

/** What the writer of a section works with. The grid decides every value that it has; the source gives the rest. */
export interface RawWriting {
  grid: Grid;
  /** Without the star points. */
  buses: GridBus[];
  stars: Star[];
  revision: number;
  formats: Formats;
  source: SourceRecords;
  names: WrittenNames;
  tables: CorrectionTables;
  findings: Findings;
  isSolved: boolean;
  /** Whether the source's DC lines and FACTS devices stay in service. If not, loads and machines stand in for them. */
  keepsDevices: boolean;
}

/** Gives the lines of one section, without the closing `0`. */
export type SectionWriter = (raw: RawWriting) => string[];

/** In MW or Mvar: what is left of a difference by rounding alone. */
export const NEGLIGIBLE_POWER = 1e-9;

/** A generator or a branch that the reader has made of a FACTS device, whose record still holds it. */
export function isKeptFacts(
  { id }: { id: string },
  { keepsDevices }: Pick<RawWriting, 'keepsDevices'>,
): boolean {
  return keepsDevices && /-FACTS\d+$/.test(id);
}

/** A bus's number in the file, or 0 for none. */
export function busNumber({ names }: RawWriting, id: number | undefined): number {
  return names.buses.get(id ?? -1) ?? 0;
}

/** Scales `parts` so that they add up to `total`. If they cancel, the first takes the difference. */
export function scaledTo(total: number, parts: number[]): number[] {
  const sum = parts.reduce((a, b) => a + b, 0);
  if (Math.abs(total - sum) <= NEGLIGIBLE_POWER) return parts;
  if (Math.abs(sum) > NEGLIGIBLE_POWER) return parts.map((part) => (part * total) / sum);
  return parts.map((part, k) => (k === 0 ? part + total - sum : part));
}
