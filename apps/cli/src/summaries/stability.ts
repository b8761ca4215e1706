import type { Plan, Study, TupleDeviation, TupleMargin } from '@var/model';
import type { Stability } from '@var/planner';
import { marginText, marginWarning, noseText, stepEffect, UNSOLVED } from '@var/report/words';
import type { Paragraph } from '../terminal/result.js';
import { table } from './layout.js';
import { Names, title } from './names.js';
import { count, decimal } from './numbers.js';

const MOST = 10;

/** The terminal has a plain minus. */
const percent = (margin: Parameters<typeof marginText>[0]) => marginText(margin).replace('−', '-');

function marginLine(least: TupleMargin, names: Names): string {
  return `${percent(least)} in ${names.tuple(least)}; ${noseText(least, names.bus(least.bus))}`;
}

function deviationLines(largest: TupleDeviation | undefined, names: Names): string[] {
  if (!largest) return [];
  const change = `${largest.change < 0 ? 'falls' : 'rises'} ${decimal(Math.abs(largest.change), 4)} p.u.`;
  return [`Largest deviation: bus ${names.bus(largest.bus)} ${change} in ${names.tuple(largest)}`];
}

export function summarisePlanStability({ stability }: Plan, { limits }: Study, names: Names): Paragraph {
  if (!stability) return [];
  const { leastMargin, largestDeviation, tuplesExamined } = stability;
  const warning = marginWarning(stability, limits.loadMargin)?.replace('−', '-');
  const lines = [
    `Least load margin: ${leastMargin ? marginLine(leastMargin, names) : 'above 100 %'}`,
    ...deviationLines(largestDeviation, names),
    ...(warning ? [`WARNING: ${warning}`] : []),
  ];
  return [
    `Distance from voltage collapse, in the ${count(tuplesExamined, 'hardest tuple')}`,
    ...lines.map((line) => `  ${line}`),
  ];
}

export function summarisePurposes({ purposes = [], ruledOut = [] }: Plan, names: Names): Paragraph[] {
  return [
    table(
      'What each asset is for',
      purposes.map((asset) => ({ ...asset.limit, asset })),
      [
        ['Asset', ({ asset }) => names.site(asset)],
        ['Limit', (limit) => names.limit(limit)],
        ...names.tupleColumns(),
      ],
      MOST,
    ),
    table(
      'Ruled out by limits.switchingStep',
      ruledOut,
      [
        ['Bank', (bank) => names.site(bank)],
        ['Step Mvar', ({ stepMvar }) => decimal(stepMvar, 2), 'right'],
        ['Moves its bus by', stepEffect, 'right'],
      ],
      MOST / 2,
    ),
  ];
}

export function summariseStability(stability: Stability, study: Study): Paragraph[] {
  const names = new Names(study.network, study);
  const { ranking, pvCurves, qvCurves, required, isMet, basis, tuples, unsolved } = stability;
  const asked =
    required === undefined
      ? []
      : [
          `${isMet ? 'Every tuple has' : 'SHORT of'} the ${percent({ margin: required })} of limits.loadMargin.`,
        ];
  const [{ exhausted = [], loading = [] } = {}] = pvCurves;
  const onTheWay = exhausted.filter((units) => units.loading > loading[0]);
  const already = exhausted.length - onTheWay.length;
  return [
    [
      `${title(study)}: ${count(tuples, 'tuple')} ${basis === 'plan' ? 'under the plan' : 'as the grid stands'}`,
      `Least load margin: ${ranking[0] ? marginLine(ranking[0], names) : 'no tuple has a curve that ends'}`,
      ...deviationLines(stability.largestDeviation, names),
      ...(unsolved.count > 0
        ? [
            `NOT RANKED: ${count(unsolved.count, 'tuple has', 'tuples have')} ${UNSOLVED}. The first: ${names.tuple(unsolved.first[0])}`,
          ]
        : []),
      ...asked,
    ],
    table(
      'Tuples by load margin',
      ranking,
      [
        ['Margin', percent, 'right'],
        ...names.tupleColumns(),
        ['The curve ends at', (tuple) => noseText(tuple, names.bus(tuple.bus))],
      ],
      MOST,
    ),
    table(
      `Units that run out of Mvar in the worst tuple${already > 0 ? `, after those at ${count(already, 'bus', 'buses')} that have none left` : ''}`,
      onTheWay,
      [
        ['At added load', (units) => percent({ margin: units.loading }), 'right'],
        ['Bus', ({ bus }) => names.bus(bus)],
        ['Units', ({ units }) => units.join(', ')],
      ],
      MOST / 2,
    ),
    table('Reactive reserve in the worst tuple, from Q-V curves', qvCurves, [
      ['Bus', ({ bus }) => names.bus(bus)],
      [
        'Mvar',
        ({ reserveMvar, hasBottom }) =>
          reserveMvar === null ? 'no solution' : `${hasBottom ? '' : 'at least '}${decimal(reserveMvar, 1)}`,
        'right',
      ],
    ]),
  ];
}
