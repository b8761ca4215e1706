import type { CaseExport } from '@var/export';
import type { TupleLabel } from '@var/model';
import type { Paragraph } from '../terminal/result.js';
import { type Column, inline, table } from './layout.js';
import { count } from './numbers.js';

const MOST_ROWS = 12;

const TUPLE: Column<TupleLabel>[] = [
  ['scenario', ({ scenario }) => scenario],
  ['period', ({ period }) => period],
  ['outage', ({ contingency }) => contingency || 'none'],
];

export function summariseExport({ cases, unsolved, files }: CaseExport, out: string): Paragraph[] {
  const ofCases = new Set(cases.flatMap((one) => one.files));
  const others = files.filter((file) => !ofCases.has(file));
  const error = Math.max(...cases.map(({ readBackError }) => readBackError));
  return [
    table(
      `Wrote ${count(cases.length, 'solved case')} to ${out}`,
      cases,
      [
        ...TUPLE,
        ['secure', ({ secure }) => (secure ? 'yes' : 'NO')],
        ['files', (one) => one.files.join(', ')],
      ],
      MOST_ROWS,
    ),
    table('Not written, since their power flow diverges', unsolved, TUPLE, MOST_ROWS),
    cases.length > 0
      ? [
          `Beside them: ${inline(others)}.`,
          `Read back and solved, each case gives the plan's voltages within ${error.toExponential(0)} p.u.`,
        ]
      : others.map((file) => `Wrote ${file} to ${out}.`),
  ];
}
