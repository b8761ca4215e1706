import type { Study } from '@var/model';
import type { Scarcity, StageScarcity } from '@var/scarcity';
import type { Paragraph } from '../terminal/result.js';
import { withCovers } from './covers.js';
import { inline, table } from './layout.js';
import { Names } from './names.js';
import { decimal, perUnit } from './numbers.js';

const MOST = 10;

const mvar = (reserve: number | null) => (reserve === null ? '-' : decimal(reserve));

/** A stage before any break point on which the solver gave up: it might be the true break point. */
export function undecidedStage({ stages }: Scarcity): string | undefined {
  const first = stages.find(({ status }) => status === 'insecure' || status === 'not-converged');
  return first?.status === 'not-converged' ? first.name : undefined;
}

export function summariseScarcity(scarcity: Scarcity, study: Study): Paragraph[] {
  const names = new Names(study.network, study);
  const worst = ({ worstViolation }: StageScarcity) =>
    worstViolation ? names.violation(worstViolation) : '-';
  return [
    [scarcity.study, withCovers(verdict(scarcity, study), study)],
    table('Stages, with the least Mvar left to produce (up) and to absorb (down)', scarcity.stages, [
      ['Stage', ({ name }) => name],
      ['Status', ({ status }) => status],
      ['Secure tuples', ({ tuples }) => `${decimal(tuples.secure)} of ${decimal(tuples.total)}`, 'right'],
      ['Up', ({ reserveUpMvar }) => mvar(reserveUpMvar), 'right'],
      ['Down', ({ reserveDownMvar }) => mvar(reserveDownMvar), 'right'],
      ['Worst violation', worst],
    ]),
    table(
      'Hot spots, with their violations summed over all tuples',
      scarcity.hotSpots,
      [
        ['Bus', ({ bus }) => names.bus(bus)],
        ['Needs', ({ need }) => need],
        ['Violation p.u.', ({ violation }) => perUnit(violation), 'right'],
      ],
      MOST,
    ),
    table(
      'Worst tuples',
      scarcity.worstTuples,
      [...names.tupleColumns(), ['Violation p.u.', ({ violation }) => perUnit(violation), 'right']],
      MOST / 2,
    ),
  ];
}

function verdict(scarcity: Scarcity, { stage }: Study): string {
  const undecided = undecidedStage(scarcity);
  if (undecided !== undefined)
    return `NOT CONVERGED: stage ${undecided} was neither proven secure nor ruled out.`;
  const subject = stage === undefined ? 'the grid' : 'every stage';
  const setAside = new Set(
    scarcity.stages.flatMap(({ exceptions = [] }) =>
      exceptions.map(({ contingency }) => contingency || 'normal operation'),
    ),
  );
  if (scarcity.breakPoint === null && setAside.size > 0)
    return `NO BREAK POINT: ${subject} needs no new assets, but no candidate cures ${inline([...setAside])}.`;
  if (scarcity.breakPoint === null) return `NO BREAK POINT: ${subject} is secure without new assets.`;
  if (stage === undefined) return 'BREAK POINT: the grid cannot be secured without new assets.';
  return `BREAK POINT at stage ${scarcity.breakPoint}, the first that cannot be secured without new assets.`;
}
