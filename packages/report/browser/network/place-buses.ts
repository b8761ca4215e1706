import type { NetworkChart } from '../../src/charts.js';
import { layOutLarge } from './large-layout.js';
import { layOut, type Point, SMALL_GRID_BUSES, stretch, turnLengthwise } from './layout.js';
import { layOutMap } from './map-layout.js';

/** A chart is drawn again for each width and for paper. */
const largeLayouts = new WeakMap<NetworkChart, Point[]>();

/** Where each bus stands in a box: by its coordinates if it has any, else by what it is connected to. */
export function placeBuses(chart: NetworkChart, width: number, height: number): Point[] {
  if (chart.buses[0].place) return layOutMap(chart, width, height);
  if (chart.buses.length <= SMALL_GRID_BUSES) return layOut(chart, width, height);
  const known = largeLayouts.get(chart) ?? layOutLarge(chart);
  largeLayouts.set(chart, known);
  const points = known.map((point) => ({ ...point }));
  turnLengthwise(points, width < height);
  stretch(points, width, height);
  return points;
}
