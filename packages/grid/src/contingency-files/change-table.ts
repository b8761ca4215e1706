import type { Fault } from '@var/text';
import type { Grid } from '../grid.js';
import { BRANCH, CHANGE, GEN } from '../matpower/columns.js';
import { parseProgram } from '../matpower/matlab/statements.js';
import type { Matrix } from '../matpower/matlab/values.js';
import { followProgram } from '../matpower/matlab/workspace.js';
import { Findings } from '../reading/findings.js';
import { plainLines } from '../reading/text-lines.js';
import type { ListedContingency } from './listed-contingency.js';

const TABLES = new Map<
  number,
  { list: 'branches' | 'generators'; noun: string; status: number; column: string }
>([
  [CHANGE.CT_TBRCH, { list: 'branches', noun: 'branch', status: BRANCH.BR_STATUS, column: 'BR_STATUS' }],
  [CHANGE.CT_TGEN, { list: 'generators', noun: 'generator', status: GEN.GEN_STATUS, column: 'GEN_STATUS' }],
]);

/** What the file's function returns, or what its script leaves in `chgtab`. */
function tableOf(text: string, findings: Findings): Matrix {
  const { outputs, body } = parseProgram(plainLines(text), findings);
  const name = outputs[0] ?? 'chgtab';
  const table = followProgram(body, text.length, findings).fields.get(name);
  if (table?.kind === 'unknown') findings.refuse(`cannot work out ${name}: ${table.reason}`, table.line);
  if (table?.kind !== 'matrix')
    return findings.refuse(`this is not a MATPOWER change table: it gives no matrix ${name}`);
  if (table.cells.length > 0 && table.columns !== CHANGE.CT_NEWVAL) {
    const cause = `has ${table.columns} columns, and needs 7: label, prob, table, row, col, chgtype, newval`;
    findings.refuse(`the change table ${cause}`, table.rowLines?.[0]);
  }
  return table;
}

/**
 * Reads a MATPOWER change table against the grid whose rows it counts. The rows of one label are one contingency,
 * which bears the label as its name. A change that is no outage is refused, since to skip it would study another event.
 */
export function parseChangeTable(
  text: string,
  fileName: string,
  grid: Grid,
): { contingencies: ListedContingency[]; warnings: Fault[] } {
  const findings = new Findings(fileName);
  const { rows, columns, cells, rowLines } = tableOf(text, findings);
  const byLabel = new Map<number, ListedContingency>();
  for (let row = 0; row < rows && columns > 0; row++) {
    const line = rowLines?.[row] ?? 0;
    const refuse = (cause: string) =>
      findings.refuse(`row ${row + 1} of the change table ${cause}`, line || undefined);
    const [label, , tableCode, position, column, change, value] = cells.slice(
      row * columns,
      (row + 1) * columns,
    );
    if (!Number.isFinite(label)) refuse(`has the label ${label}`);
    const table = TABLES.get(tableCode) ?? refuse('is no outage: only CT_TBRCH and CT_TGEN are supported');
    const isZeroed = value === 0 && (change === CHANGE.CT_REP || change === CHANGE.CT_REL);
    if (column !== table.status || !isZeroed) refuse(`is no outage: it must set ${table.column} to 0`);
    if (position === 0) refuse(`takes out every ${table.noun}, since its CT_ROW is 0`);
    const elements = grid[table.list];
    const { id } =
      elements[position - 1] ??
      refuse(`names ${table.noun} ${position}, but the grid file has ${elements.length}`);
    const contingency = byLabel.get(label) ?? { name: String(label), line, branches: [], generators: [] };
    byLabel.set(label, contingency);
    contingency[table.list].push(id);
  }
  if (byLabel.size === 0) findings.warn('the file lists no contingency');
  return { contingencies: [...byLabel.values()], warnings: findings.warnings };
}
