import type { TupleLabel, Violation } from '@var/model';
import type { Content } from '../html/markup.js';
import { type Column, table } from '../html/parts.js';
import { fixed } from '../words/numbers.js';
import { capitalised } from '../words/sentences.js';
import type { Wording } from '../words/wording.js';

interface Layout<Row> {
  before: Column<Row>[];
  after: (Column<Row> | false)[];
  most: number;
}

/** The tuple of each row stands between the columns given. An operating point that all share is said once. */
export function tupleTable<Row extends TupleLabel>(
  words: Wording,
  rows: Row[],
  { before, after, most }: Layout<Row>,
): Content {
  const points = [...new Set(rows.slice(0, most).map((row) => words.point(row)))];
  const columns = [
    ...before,
    { title: 'State', cell: ({ contingency }: Row) => capitalised(words.state(contingency)) },
    points.length > 1 && { title: 'Operating point', cell: (row: Row) => capitalised(words.point(row)) },
    ...after,
  ];
  return table(rows, columns, { most, remark: points.length === 1 && points[0] && `In ${points[0]}.` });
}

/** Each limit in the tuple that violates it most. */
export function violationTable(
  words: Wording,
  violations: (Violation & { tuples?: number })[],
  most: number,
): Content {
  return tupleTable(words, violations, {
    before: [
      { title: 'Limit', cell: (violation) => capitalised(words.limit(violation)) },
      { title: 'Violated by', cell: (violation) => words.excess(violation), isNumber: true },
    ],
    after: [
      violations.some(({ tuples }) => tuples) && {
        title: 'Tuples',
        cell: ({ tuples = 1 }) => fixed(tuples),
        isNumber: true,
      },
    ],
    most,
  });
}
