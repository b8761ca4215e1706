import type { Grid } from '../grid.js';
import type { Fault } from '../input-error.js';
import { Findings } from './findings.js';
import { parseMatpower } from './matpower.js';

/** Reads the text of a MATPOWER case. */
export function parseGrid(text: string, fileName: string): { grid: Grid; warnings: Fault[] } {
  const findings = new Findings(fileName);
  return { grid: parseMatpower(text, findings), warnings: findings.warnings };
}
