import * as Plot from '@observablehq/plot';
import type { ReserveChart } from '../src/charts.js';
import { areaKey, type Key, legend } from './legend.js';
import { COLOURS, type Draw, decimal, plot, shortened, widest } from './look.js';

const SIDES = [
  { side: 'upMvar', label: 'Left to produce', fill: COLOURS.blue, dy: -7 },
  { side: 'downMvar', label: 'Left to absorb', fill: COLOURS.orange, dy: 7 },
] as const;

/** Two bars for each stage, each with its number. */
export const drawReserves: Draw<ReserveChart> = ({ stages }, width) => {
  const labelPx = widest(
    stages.map(({ label }) => label),
    width / 3,
  );
  const rows = [...stages.keys()];
  const bars = SIDES.flatMap(({ side, fill, dy }) => {
    const known = rows.filter((row) => stages[row][side] !== null);
    const mvar = (row: number) => stages[row][side] as number;
    const at = { y: (row: number) => row, dy };
    return [
      Plot.ruleY(known, { ...at, x1: 0, x2: mvar, stroke: fill, strokeWidth: 12 }),
      Plot.text(known, {
        ...at,
        x: (row) => Math.max(0, mvar(row)),
        text: (row) => decimal(mvar(row)),
        textAnchor: 'start',
        dx: 5,
      }),
    ];
  });
  const chart = plot({
    width,
    height: stages.length * 38 + 62,
    marginTop: 22,
    marginLeft: labelPx + 12,
    marginRight: 50,
    x: { label: 'Reserve (Mvar)', labelAnchor: 'center', labelArrow: false, ticks: width / 120 },
    y: {
      type: 'band',
      domain: rows,
      label: 'Stage',
      labelAnchor: 'top',
      tickSize: 0,
      tickFormat: (row) => shortened(stages[row].label, labelPx),
    },
    marks: [...bars, Plot.ruleX([0])],
  });
  return [legend(SIDES.map(({ label, fill }): Key => [label, areaKey(fill)])), chart];
};
