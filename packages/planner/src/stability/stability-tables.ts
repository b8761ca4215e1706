import type { TupleLabel } from '@var/model';
import type { Stability } from './analyse-stability.js';

type Rows = (string | number)[][];

const TUPLE = ['scenario', 'period', 'contingency'];
const cellsOf = ({ scenario, period, contingency }: TupleLabel) => [scenario, period, contingency];

/** The rows of each CSV file, the header first. Margins and loadings are shares of the load. */
export function stabilityTables({ ranking, pvCurves, qvCurves }: Stability): Record<string, Rows> {
  return {
    'margins.csv': [
      [...TUPLE, 'margin', 'nose', 'bus'],
      ...ranking.map((tuple) => [...cellsOf(tuple), tuple.margin, tuple.nose, tuple.bus]),
    ],
    'pv-curves.csv': [
      [...TUPLE, 'bus', 'loading', 'vm'],
      ...pvCurves.flatMap((curve) =>
        curve.buses.flatMap(({ bus, vm }) =>
          curve.loading.map((at, k) => [...cellsOf(curve), bus, at, vm[k]]),
        ),
      ),
    ],
    'qv-curves.csv': [
      [...TUPLE, 'bus', 'vm', 'mvar'],
      ...qvCurves.flatMap((curve) =>
        curve.points.map(({ vm, qMvar }) => [...cellsOf(curve), curve.bus, vm, qMvar]),
      ),
    ],
    'exhausted-units.csv': [
      [...TUPLE, 'bus', 'units', 'loading'],
      ...pvCurves.flatMap((curve) =>
        curve.exhausted.map(({ bus, units, loading }) => [...cellsOf(curve), bus, units.join(' '), loading]),
      ),
    ],
  };
}
