// RAWX has the records of RAW in JSON, with named fields. They are put into lines, and read as those are.
import type { Grid } from '../../grid.js';
import { append } from '../../groups.js';
import { Findings } from '../../reading/findings.js';
import { POINTS_TO_A_LINE } from '../correction-tables.js';
import { parseRaw, SUBSTATIONS_LEFT_OUT } from '../parse-raw.js';
import { type Row, readTables } from './read-tables.js';
import { DEVICE_WITH_RATING_SET, SECTION_TABLES, TABLE_LINES, type TableName } from './tables.js';

interface Line {
  text: string;
  place?: string;
}

type RowsOf = (name: TableName | 'sub') => Row[];

/** Names a table and a row where the reader of RAW names a line. */
class FindingsByRow extends Findings {
  constructor(
    private readonly findings: Findings,
    private readonly lines: Line[],
  ) {
    super(undefined);
  }

  override refuse(message: string, line = 0): never {
    const place = this.lines[line - 1]?.place;
    return this.findings.refuse(place ? `${place}: ${message}` : message);
  }

  override warn(message: string): void {
    this.findings.warn(message);
  }

  override count(message: string, element: string | number): void {
    this.findings.count(message, element);
  }
}

export function parseRawx(text: string, findings: Findings): Grid {
  const rowsOf: RowsOf = readTables(text, findings);
  const [caseId = { place: 'caseid', values: new Map() }] = rowsOf('caseid');
  caseId.values.set('rev', 36);
  const end = { text: '0' };
  const lines = [
    ...linesOf(caseId, TABLE_LINES.caseid),
    ...[{ text: '' }, { text: '' }, end],
    ...SECTION_TABLES.flatMap((name) => [...sectionOf(name, rowsOf, findings), end]),
    { text: 'Q' },
  ];
  if (rowsOf('sub').length > 0) findings.warn(SUBSTATIONS_LEFT_OUT);
  return parseRaw(lines.map((line) => line.text).join('\n'), new FindingsByRow(findings, lines));
}

function sectionOf(name: TableName, rowsOf: RowsOf, findings: Findings): Line[] {
  const rows = rowsOf(name);
  const [key] = TABLE_LINES[name][0].split(' ');
  // In RAW such a record would end its section.
  for (const { place, values } of rows)
    if (!values.get(key) && values.get(key) !== '') findings.refuse(`${place}: ${key} is missing or 0`);
  if (name === 'impcor') return [...groupBy(rows, key).values()].flatMap(correctionLines);
  if (name === 'ntermdc') return multiTerminalLines(rows, rowsOf);
  return rows.flatMap((row) => {
    if (name === 'sysswd' && row.values.has('rsetnam')) return linesOf(row, DEVICE_WITH_RATING_SET);
    const hasTwoWindings = name === 'transformer' && !Number(row.values.get('kbus'));
    return linesOf(row, TABLE_LINES[name].slice(0, hasTwoWindings ? -1 : undefined));
  });
}

function fieldOf(value: string | number | undefined): string {
  if (typeof value !== 'string') return String(value ?? '');
  return `'${value.replace(/\p{Cc}/gu, ' ').replaceAll("'", "''")}'`;
}

/** Each field is closed by a comma, so that those which are omitted at the end count too. */
function linesOf({ place, values }: Row, layouts: string[]): Line[] {
  return layouts.map((names) => ({
    text: names.replace(/(\S+) ?/g, (_, name: string) => `${fieldOf(values.get(name))},`),
    place,
  }));
}

function groupBy(rows: Row[], field: string): Map<unknown, Row[]> {
  const groups = new Map<unknown, Row[]>();
  for (const row of rows) append(groups, String(row.values.get(field)).trim(), row);
  return groups;
}

/** Each row is one point of a table. */
function correctionLines(rows: Row[]): Line[] {
  const [{ place, values }] = rows;
  const points = [...rows.map((row) => linesOf(row, ['tap refact imfact'])[0].text), '0,0,0'];
  const lines: Line[] = [];
  for (let first = 0; first < points.length; first += POINTS_TO_A_LINE) {
    const number = first === 0 ? `${fieldOf(values.get('itable'))},` : '';
    lines.push({ text: number + points.slice(first, first + POINTS_TO_A_LINE).join(''), place });
  }
  return lines;
}

/** Converters, DC buses and links have tables of their own, and name the line that they belong to. */
function multiTerminalLines(rows: Row[], rowsOf: RowsOf): Line[] {
  const parts = (['ntermdcconv', 'ntermdcbus', 'ntermdclink'] as const).map((name) => ({
    name,
    byLine: groupBy(rowsOf(name), 'name'),
  }));
  return rows.flatMap((row) => {
    const lines = parts.map(({ name, byLine }) =>
      (byLine.get(String(row.values.get('name')).trim()) ?? []).flatMap((part) =>
        linesOf(part, TABLE_LINES[name]),
      ),
    );
    for (const [k, count] of ['nconv', 'ndcbs', 'ndcln'].entries()) row.values.set(count, lines[k].length);
    return [...linesOf(row, TABLE_LINES.ntermdc), ...lines.flat()];
  });
}
