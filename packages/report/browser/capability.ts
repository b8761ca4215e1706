import * as Plot from '@observablehq/plot';
import type { CapabilityChart } from '../src/charts.js';
import { areaKey, legend, symbolKey } from './legend.js';
import { COLOURS, type Draw, decimal, plot } from './look.js';

const OTHER = { fill: COLOURS.blue, fillOpacity: 0.6, r: 3 };
const BINDING = {
  symbol: 'diamond',
  fill: COLOURS.orange,
  stroke: COLOURS.ink,
  strokeWidth: 1,
  r: 5,
} as const;

/** A unit's P-Q range, with a dot for each state. A side without a limit runs to the edge. */
export const drawCapability: Draw<CapabilityChart> = ({ curve, states }, width) => {
  const qs = [0, ...states.map(({ q }) => q), ...curve.flatMap(({ qMin, qMax }) => [qMin ?? 0, qMax ?? 0])];
  const room = 0.08 * (Math.max(...qs) - Math.min(...qs)) || 1;
  const [bottom, top] = [Math.min(...qs) - room, Math.max(...qs) + room];
  // A unit with one active power, such as a condenser, gets a strip.
  const isStrip = curve.length > 0 && curve[0].p === curve[curve.length - 1].p;
  const range = isStrip ? [-0.5, 0.5].map((side) => ({ ...curve[0], p: curve[0].p + side })) : curve;
  const title = ({ label, p, q }: CapabilityChart['states'][number]) =>
    `${label}\n${decimal(p, 1)} MW, ${decimal(q, 1)} Mvar`;
  const chart = plot({
    width,
    height: 250,
    marginLeft: 48,
    x: { label: 'Active power P (MW)', labelAnchor: 'center', labelArrow: false, ticks: 5, inset: 8 },
    y: { label: 'Reactive power Q (Mvar)', labelArrow: false, domain: [bottom, top], ticks: 6 },
    marks: [
      Plot.areaY(range, {
        x: 'p',
        y1: ({ qMin }) => qMin ?? bottom,
        y2: ({ qMax }) => qMax ?? top,
        fill: COLOURS.band,
      }),
      Plot.ruleY([0], { stroke: COLOURS.grey }),
      ...['qMin', 'qMax'].map((y) => Plot.line(range, { x: 'p', y, stroke: COLOURS.ink })),
      Plot.dot(
        states.filter(({ isBinding }) => !isBinding),
        { x: 'p', y: 'q', ...OTHER },
      ),
      Plot.dot(
        states.filter(({ isBinding }) => isBinding),
        { x: 'p', y: 'q', ...BINDING },
      ),
      Plot.tip(states, Plot.pointer({ x: 'p', y: 'q', title })),
    ],
  });
  return [
    legend([
      ['Its range', areaKey(COLOURS.band)],
      ['Binding state', symbolKey(BINDING)],
      states.length > 1 && ['Other states', symbolKey(OTHER)],
    ]),
    chart,
  ];
};
