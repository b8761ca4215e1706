import type { CorrectionPoint, GridBranch } from '../../grid.js';
import type { Findings } from '../../reading/findings.js';
import { decimal } from '../../writing/values.js';
import { CORRECTED_RATIOS, POINTS_TO_A_LINE } from '../correction-tables.js';

/** Up to revision 33, a table is one line of real factors. */
const MOST_REAL_POINTS = 11;

const keyOf = (points: CorrectionPoint[]) =>
  points.flatMap(({ at, re, im }) => [at, re, im].map(decimal)).join();

/** The tables that the written transformers name. One that is the source's keeps its number. */
export class CorrectionTables {
  private readonly used = new Map<number, CorrectionPoint[]>();
  private readonly numbers = new Map<string, number>();

  constructor(
    private readonly sources: Record<number, CorrectionPoint[]> = {},
    private readonly revision: number,
    private readonly findings: Findings,
  ) {}

  /** The number for a winding's `TAB`, which was `sourceNumber`. */
  numberFor({ id, impedanceCorrection }: GridBranch, sourceNumber: number): number {
    if (!impedanceCorrection) return 0;
    const source = this.sources[sourceNumber];
    // Of a table by the angle, a grid has only the factor at the present angle.
    const constant = () => Object.values(CORRECTED_RATIOS).map((at) => ({ ...impedanceCorrection[0], at }));
    const points = impedanceCorrection.length > 1 ? impedanceCorrection : (source ?? constant());
    if (this.revision < 34 && (points.length > MOST_REAL_POINTS || points.some(({ im }) => im !== 0)))
      this.findings.count(`correction tables keep only the real part of ${MOST_REAL_POINTS} points`, id);
    let number = source && keyOf(source) === keyOf(points) ? sourceNumber : this.numbers.get(keyOf(points));
    if (number === undefined) for (number = 1; number in this.sources || this.used.has(number); ) number++;
    this.numbers.set(keyOf(points), number);
    this.used.set(number, points);
    return number;
  }

  lines(): string[] {
    return [...this.used]
      .sort(([a], [b]) => a - b)
      .flatMap(([number, points]) => this.linesOf(number, points));
  }

  private linesOf(number: number, points: CorrectionPoint[]): string[] {
    const line = (values: number[]) => values.map(decimal).join(', ');
    if (this.revision < 34) {
      const count = Math.min(points.length, MOST_REAL_POINTS);
      const spread = Array.from(
        { length: count },
        (_, k) => points[Math.round((k * (points.length - 1)) / (count - 1 || 1))],
      );
      return [line([number, ...spread.flatMap(({ at, re }) => [at, re])])];
    }
    // A point of zeros ends the table.
    const triples = [...points.map(({ at, re, im }) => [at, re, im]), [0, 0, 0]];
    return Array.from({ length: Math.ceil(triples.length / POINTS_TO_A_LINE) }, (_, k) =>
      line([
        ...(k === 0 ? [number] : []),
        ...triples.slice(k * POINTS_TO_A_LINE, (k + 1) * POINTS_TO_A_LINE).flat(),
      ]),
    );
  }
}
