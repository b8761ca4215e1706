import type { Findings } from '../reading/findings.js';
import { GEN } from './columns.js';
import { parseProgram } from './matlab/statements.js';
import type { Matrix, Value } from './matlab/values.js';
import { followProgram } from './matlab/workspace.js';

/** What a function of version 1 returns, in this order and under any names. */
const VERSION_1_OUTPUTS = ['baseMVA', 'bus', 'gen', 'branch', 'areas', 'gencost'];

/** One row of a table, read by the names of its columns. */
export interface Row<Column extends string> {
  line: number | undefined;
  width: number;
  /** Unchecked; columns count from 1. */
  cell(column: number): number;
  /** A number that may be infinite. */
  limit(name: Column): number;
  finite(name: Column, offset?: number): number;
}

/** The fields of the case that a MATPOWER file builds. */
export class CaseFields {
  readonly isVersion1: boolean;
  private readonly fields: Map<string, Value | undefined>;

  constructor(
    text: string,
    private readonly findings: Findings,
  ) {
    const { outputs, body } = parseProgram(text, findings);
    const variables = followProgram(body, text.length, findings).fields;
    const name = outputs[0] ?? 'mpc';
    const result = variables.get(name);
    if (outputs.length > 1)
      this.fields = new Map(VERSION_1_OUTPUTS.map((field, index) => [field, variables.get(outputs[index])]));
    else if (result?.kind === 'struct') this.fields = result.fields;
    else if (outputs.length === 0 && !result) this.fields = variables;
    else {
      this.checkKnown(name, result);
      findings.refuse(`this is not a MATPOWER case: ${name} is not a struct`);
    }
    const [version, gen] = [this.fields.get('version'), this.fields.get('gen')];
    this.isVersion1 = version
      ? version.kind === 'text' && version.text === '1'
      : gen?.kind === 'matrix' && gen.columns < GEN.APF;
  }

  /** Whether the field is there and not empty. */
  has(name: string): boolean {
    const value = this.fields.get(name);
    return value !== undefined && !(value.kind === 'matrix' && value.cells.length === 0);
  }

  baseMva(): { value: number; line: number | undefined } {
    const { cells, rowLines } = this.matrix('baseMVA');
    if (cells.length !== 1) this.findings.refuse('baseMVA must be one number', rowLines?.[0]);
    return { value: cells[0], line: rowLines?.[0] };
  }

  *table<Column extends string>(
    name: string,
    columns: Record<Column, number>,
    minWidth: number,
  ): Generator<Row<Column>> {
    const { rows, columns: width, cells, rowLines } = this.matrix(name);
    if (rows > 0 && width < minWidth)
      this.findings.refuse(`the ${name} table has ${width} columns, and needs ${minWidth}`, rowLines?.[0]);
    for (let row = 0; row < rows; row++) {
      const line = rowLines?.[row] || undefined;
      const cell = (column: number) => cells[row * width + column - 1];
      const checked = (column: Column, offset: number, mayBeInfinite: boolean) => {
        const value = cell(columns[column] + offset);
        if (Number.isFinite(value) || (mayBeInfinite && !Number.isNaN(value))) return value;
        return this.findings.refuse(`${column} in row ${row + 1} of the ${name} table is ${value}`, line);
      };
      yield {
        line,
        width,
        cell,
        limit: (column) => checked(column, 0, true),
        finite: (column, offset = 0) => checked(column, offset, false),
      };
    }
  }

  /** A text for each row of a table. These change no power flow, so faulty ones cost a warning only. */
  texts(field: string, count: number, { firstColumn = false } = {}): string[] {
    const names = this.fields.get(field);
    if (!names) return [];
    const texts =
      names.kind === 'cell'
        ? names.items.flatMap((item) => (item.kind === 'text' ? item.text.trim() : []))
        : [];
    if (texts.length === count) return texts;
    const width = texts.length / count;
    if (firstColumn && width > 1 && Number.isInteger(width)) return texts.filter((_, k) => k % width === 0);
    this.findings.warn(
      `${field} is not a list of ${count} texts, and is left out`,
      names.kind === 'unknown' ? names.line : undefined,
    );
    return [];
  }

  private matrix(name: string): Matrix {
    const value =
      this.fields.get(name) ?? this.findings.refuse(`this is not a whole MATPOWER case: it has no ${name}`);
    this.checkKnown(name, value);
    return value.kind === 'matrix'
      ? value
      : this.findings.refuse(`${name} must be numbers, not a ${value.kind}`);
  }

  private checkKnown(name: string, value: Value | undefined): void {
    if (value?.kind === 'unknown')
      this.findings.refuse(`cannot work out ${name}: ${value.reason}`, value.line);
  }
}
