import type { BusCurves } from '@var/planner';
import type { LineChart } from '../line-chart.js';
import { rounded } from '../words/numbers.js';

type Series = LineChart['series'][number];

export function pvSeries({ loading }: BusCurves, vm: number[], label: string): Series {
  const points = loading.map((share, k): Series['points'][number] => [
    rounded(100 * share, 3) as number,
    rounded(vm[k], 4) as number,
  ]);
  return { label, points, marks: 'last' };
}

export function pvChart(series: Series[], required: number | undefined): LineChart {
  const rules: LineChart['rules'] = [{ axis: 'x', at: 0 }];
  if (required !== undefined) rules.push({ axis: 'x', at: 100 * required, label: 'limits.loadMargin' });
  return { x: 'Added load (%)', y: 'Voltage (p.u.)', series, rules };
}
