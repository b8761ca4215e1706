import { create, pointer } from 'd3-selection';
import { type ZoomTransform, zoom, zoomIdentity } from 'd3-zoom';
import type { NetworkChart } from '../../src/charts.js';
import { legend } from '../legend.js';
import { type Draw, decimal } from '../look.js';
import { colouringsOf } from './colouring.js';
import type { Point } from './layout.js';
import { markKeys, picture, type View } from './picture.js';
import { placeBuses } from './place-buses.js';
import { toolbar } from './toolbar.js';

const BORDER_PX = { x: 44, y: 32 };
const NEIGHBOURHOOD_PX = 290;
const MOST_ZOOM = 2000;
/** A bus is shown with about this many around it. */
const BUSES_AROUND = 25;
const POINTER_REACH_PX = 14;

function frame(chart: NetworkChart, width: number, height: number) {
  const points = placeBuses(chart, width - 2 * BORDER_PX.x, height - 2 * BORDER_PX.y).map(({ x, y }) => ({
    x: x + BORDER_PX.x,
    y: y + BORDER_PX.y,
  }));
  const svg = create('svg')
    .attr('class', 'diagram')
    .attr('width', width)
    .attr('height', height)
    .attr('viewBox', `0 0 ${width} ${height}`);
  return { points, svg, node: svg.node() as SVGSVGElement };
}

/** A few buses, which stand still. */
export const drawNeighbourhood: Draw<NetworkChart> = (chart, width) => {
  const { points, node } = frame(chart, width, NEIGHBOURHOOD_PX);
  const [colouring] = colouringsOf(chart);
  node.append(picture(chart, { points, width, height: NEIGHBOURHOOD_PX, colouring }));
  return [node, legend(colouring.keys)];
};

/** The whole grid, to zoom into and search. */
export const drawNetwork: Draw<NetworkChart> = (chart, width) => {
  const { buses } = chart;
  const height = Math.round(Math.min(620, buses[0].place ? 620 : 240 + (9000 * buses.length) / width));
  const { points: homes, svg, node } = frame(chart, width, height);
  const colourings = colouringsOf(chart);
  const view: View = { points: homes, width, height, colouring: colourings[0] };
  const keys = document.createElement('div');
  const readout = create('p').attr('class', 'readout').attr('aria-live', 'polite');
  const paint = () => node.replaceChildren(picture(chart, view));
  const colourBy = (k: number) => {
    view.colouring = colourings[k];
    keys.replaceChildren(legend(markKeys(chart)), legend(view.colouring.keys));
    paint();
  };
  const describe = (bus: number | undefined) =>
    readout.text(
      bus === undefined
        ? 'Drag to move, Ctrl and the wheel to zoom. Point at a bus for its voltages.'
        : factsOf(chart, bus),
    );

  const zooming = zoom<SVGSVGElement, undefined>()
    .extent([
      [0, 0],
      [width, height],
    ])
    .scaleExtent([1, MOST_ZOOM])
    // The wheel alone scrolls the page.
    .filter((event) => (event.type === 'wheel' ? event.ctrlKey || event.metaKey : !event.button))
    .wheelDelta(({ deltaY }) => -Math.max(-0.5, Math.min(0.5, deltaY / 50)))
    .on('zoom end', ({ type, transform }: { type: string; transform: ZoomTransform }) => {
      view.points = homes.map(({ x, y }) => ({ x: transform.applyX(x), y: transform.applyY(y) }));
      view.isMoving = type === 'zoom';
      paint();
    });
  svg.call(zooming).on('pointermove', (event) => {
    const [x, y] = pointer(event);
    const distances = distancesTo({ x, y }, view.points);
    const least = distances.reduce((a, b) => Math.min(a, b));
    describe(least < POINTER_REACH_PX ? distances.indexOf(least) : view.found);
  });
  const show = (bus: number | undefined) => {
    view.found = bus;
    describe(bus);
    if (bus === undefined) return void svg.call(zooming.transform, zoomIdentity);
    const reach = distancesTo(homes[bus], homes).sort()[Math.min(BUSES_AROUND, homes.length - 1)];
    const scale = Math.max(1, Math.min(MOST_ZOOM, height / 2 / reach));
    const { x, y } = homes[bus];
    svg.call(
      zooming.transform,
      zoomIdentity
        .translate(width / 2, height / 2)
        .scale(scale)
        .translate(-x, -y),
    );
  };
  colourBy(0);
  describe(undefined);
  const controls = toolbar(buses, colourings, {
    show,
    colourBy,
    zoomBy: (factor) => svg.call(zooming.scaleBy, factor),
  });
  return [controls, node, readout.node() as Element, keys];
};

function distancesTo({ x, y }: Point, points: Point[]): Float64Array {
  return Float64Array.from(points, (point) => Math.hypot(point.x - x, point.y - y));
}

function factsOf({ buses, voltages }: NetworkChart, bus: number): string {
  const { label, kv, assets = [] } = buses[bus];
  const known = voltages.flatMap(({ label, values }) =>
    values[bus] === null ? [] : `${label} ${decimal(values[bus], 3)} p.u.`,
  );
  return [`Bus ${label}`, ...(kv > 0 ? [`${kv} kV`] : []), ...assets, ...known].join(' · ');
}
