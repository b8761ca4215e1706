import type { Highs } from 'highs';

/** The non-zeros of a row or a column. */
export interface Entries {
  indices: number[];
  values: number[];
}

export interface LinearSolution {
  values: Float64Array;
  /** By row: the fall of the objective with each unit that its bound is raised. Zeros for a MIP. */
  prices: Float64Array;
}

type Model = ReturnType<Highs['createModel']>;

let loading: Promise<Highs> | undefined;

/** Loaded on demand, since most commands solve no LP. */
export function loadHighs(): Promise<Highs> {
  loading ??= import('highs').then(({ default: load }) => (load as unknown as () => Promise<Highs>)());
  return loading;
}

/** Minimises c·x with A·x ≤ b and bounds on x. Rows and columns may join between solves, which start from the last basis. */
export class LinearProgram {
  private readonly model: Model;
  private columns: { cost: number; lower: number; upper: number; entries: Entries }[] = [];
  private rows: { upper: number; entries: Entries }[] = [];
  private columnCount = 0;
  private rowCount = 0;

  constructor(private readonly highs: Highs) {
    this.model = highs.createModel();
    // Presolve finds nothing in dense rows, and the LPs are too small to repay steepest-edge weights.
    this.model.options.set({ output_flag: false, presolve: 'off', simplex_dual_edge_weight_strategy: 1 });
  }

  /** `entries` are in rows that were there at the last solve. */
  addColumn(
    cost: number,
    lower: number,
    upper: number,
    entries: Entries = { indices: [], values: [] },
  ): number {
    this.columns.push({ cost, lower, upper, entries });
    return this.columnCount++;
  }

  addRow(entries: Entries, upper: number): number {
    this.rows.push({ upper, entries });
    return this.rowCount++;
  }

  /** The search ends after `nodes` nodes with the best that it has, so that the result depends on no clock. */
  makeWhole(columns: number[], nodes: number): void {
    this.flush();
    for (const column of columns)
      this.model.changeColIntegrality(column, this.highs.constants.variableType.integer);
    this.model.options.set({
      presolve: 'on',
      mip_max_nodes: nodes,
      mip_rel_gap: 0.002,
      mip_heuristic_run_feasibility_jump: false,
    });
  }

  /** Nothing if the solver found no feasible point. */
  solve(): LinearSolution | undefined {
    const { model } = this;
    this.flush();
    try {
      model.run();
    } catch {
      return undefined;
    }
    const FEASIBLE = 2;
    if (Number(model.info.get('primal_solution_status')) !== FEASIBLE) return undefined;
    const { colValue, rowDual } = model.getSolution();
    return { values: colValue, prices: rowDual.map((dual) => Math.max(0, -dual)) };
  }

  dispose(): void {
    this.model.dispose();
  }

  private flush(): void {
    const { model, columns, rows } = this;
    if (columns.length > 0) {
      const [cost, lower, upper] = (['cost', 'lower', 'upper'] as const).map((key) =>
        Float64Array.from(columns, (column) => column[key]),
      );
      const size = { numCols: columns.length, numRows: this.rowCount - rows.length };
      model.addCols({ cost, lower, upper, matrix: { format: 'csc', ...size, ...compress(columns) } });
    }
    if (rows.length > 0) {
      const lower = new Float64Array(rows.length).fill(-Infinity);
      const upper = Float64Array.from(rows, (row) => row.upper);
      const size = { numCols: this.columnCount, numRows: rows.length };
      model.addRows({ lower, upper, matrix: { format: 'csr', ...size, ...compress(rows) } });
    }
    [this.columns, this.rows] = [[], []];
  }
}

function compress(vectors: { entries: Entries }[]) {
  const starts = new Int32Array(vectors.length + 1);
  for (const [k, { entries }] of vectors.entries()) starts[k + 1] = starts[k] + entries.indices.length;
  const [indices, values] = [
    new Int32Array(starts[vectors.length]),
    new Float64Array(starts[vectors.length]),
  ];
  for (const [k, { entries }] of vectors.entries()) {
    indices.set(entries.indices, starts[k]);
    values.set(entries.values, starts[k]);
  }
  return { starts, indices, values };
}
