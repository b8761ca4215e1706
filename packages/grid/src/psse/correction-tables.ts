import type { CorrectionPoint } from '../grid.js';
import { correctionAt } from '../impedance-correction.js';
import { layout } from './layouts.js';
import type { RawCase, RecordReader } from './raw-case.js';
import type { RawRecord } from './records.js';

/** A line of complex factors holds this many points. */
export const POINTS_TO_A_LINE = 6;
/** A table that reaches beyond these goes by the angle. */
export const CORRECTED_RATIOS = { min: 0.5, max: 1.5 };

function numbersOf(record: RawRecord): number[] {
  const names = record.fields.map((_, position) => `field-${position + 1}`);
  record.as(layout(names.join(' ')));
  return names.map((name) => record.number(name, 0));
}

/** Up to revision 33 a table is one line of real factors. Later ones are complex, and go on until a point of zeros. */
export const readCorrectionTable: RecordReader = (record, { lines, revision, tables }) => {
  const width = revision >= 34 ? 3 : 2;
  const [number, ...first] = numbersOf(record);
  const points: CorrectionPoint[] = [];
  for (let values = first; ; values = numbersOf(lines.next() as RawRecord)) {
    let count = 0;
    for (let k = 0; k + 1 < values.length; k += width, count++) {
      const point = { at: values[k], re: values[k + 1], im: width === 3 ? (values[k + 2] ?? 0) : 0 };
      if (point.re === 0 && point.im === 0) break;
      points.push(point);
    }
    // Some writers leave the zeros out. The next table, and the end of the section, then have one field too many.
    if (width === 2 || count !== POINTS_TO_A_LINE || (lines.peek()?.fields.length ?? 1) % width !== 0) break;
  }
  if (points.length > 0)
    tables.set(
      number,
      points.sort((a, b) => a.at - b.at),
    );
};

export function attachCorrectionTables({ tableUses, tables, draft }: RawCase): void {
  for (const { branch, table, turnsPerRatio, isPhaseShifter, line } of tableUses) {
    const points = tables.get(table);
    if (!points) {
      if (branch.inService)
        draft.findings.count('transformers name a correction table that the file lacks', branch.id, line);
    } else if (
      isPhaseShifter ||
      points.some(({ at }) => at < CORRECTED_RATIOS.min || at > CORRECTED_RATIOS.max)
    )
      branch.impedanceCorrection = [{ ...correctionAt(points, branch.shiftDeg), at: branch.ratio }];
    else branch.impedanceCorrection = points.map((point) => ({ ...point, at: point.at / turnsPerRatio }));
  }
}
