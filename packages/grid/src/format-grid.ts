import type { Grid } from './grid.js';
import { formatMatpower } from './matpower/format-matpower.js';
import { formatRaw } from './psse/writing/format-raw.js';
import { Findings } from './reading/findings.js';
import { solvableCopy } from './writing/solvable-copy.js';
import type { WriteOptions, WrittenGrid } from './writing/written-grid.js';

export const GRID_FORMATS = ['matpower', 'raw33', 'raw35'] as const;

export type GridFormat = (typeof GRID_FORMATS)[number];

/** A grid as the text of a file with the same power flow. What the format cannot hold comes back in `warnings`. */
export function formatGrid(grid: Grid, format: GridFormat, options: WriteOptions = {}): WrittenGrid {
  const findings = new Findings(options.fileName);
  const copy = solvableCopy(grid, findings);
  const written =
    format === 'matpower'
      ? formatMatpower(copy, options, findings)
      : formatRaw(copy, format === 'raw33' ? 33 : 35, options, findings);
  return { ...written, warnings: findings.warnings };
}

export function extensionOf(format: GridFormat): '.m' | '.raw' {
  return format === 'matpower' ? '.m' : '.raw';
}

/** The revision of RAW that loses least of a grid: 35 for one that came as 34 or later, else the more widely read 33. */
export function rawFormatFor({ rawSource }: Grid): GridFormat {
  return rawSource && rawSource.revision >= 34 ? 'raw35' : 'raw33';
}
