import { forceCollide, forceSimulation, forceX, forceY } from 'd3-force';
import type { NetworkChart } from '../../src/charts.js';
import { type Point, SMALL_GRID_BUSES } from './layout.js';

const TICKS = 120;
const FAN_PX = 1;
const GOLDEN_ANGLE = 2.4;

/** Places the buses in a box by their coordinates, at one scale both ways. Those of one substation form a cluster. */
export function layOutMap({ buses }: NetworkChart, width: number, height: number): Point[] {
  const places = buses.map(({ place }) => place ?? { latitude: 0, longitude: 0 });
  const meanLatitude = places.reduce((sum, { latitude }) => sum + latitude, 0) / places.length;
  const narrowing = Math.cos((meanLatitude * Math.PI) / 180);
  const homes = places.map(({ latitude, longitude }) => ({ x: longitude * narrowing, y: -latitude }));
  fit(homes, width, height);
  if (homes.length > SMALL_GRID_BUSES) return fannedOut(homes);
  const points = homes.map((home) => ({ ...home }));
  const room = Math.min(18, 0.14 * Math.sqrt((width * height) / points.length));
  simulate(points, homes, room);
  fit(points, width, height);
  return points;
}

/** Buses at one place wind around it, so closely that only zooming parts them. */
function fannedOut(homes: Point[]): Point[] {
  const counts = new Map<string, number>();
  return homes.map(({ x, y }) => {
    const k = counts.get(`${x} ${y}`) ?? 0;
    counts.set(`${x} ${y}`, k + 1);
    const radius = FAN_PX * Math.sqrt(k);
    return { x: x + radius * Math.cos(GOLDEN_ANGLE * k), y: y + radius * Math.sin(GOLDEN_ANGLE * k) };
  });
}

function simulate(points: Point[], homes: Point[], room: number): void {
  forceSimulation(points)
    .force(
      'x',
      forceX((_, bus) => homes[bus].x),
    )
    .force(
      'y',
      forceY((_, bus) => homes[bus].y),
    )
    .force('room', forceCollide(room))
    .stop()
    .tick(TICKS);
}

/** As large as the box allows, in its middle. */
function fit(points: Point[], width: number, height: number): void {
  const [across, down] = (['x', 'y'] as const).map((axis) => {
    const values = Float64Array.from(points, (point) => point[axis]).sort();
    const [low, high] = [values[0], values[values.length - 1]];
    return { middle: (low + high) / 2, span: high - low };
  });
  const scale = Math.min(width / across.span, height / down.span);
  for (const point of points)
    [point.x, point.y] = [
      width / 2 + (point.x - across.middle) * scale,
      height / 2 + (point.y - down.middle) * scale,
    ];
}
