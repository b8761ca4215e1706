import * as Plot from '@observablehq/plot';
import type { LineChart } from '../src/line-chart.js';
import { type Key, legend, lineKey } from './legend.js';
import { COLOURS, type Draw, plot } from './look.js';

const STROKES = [COLOURS.blue, COLOURS.vermilion, COLOURS.sky, COLOURS.orange, COLOURS.purple];
const DASHES = [undefined, '6 3', '2 2', '8 2 2 2'];
const RULE = { stroke: COLOURS.grey, strokeDasharray: '3 3' };

const strokeOf = (k: number) => ({
  stroke: STROKES[k % STROKES.length],
  strokeDasharray: DASHES[k % DASHES.length],
  strokeWidth: 2,
});

export const drawLines: Draw<LineChart> = ({ x, y, series, rules }, width) => {
  const all = series.flatMap(({ label, points }) => points.map((point) => ({ label, point })));
  const chart = plot({
    width,
    height: 280,
    marginLeft: 56,
    x: { label: x, labelAnchor: 'center', labelArrow: false, nice: true, ticks: width / 90 },
    y: { label: y, labelArrow: false, grid: true, nice: true, ticks: 5 },
    marks: [
      rules.map(({ axis, at, label }) =>
        (axis === 'x' ? Plot.ruleX : Plot.ruleY)([at], label ? RULE : { stroke: COLOURS.ink }),
      ),
      series.map(({ points, marks }, k) => [
        Plot.line(points, strokeOf(k)),
        Plot.dot({ all: points, last: points.slice(-1), none: [] }[marks], {
          fill: strokeOf(k).stroke,
          r: 4,
        }),
      ]),
      Plot.tip(
        all,
        Plot.pointer({
          x: ({ point }) => point[0],
          y: ({ point }) => point[1],
          title: ({ label, point }) => `${label}\n${x}: ${point[0]}\n${y}: ${point[1]}`,
        }),
      ),
    ],
  });
  const keys = [
    ...series.map(({ label }, k): Key => [label, lineKey(strokeOf(k))]),
    ...rules.map(({ label }): Key | false => label !== undefined && [label, lineKey(RULE)]),
  ];
  return [legend(keys), chart];
};
