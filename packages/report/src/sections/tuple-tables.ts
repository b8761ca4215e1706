import type { TupleLabel, Violation } from '@var/model';
import type { Content } from '../html/markup.js';
import { type Column, table } from '../html/parts.js';
import { fixed } from '../words/numbers.js';
import { capitalised } from '../words/sentences.js';
import type { Wording } from '../words/wording.js';

export function tupleColumns(words: Wording): (Column<TupleLabel> | false)[] {
  return [
    { title: 'State', cell: ({ contingency }) => capitalised(words.state(contingency)) },
    words.study.points.length > 1 && {
      title: 'Operating point',
      cell: (tuple) => capitalised(words.point(tuple)),
    },
  ];
}

/** Each limit in the tuple in which it is passed most. */
export function violationTable(
  words: Wording,
  violations: (Violation & { tuples?: number })[],
  most: number,
): Content {
  return table(
    violations,
    [
      { title: 'Limit', cell: (violation) => capitalised(words.limit(violation)) },
      { title: 'Passed by', cell: (violation) => words.excess(violation), isNumber: true },
      ...tupleColumns(words),
      violations.some(({ tuples }) => tuples) && {
        title: 'Tuples',
        cell: ({ tuples = 1 }) => fixed(tuples),
        isNumber: true,
      },
    ],
    { most },
  );
}
