import * as Plot from '@observablehq/plot';
import type { IterationChart } from '../src/charts.js';
import { COLOURS, type Draw, decimal, plot } from './look.js';

export const drawIterations: Draw<IterationChart> = ({ iterations }, width) => {
  const at = { x: 'iteration', y: 'cost' };
  const title = ({ iteration, cost }: IterationChart['iterations'][number]) =>
    `Iteration ${iteration}: ${decimal(cost, 2)}`;
  return [
    plot({
      width,
      height: 190,
      marginLeft: 56,
      x: {
        label: 'Iteration',
        labelAnchor: 'center',
        labelArrow: false,
        ticks: Math.min(iterations.length - 1, width / 80),
        tickFormat: 'd',
      },
      y: {
        label: 'Cost (the unit of the study’s prices)',
        labelArrow: false,
        grid: true,
        nice: true,
        ticks: 4,
      },
      marks: [
        Plot.ruleY([0]),
        Plot.line(iterations, { ...at, stroke: COLOURS.blue }),
        Plot.dot(iterations, { ...at, fill: COLOURS.blue }),
        Plot.tip(iterations, Plot.pointerX({ ...at, title })),
      ],
    }),
  ];
};
